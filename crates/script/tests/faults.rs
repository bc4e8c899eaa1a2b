//! Scripts that are wrong, endless or greedy.
#![allow(clippy::unwrap_used)]

mod common;

use common::{GAMES, experiment, film, run, seeded};
use proptest::prelude::*;
use turncoat_classroom::starters;
use turncoat_lab::replay::Cue;
use turncoat_lab::{Engine, Run};
use turncoat_script::{check, equip};

#[test]
fn a_fault_names_its_script_line_game_and_cause() {
    for (body, line, cause) in [
        ("loop {}", 3, "50,000 operations"),
        ("loop { try { loop {} } catch {} }", 3, "50,000 operations"),
        ("vote(view)", 3, "16 deep"),
        ("let a = []; a.pad(1000000000, 0);", 3, "too large"),
        ("let a = [1]; loop { a += a; }", 3, "too large"),
        ("let a = [1]; loop { a = [a, a]; }", 3, "too large"),
        ("let a = []; loop { a = [a]; }", 3, "too large"),
        ("let a = [[1], [1]]; loop { a[0] = a; a[1] = a; }", 3, "too large"),
        ("let m = #{}; loop { m.a = m; m.b = m; }", 3, "too large"),
        ("let m = #{}; for i in 0..9999 { m[`${i}`] = i; }", 3, "too large"),
        ("let s = \"a\"; loop { s += s; }", 3, "too large"),
        ("let s = \"a\"; s.pad(9223372036854775807, \"b\");", 3, "too large"),
        ("let a = []; a.pad(9223372036854775807, [1, 2]);", 3, "too large"),
        ("let s = \"a\"; s.pad(2000, 'a'); loop { (s + \"\").replace(\"a\", s); }", 3, "too large"),
        ("let a = []; a.pad(999, 0); a.reduce(|sum, x| [[sum]]);", 3, "too large"),
        ("loop { view.me = view; }", 3, "too large"),
        ("loop { view.others.push(view); }", 3, "too large"),
        ("loop { view.suspicion[1] = view.suspicion; }", 3, "too large"),
        ("let f = |f| f.call(f); f.call(f)", 3, "16 deep"),
        ("let f = |f, g| [f, f].sort(f); [f, f].sort(f)", 3, "16 deep"),
        ("[1].map(|x| { loop {} })", 3, "50,000 operations"),
        ("loop { try { [1].map(|x| { loop {} }) } catch {} }", 3, "1,000,000 operations"),
        ("let a = []; a.pad(999, 0); loop { a.contains(1); }", 3, "1,000,000 operations"),
        ("let a = []; a.pad(999, 0); a.dedup(|a, b| { loop {} })", 2, "1,000,000 operations"),
        ("1 / 0", 3, "zero"),
        ("9223372036854775807 + view.me", 3, "overflow"),
        ("view.suspicion[0]", 3, "from 1 to 5"),
        ("view.secrets", 3, "no secrets"),
        ("throw \"<b>mine</b>\"", 3, "<b>mine</b>"),
        ("timestamp()", 3, "timestamp"),
        ("sleep(100)", 3, "sleep"),
        ("99", 2, "illegal move"),
        ("[1, 2]", 2, "illegal move"),
    ] {
        let script = format!("// Mine\nfn vote(view) {{\n{body}\n}}");
        let why = run(&experiment("werewolf", &script, "")).unwrap_err();
        let text = why.to_string();
        assert!(text.contains("\"Mine\"") && text.contains(cause), "{body}: {text}");
        assert_eq!(
            [why.number("line"), why.number("game")],
            [Some(line), Some(1)],
            "{body}: {text}"
        );
    }
}

#[test]
fn a_limit_is_placed_by_the_memory_and_the_luck_that_the_call_began_with() {
    let script = "let calls = 0; /* 狼 */ fn vote(view) {\n calls += 1;\n if calls == 3 { loop {} }\n\
                  if calls > 3 { loop {} }\n}";
    assert_eq!(run(&experiment("werewolf", script, "")).unwrap_err().number("line"), Some(3));
}

#[test]
fn a_script_may_go_right_up_to_each_limit() {
    // The first release allows exactly these.
    let calls = "fn down(n) { if n > 0 { down(n - 1) } } fn vote(view) { down(N); }";
    for (script, most) in [(calls, 15), ("fn vote(view) { for i in 0..N {} }", 49_996)] {
        let runs = |count: u32| {
            run(&experiment("werewolf", &script.replace('N', &count.to_string()), "games=2"))
                .is_ok()
        };
        assert!(runs(most) && !runs(most + 1), "{script}");
    }
}

#[test]
fn empty_padding_and_a_comparison_that_contradicts_itself_do_no_harm() {
    let script = "fn vote(view) {
        let s = \"a\"; s.pad(9, \"\"); s.pad(4, \"bc\");
        let a = []; a.pad(300, 0); a.sort(|a, b| roll(3) - 2);
        if s != \"abcb\" || a.len() != 300 { throw s; }
    }";
    run(&experiment("werewolf", script, "games=2")).unwrap();
}

