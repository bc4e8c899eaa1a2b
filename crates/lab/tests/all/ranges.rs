//! Ranges in sweeps: every way to write one gives the written-out list, and a bad one says why.

use crate::common::{run, seeded};
use proptest::prelude::*;
use turncoat_lab::{Entry, Experiment, Problem, file, link};

const FILE: &str = "game = 'raiders'\ngames = 100\nsubject.estimator = 'noisy'\n";
const LINK: &str = "#/experiment/custom?game=raiders&games=100&subject.estimator=noisy";
const CHANCE: &str = "subject.estimator.p";

fn swept(key: &str, values: &str) -> Result<Experiment, Problem> {
    file::read(FILE)?.amended(&[Entry::new(&format!("sweep.{key}"), values)])
}

/// The range as a file, a link and a change would each write it, in every form.
fn every_form(key: &str, from: &str, to: &str, step: &str) -> Vec<Result<Experiment, Problem>> {
    let table = format!("{{ from = {from}, to = {to}, step = {step} }}");
    let dotted = format!("{from}..{to} step {step}");
    let pieces = [("step", step), ("from", from), ("to", to)]
        .map(|(name, value)| format!("sweep.{key}.{name}={value}"));
    let changes = pieces.each_ref().map(|piece| Entry::parse(piece).unwrap());
    vec![
        file::read(&format!("{FILE}[sweep]\n'{key}' = {table}")),
        file::read(&format!("{FILE}[sweep]\n{key} = '{dotted}'")),
        file::read(&format!("{FILE}[sweep.{key}]\nfrom = {from}\nto = {to}\nstep = {step}")),
        link::open(&format!("{LINK}&{}", pieces.join("&"))),
        link::open(&format!("{LINK}&sweep.{key}={dotted}")),
        link::open(&format!("{LINK}&sweep.{key}={table}")),
        file::read(FILE).unwrap().amended(&changes),
        swept(key, &table),
        swept(key, &dotted),
    ]
}

#[test]
fn a_range_has_the_points_and_the_digits_of_its_list() {
    let listed = swept(CHANCE, "0.2, 0.225, 0.25, 0.275, 0.3").unwrap();
    let expected = run(&listed).to_json();
    for ranged in every_form(CHANCE, "0.2", "0.3", "0.025") {
        assert_eq!(run(&ranged.unwrap()).to_json(), expected);
    }
}

#[test]
fn a_range_is_read_as_people_type_it() {
    for (range, list) in [
        ("5..8", "5,6,7,8"),
        ("\"5..8\"", "5,6,7,8"),
        ("[5 .. 8]", "5,6,7,8"),
        ("5..=8", "5,6,7,8"),
        ("５．．８", "5,6,7,8"),
        ("5..5", "5"),
        ("3, 5..7, 15", "3,5,6,7,15"),
        ("{from=5,to=8}", "5,6,7,8"),
        ("{ from = 1,000, to = 3_000, step = 1,000 }", "1000,2000,3000"),
        ("18446744073709551614..18446744073709551615", "18446744073709551614,18446744073709551615"),
    ] {
        assert_eq!(swept("seed", range).unwrap(), swept("seed", list).unwrap(), "{range}");
    }
    assert_eq!(swept("seed", "1..400").unwrap().points().len(), 400);
}

#[test]
fn a_range_keeps_its_place_among_the_axes_and_works_in_a_part() {
    let mixed = link::open(&format!("{LINK}&sweep.seed.to=2&sweep.games=5,6&sweep.seed.from=1"));
    assert_eq!(mixed, link::open(&format!("{LINK}&sweep.seed=1,2&sweep.games=5,6")));
    let part = "game = 'all'\n[[parts]]\ngame = 'saboteur'\nsweep.";
    let ranged = file::read(&format!("{part}rules.players = {{ from = 5, to = 7 }}")).unwrap();
    assert_eq!(ranged, file::read(&format!("{part}rules.players = [5, 6, 7]")).unwrap());
    let shared = file::read(&format!("{part}seed = {{ from = 5, to = 7 }}"));
    assert_eq!(shared.unwrap_err().message.key, "bad-part");
}

#[test]
fn what_only_looks_like_a_range_is_not_one() {
    let werewolf = "#/experiment/custom?game=werewolf&subject.agent=";
    for rest in [
        "q-learning&sweep.subject.step=constant,average",
        "trained&sweep.subject.table=../a.csv,../b.csv",
        "sample&sweep.seed=1,2...",
    ] {
        assert_eq!(link::open(&format!("{werewolf}{rest}")).unwrap().points().len(), 2, "{rest}");
    }
}

