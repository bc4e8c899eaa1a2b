//! Keys that affect no seat: refused when swept or compared, and warned of when set.

use crate::common::{amended, changes, run, seeded};
use proptest::prelude::*;
use proptest::sample::Index;
use turncoat_lab::replay::{ReplayRequest, Replayer};
use turncoat_lab::{Experiment, Problem, builtin, file, link, saved};

fn open(query: &str) -> Result<Experiment, Problem> {
    link::open(&format!("#/experiment/custom?game={query}"))
}

fn warnings(experiment: &Experiment) -> Vec<String> {
    experiment.warnings().iter().map(ToString::to_string).collect()
}

/// An experiment, a key that affects none of its seats, two values of that key, and the reason.
const UNSEATED: [(&str, &str, [&str; 2], &str); 13] = [
    ("werewolf&field.sample=3&field.random=3", "others.agent", ["bayes", "random"], "field fills"),
    ("werewolf", "seats.medium.agent", ["bayes", "random"], "deals no medium"),
    (
        "werewolf&seats.medium.agent=bayes",
        "seats.medium.estimator.kind",
        ["oracle", "noisy"],
        "deals no medium",
    ),
    (
        "werewolf&subject.role=seer&subject.agent=sample",
        "seats.seer.agent",
        ["bayes", "random"],
        "as the subject does",
    ),
    (
        "werewolf&seats.werewolf.agent=random&seats.possessed.agent=random",
        "seats.wolves.agent",
        ["bayes", "random"],
        "seats.possessed, seats.werewolf",
    ),
    (
        "werewolf&seats.village.agent=random&seats.wolves.agent=random",
        "field.bayes",
        ["1", "2"],
        "seats.village, seats.wolves",
    ),
    (
        "werewolf&subject.role=seer&subject.agent=random",
        "subject.partners",
        ["true", "false"],
        "Nobody else",
    ),
    ("raiders&guests.count=0", "guests.agent", ["random", "others"], "guests.count is 0"),
    ("raiders&guests.count=4", "seats.citizens.agent", ["heuristic", "random"], "taken by guests"),
    (
        "raiders&guests.count=4&subject.agent=random",
        "others.estimator.kind",
        ["bayes", "own"],
        "subject, guests",
    ),
    (
        "raiders&subject.role=shadow&subject.partners=true",
        "seats.shadows.agent",
        ["heuristic", "random"],
        "as the subject does",
    ),
    (
        "saboteur&seats.miners.agent=paper&seats.saboteurs.agent=paper",
        "others.t",
        ["3", "4"],
        "seats.miners, seats.saboteurs",
    ),
    (
        "saboteur&rules.deal=box&rules.players=3&subject.role=saboteur&subject.agent=pact",
        "seats.saboteurs.m_a",
        ["0", "1"],
        "as the subject does",
    ),
];

#[test]
fn a_key_with_no_seat_is_refused_if_swept_or_compared_and_warned_of_if_set() {
    for (base, key, [one, other], reason) in UNSEATED {
        let arms = format!("{base}&arms.1.label=A&arms.2.label=B&arms.1.{key}={one}&arms.2.{key}");
        let swept = open(&format!("{base}&sweep.{key}={one},{other}")).unwrap_err();
        let compared = open(&format!("{arms}={other}")).unwrap_err();
        let set = warnings(&open(&format!("{base}&{key}={one}")).unwrap());
        let alike = warnings(&open(&format!("{arms}={one}")).unwrap());
        let refusals = [swept.to_string(), compared.to_string()];
        for words in refusals.iter().chain([set.last().unwrap(), alike.last().unwrap()]) {
            assert!(words.contains(key) && words.contains(reason), "{words}");
        }
    }
}

#[test]
fn a_refusal_has_its_line_and_a_change_cannot_strand_a_sweep() {
    let text =
        "game = 'werewolf'\nsubject.agent = 'sample'\nsweep.'others.agent' = ['bayes', 'random']";
    let filled = file::read(&format!("{text}\nfield = {{ sample = 3, random = 3 }}"));
    assert_eq!(filled.unwrap_err().line, Some(3));
    let stranded = file::read(text).unwrap().amended(&changes("field.random=3"));
    assert_eq!(stranded.unwrap_err().message.key, "unseated-sweep");
}

#[test]
fn the_best_of_a_key_with_no_effect_is_refused() {
    for key in ["seats.medium.action", "subject.action"] {
        let arm = format!("arms.1.label=A&arms.1.best_of={key}");
        let why = open(&format!("werewolf&seats.medium.agent=fixed&{arm}")).unwrap_err();
        assert!(why.to_string().contains(&format!("{key} would have no effect")), "{why}");
    }
}

#[test]
fn a_key_with_a_seat_at_some_point_is_neither_refused_nor_warned_of() {
    for query in [
        "werewolf&sweep.rules.players=5,15&sweep.seats.medium.agent=bayes,random",
        "werewolf&sweep.rules.players=5,15&seats.medium.agent=random",
        "werewolf&sweep.field.sample=3,0&sweep.others.agent=bayes,random",
        "werewolf&subject.role=seer&sweep.seats.seer.agent=bayes,random",
        "werewolf&subject.agent=sample&field.sample=1&field.random=4",
        "werewolf&seats.medium.agent=others&field.bayes=0",
        "raiders&sweep.guests.count=0,1&guests.agent=random",
        "raiders&guests.count=3&subject.agent=random&sweep.seats.citizens.agent=heuristic,random",
        "saboteur&rules.deal=box&subject.role=saboteur&subject.agent=pact&sweep.seats.saboteurs.t=3,4",
    ] {
        assert_eq!(warnings(&open(query).unwrap()), [""; 0], "{query}");
    }
}