#[test]
fn the_earliest_fault_is_named_whatever_the_batches_and_their_order() {
    // In every set, the second point fails before the first does.
    let script = "fn vote(view) { if view.game == 14 - view.seats.len() { throw 1 } }";
    let experiment =
        experiment("werewolf", script, "games=60 sets.games=10 sweep.rules.players=5,7");
    let plan = equip(experiment.plan());
    for effort in [1, 40, 500] {
        let (mut engine, mut run) = (Engine::new(&plan).unwrap(), Run::new(&plan));
        let mut jobs: Vec<_> = std::iter::from_fn(|| run.take(effort)).collect();
        while let Some(job) = jobs.pop() {
            assert!(run.take_failure().is_none());
            let why = engine.play(&job, &mut drop).err().unwrap();
            run.fail(job, why);
        }
        let why = run.take_failure().unwrap();
        assert_eq!([why.number("game"), why.number("point")], [Some(7), Some(2)]);
        assert!(run.take(effort).is_some(), "it can be tried again");
    }
}

#[test]
fn a_chance_must_be_one() {
    for answer in ["2", "-0.1", "0.0 / 0.0", "\"wolf\""] {
        let why =
            run(&experiment("raiders", &format!("fn suspect(view, seat) {{ {answer} }}"), ""))
                .unwrap_err();
        assert!(why.to_string().contains("not a chance"), "{answer}: {why}");
    }
}

#[test]
fn memory_that_keeps_growing_is_stopped() {
    let hoarder = "let all = [[]]; fn decide(view) { all[0].push(1); }";
    assert!(
        run(&experiment("werewolf", hoarder, "games=1000 sets.games=1000"))
            .unwrap_err()
            .to_string()
            .contains("too large")
    );
}

#[test]
fn the_game_of_a_fault_can_be_watched_up_to_it() {
    let script = "fn vote(view) { print(\"so far\"); if view.game == 7 { throw \"seven\"; } }";
    let experiment = experiment("werewolf", script, "");
    let cue = Cue::of_fault(&run(&experiment).unwrap_err()).unwrap();
    assert_eq!(cue.game, 7);
    let film = film(&experiment, cue);
    assert!(film.ending.is_none() && film.steps.len() > 1);
    assert!(
        matches!(&film.problems[..], [why] if why.contains("seven") && why.contains("so far")),
        "{:?}",
        film.problems
    );
}

#[test]
fn what_cannot_be_read_is_refused_at_its_line_and_column() {
    let deep = format!("fn vote(view) {{ {} }}", "(".repeat(9000));
    let chained = format!("fn vote(view) {{ 1{} }}", "+1".repeat(9000));
    for (script, place) in [
        ("fn vote(view) {\n  let = 1;\n}", Some((2, 7))),
        ("\nfn vote() {}", Some((2, 11))),
        ("fn play(view) {}", Some((1, 1))),
        ("fn vote(view) { eval(\"1\") }", Some((1, 17))),
        ("import \"file\" as f; fn vote(view) {}", Some((1, 1))),
        (&deep, None),
        (&chained, None),
    ] {
        let why = check("werewolf", script).unwrap_err();
        assert!(place.is_none() || why.number("line").zip(why.number("column")) == place, "{why}");
    }
}

#[test]
fn a_character_that_only_looks_plain_is_named() {
    for (body, code) in
        [("let\u{a0}a = 1;", "U+00A0"), ("print(“a”);", "U+201C"), ("print(1)；", "U+FF1B")]
    {
        let why =
            check("werewolf", &format!("fn vote(view) {{\n{body}\n}}")).unwrap_err().to_string();
        assert!(why.contains("line 2") && why.contains(code), "{why}");
    }
    assert!(!check("werewolf", "// “a”\nlet = 1;").unwrap_err().to_string().contains("U+"));
}

const WORDS: [&str; 24] = [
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
const METHODS: [&str; 32] = [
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
const VALUES: [&str; 14] = [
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

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_damaged_starter_panics(game in 0..3usize, starter in 0..3usize, edits in prop::collection::vec((0..999usize, 0..24usize), 1..3)) {
        let mut words: Vec<&str> = starters::of(GAMES[game])[starter].split(' ').collect();
        for (at, with) in edits {
            let at = at % words.len();
            words[at] = WORDS[with];
        }
        let keys = "games=1 subject.estimator.kind=oracle";
        if let Err(why) = run(&experiment(GAMES[game], &words.join(" "), if starter == 1 { "games=1" } else { keys })) {
            prop_assert!(why.number("line").is_some(), "{}", why);
        }
    }

    #[test]
    fn no_function_panics_on_odd_arguments(calls in prop::collection::vec((0..32usize, prop::collection::vec(0..14usize, 1..5)), 40)) {
        let tries: String = calls.iter().map(|(method, arguments)| {
            let arguments: Vec<&str> = arguments.iter().map(|&at| VALUES[at]).collect();
            format!("try {{ {}({}); }} catch {{}}\n", METHODS[*method], arguments.join(", "))
        }).collect();
        let script = format!("fn start(view) {{ let events = view.events; {tries} }} fn decide(view) {{}}");
        if let Err(why) = run(&experiment("raiders", &script, "games=1 subject.estimator.kind=oracle")) {
            prop_assert!(why.number("game").is_some(), "{}", why);
        }
    }
}