#[test]
fn a_bad_range_names_its_key_and_its_fault_in_every_form() {
    for (key, [from, to, step], fault) in [
        (CHANCE, ["0.2", "0.3", "0"], "above 0"),
        (CHANCE, ["0.2", "0.3", "-0.1"], "above 0"),
        (CHANCE, ["0.2", "0.3", "nan"], "above 0"),
        (CHANCE, ["0.2", "0.3", "inf"], "above 0"),
        (CHANCE, ["nan", "0.3", "0.1"], "from 0 to 1"),
        (CHANCE, ["0", "inf", "0.1"], "from 0 to 1"),
        (CHANCE, ["0.3", "0.2", "0.1"], "backwards"),
        (CHANCE, ["0.2", "0.3", "0.03"], "stop at 0.29, short of 0.3"),
        (CHANCE, ["0", "1", "1e-12"], "more than 400"),
        (CHANCE, ["0", "1", "1e-300"], "too many digits"),
        ("seed", ["1", "401", "1"], "more than 400"),
        ("seed", ["0", "9000000000000000000", "1"], "more than 400"),
        ("seed", ["1", "2", "0.5"], "whole number"),
        ("seed", ["1.5", "3", "1"], "whole number"),
        ("rules.reading", ["1", "2", "1"], "not a number"),
        ("subject.estimator.learns", ["0", "1", "1"], "not a number"),
    ] {
        for outcome in every_form(key, from, to, step) {
            let why = outcome.unwrap_err().to_string();
            assert!(why.contains(key) && why.contains(fault), "{why}");
        }
    }
}

#[test]
fn a_range_that_is_badly_put_together_is_refused() {
    for (rest, fault) in [
        ("sweep.seed=5..", "both of its ends"),
        ("sweep.seed=..8", "both of its ends"),
        ("sweep.seed.from=5", "both of its ends"),
        ("sweep.seed=5...8", "can't be read"),
        ("sweep.seed=1..3..5", "can't be read"),
        ("sweep.seed={from=1,to=3", "can't be read"),
        ("sweep.seed.from=1&sweep.seed.to=3&sweep.seed.by=1", "at \"by\""),
        ("sweep.seed.from=1&sweep.seed.to=3&sweep.seed.to=4", "once each"),
        ("sweep.seed.from=1&sweep.seed.to=3&sweep.seed=1,2", "twice"),
        ("sweep.seed=1..3,2", "twice"),
        ("sweep.seed=1,000..2,000", "thousands"),
        ("sweep.sead.from=1&sweep.sead.to=3", "Did you mean seed?"),
        ("sweep.subject.estimator.p=0.2..0.3", "Give a step"),
        ("sweep.subject.estimator.known.from=1&sweep.subject.estimator.known.to=3", "no effect"),
    ] {
        let why = link::open(&format!("{LINK}&{rest}")).unwrap_err().to_string();
        assert!(why.contains(fault), "{rest}: {why}");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_decimal_range_never_drifts(
        first in 0..5000u32,
        step in 1..250u32,
        steps in 0..20u32,
        zeros in 0..8usize,
    ) {
        let decimal = |units: u32| format!("0.{}{units:04}", "0".repeat(zeros));
        let list: Vec<String> = (0..=steps).map(|nth| decimal(first + nth * step)).collect();
        let listed = swept(CHANCE, &list.join(",")).unwrap();
        for ranged in every_form(CHANCE, &list[0], list.last().unwrap(), &decimal(step)) {
            prop_assert_eq!(&ranged.unwrap(), &listed);
        }
    }

    #[test]
    fn a_whole_range_is_its_list_or_misses_its_end(
        first in 0..1u64 << 62,
        step in 1..5usize,
        span in 0..40usize,
    ) {
        let last = first + span as u64;
        let list: Vec<String> = (first..=last).step_by(step).map(|seed| seed.to_string()).collect();
        for ranged in every_form("seed", &first.to_string(), &last.to_string(), &step.to_string()) {
            if span % step == 0 {
                prop_assert_eq!(ranged, swept("seed", &list.join(",")));
            } else {
                prop_assert_eq!(ranged.unwrap_err().message.key, "uneven-range");
            }
        }
    }

    #[test]
    fn any_text_gives_a_refusal_or_a_sweep_that_keeps_its_link(text in "([0-9]{1,3}|[-.,{}=e ]|\\.\\.|step|from=|to=|inf|é){1,9}") {
        for experiment in [CHANCE, "seed"].into_iter().flat_map(|key| swept(key, &text)) {
            prop_assert_eq!(&link::open(&link::write(&experiment)).unwrap(), &experiment);
        }
    }
}