#[test]
fn a_warning_names_the_arm_or_the_part() {
    let arms = "werewolf&arms.1.label=A&arms.1.seats.medium.agent=random&arms.2.label=B&\
                arms.2.rules.players=15&arms.2.seats.medium.agent=sample";
    let reason = "seats.medium.agent affects no seat. The game deals no medium.";
    assert_eq!(warnings(&open(arms).unwrap()), [format!("arms.1.{reason}")]);
    let part = open("all&parts.1.game=werewolf&parts.1.seats.medium.agent=random").unwrap();
    assert_eq!(warnings(&part), [format!("parts.1.{reason}")]);
}

#[test]
fn a_key_that_is_only_set_keeps_its_digits() {
    // The wins are those of the first release, where the unseated player brings sets of 100.
    let set = open("werewolf&games=500&field.sample=3&field.random=3&others.agent=bayes").unwrap();
    assert_eq!(run(&set).rows[0].win_rate.value, 252.0 / 500.0);
}

#[test]
fn along_arms_with_no_arms_warns_and_keeps_the_sweep_as_the_x_axis() {
    let along = open("raiders&along=arms&sweep.seed=1,2").unwrap();
    assert_eq!(along.points(), open("raiders&sweep.seed=1,2").unwrap().points());
    assert!(warnings(&along)[0].starts_with("along = \"arms\" has no effect"));
}

#[test]
fn nothing_that_ships_warns() {
    let seer = amended("werewolf-learning", "subject.role=seer");
    let saved = saved::read(&saved::write(&seer, 0, &[])).unwrap();
    let table = turncoat_lab::registry().experiment_for_table(&saved, "seer.csv").unwrap();
    let changed = [seer, table, amended("werewolf-habits", "arms=none")];
    for experiment in builtin::names().map(|name| builtin::open(name).unwrap()).chain(changed) {
        assert_eq!(warnings(&experiment), [""; 0], "{}", experiment.title());
    }
}

#[test]
fn no_lesson_warns() {
    let files = std::fs::read_dir("../../www/lessons").unwrap();
    let text: String =
        files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let links: Vec<&str> = text.lines().filter_map(|line| line.strip_prefix("link: ")).collect();
    assert!(!links.is_empty());
    for address in links {
        let opened = turncoat_lab::registry().open_prefixed_link(address).unwrap();
        assert_eq!(warnings(&opened.experiment), [""; 0], "{address}");
    }
}

/// Some rules, the game's default agent, roles that are dealt, and the tables of seats.
type Setup = (&'static str, &'static str, &'static [&'static str], &'static [&'static str]);

const SETUPS: [Setup; 3] = [
    (
        "raiders",
        "heuristic",
        &["any", "raider", "citizen"],
        &["seats.raiders", "seats.shadows", "seats.citizens"],
    ),
    (
        "werewolf",
        "sample",
        &["any", "villager", "seer", "werewolf"],
        &[
            "seats.village",
            "seats.wolves",
            "seats.villager",
            "seats.seer",
            "seats.medium",
            "seats.werewolf",
            "field",
        ],
    ),
    (
        "saboteur&rules.deal=box&rules.players=5",
        "paper",
        &["any", "miner", "saboteur"],
        &["seats.miners", "seats.saboteurs"],
    ),
];

proptest! {
    #![proptest_config(seeded(300))]

    /// Only the table in question has the random player, and the engine shows whether it ever sits.
    #[test]
    fn a_table_is_warned_of_exactly_when_the_engine_never_seats_it(
        [setup, role, target]: [Index; 3],
        in_use: [bool; 9],
        partners: bool,
        guests in prop::option::of(0..=4),
    ) {
        let &(rules, usual, roles, tables) = setup.get(&SETUPS);
        let tables = [tables, &["others", "subject"]].concat();
        let target = *target.get(&tables[..tables.len() - 1]);
        let entry = |table: &str, agent: &str| match table {
            "field" => format!("&field.{agent}=2"),
            _ => format!("&{table}.agent={agent}"),
        };
        let role = *role.get(roles);
        let mut query = format!("{rules}&subject.role={role}{}", entry(target, "random"));
        for (&table, is_used) in tables.iter().zip(in_use) {
            if is_used && table != target {
                query += &entry(table, usual);
            }
        }
        if let Some(count) = guests {
            query += &format!("&guests.count={count}");
        }
        if partners && role != "any" {
            query += "&subject.partners=true";
        }

        let experiment = open(&query).unwrap();
        let prefix = format!("{target}.");
        let is_warned = warnings(&experiment).iter().any(|warning| warning.starts_with(&prefix));
        let plan = experiment.plan();
        // A seat that is rarely filled takes many games to find.
        let games = if is_warned { 15 } else { 300 };
        let is_seated = (1..=games).any(|game| {
            let replay = Replayer::new().replay(&plan, &ReplayRequest::new(1, game)).unwrap();
            replay.result.unwrap().seats.iter().any(|seat| seat.agent.as_deref() == Some("random"))
        });
        prop_assert_ne!(is_warned, is_seated, "{}", query);
    }
}
