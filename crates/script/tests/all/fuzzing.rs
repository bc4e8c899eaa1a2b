//! Random scripts may fail, but they never make the interpreter panic.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use turncoat_classroom::starters;

use crate::common::{ORACLE, experiment, game_names, run};

/// Tokens that replace a word of a starter.
const TOKENS: &[&str] = &[
    "",
    "()",
    "0",
    "-1",
    "9223372036854775807",
    "1e308",
    "[]",
    "#{}",
    "\"é\"",
    "view",
    "view.moves",
    "view.events",
    "loop",
    "{",
    "}",
    "||",
    "..",
    "[",
    ".",
    "return",
    "seat",
    "true",
    "-",
    "`${view}`",
];

/// Functions that index, grow or walk their arguments.
const FUNCTIONS: &[&str] = &[
    "pad",
    "splice",
    "extract",
    "sub_string",
    "crop",
    "insert",
    "remove",
    "truncate",
    "chop",
    "drain",
    "retain",
    "split",
    "split_rev",
    "index_of",
    "replace",
    "get",
    "set",
    "range",
    "chars",
    "sort",
    "dedup",
    "zip",
    "map",
    "reduce",
    "pop",
    "roll",
    "pick",
    "pow",
    "abs",
    "to_hex",
    "mixin",
    "to_json",
];

/// Arguments of every type, many of them at the edge of their range.
const ARGUMENTS: &[&str] = &[
    "0",
    "1",
    "-1",
    "9223372036854775807",
    "(-9223372036854775807 - 1)",
    "1e308",
    "[3, 1, 2]",
    "\"aé狼\"",
    "\"\"",
    "#{a: 1}",
    "(-5..9223372036854775807)",
    "(3..=-9)",
    "|a, b| 1",
    "events",
];

/// Tries the same 400 cases on every run.
fn seeded_config() -> Config {
    Config {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A statement that calls one of [`FUNCTIONS`] with some of [`ARGUMENTS`], and ignores any error.
fn guarded_call() -> impl Strategy<Value = String> {
    (select(FUNCTIONS), vec(select(ARGUMENTS), 1..5)).prop_map(|(function, arguments)| {
        format!("try {{ {function}({}); }} catch {{}}\n", arguments.join(", "))
    })
}

proptest! {
    #![proptest_config(seeded_config())]

    #[test]
    fn no_damaged_starter_panics(
        game in select(game_names().collect::<Vec<_>>()),
        position in 0..3usize,
        edits in vec((any::<Index>(), select(TOKENS)), 1..3),
    ) {
        let starter = starters::for_game(game).unwrap()[position];
        let mut words: Vec<&str> = starter.split(' ').collect();
        for (index, token) in edits {
            *index.get_mut(&mut words) = token;
        }
        // A script that is an estimator can't have an oracle.
        let estimator = if starter.contains("fn suspect") { "" } else { ORACLE };
        let experiment = experiment(game, &words.join(" "), &format!("games=1 {estimator}"));
        if let Err(error) = run(&experiment) {
            prop_assert!(error.number("line").is_some(), "{}", error);
        }
    }

    #[test]
    fn no_function_panics_on_odd_arguments(calls in vec(guarded_call(), 40)) {
        let script = format!(
            "fn start(view) {{ let events = view.events; {} }} fn decide(view) {{}}",
            calls.concat()
        );
        // An error that names a game shows that the script compiled, and so that the calls were
        // made.
        if let Err(error) = run(&experiment("raiders", &script, &format!("games=1 {ORACLE}"))) {
            prop_assert!(error.number("game").is_some(), "{}", error);
        }
    }
}
