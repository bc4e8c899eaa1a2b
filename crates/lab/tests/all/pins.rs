//! A pinned run is played as it was, beside the current one, wherever the experiment goes.

use proptest::prelude::*;
use turncoat_core::setting::{Settings, Value};
use turncoat_lab::{Experiment, Report, builtin, file, link};

use crate::common::{amended, changes, custom, finding, run, seeded};

fn pinned_and_changed(experiment: &Experiment, pairs: &str) -> Experiment {
    experiment.pinned().unwrap().amended(&changes(pairs)).unwrap()
}

fn wins(report: &Report) -> Vec<u64> {
    report.rows.iter().map(|row| row.rate.wins).collect()
}

fn labels(experiment: &Experiment) -> Vec<&str> {
    experiment.points().iter().map(|point| point.label.as_str()).collect()
}

/// The settings of the pinned points, or of the others.
fn settings(experiment: &Experiment, is_pinned: bool) -> Vec<Settings> {
    let points = experiment.points().iter().filter(|point| point.is_pinned() == is_pinned);
    points.map(|point| point.settings.clone()).collect()
}

#[test]
fn each_run_wins_what_it_wins_alone_and_is_compared_point_by_point() {
    for (keys, change) in [
        ("game=werewolf", "rules.vote_visible=false"),
        ("game=werewolf measure=village sweep.rules.players=5,7", "others.agent=random"),
        ("game=werewolf rules.players=9", "rules.village=filled rules.roles.werewolf=3"),
        ("game=saboteur arms.1.label=A arms.1.rules.players=5 arms.2.label=B", "rules.saboteurs=1"),
        (
            "game=werewolf subject.agent=q-learning training.games=50 training.runs=2",
            "subject.epsilon=0.9",
        ),
    ] {
        let before = custom(&format!("{keys} games=120"));
        let after = before.amended(&changes(change)).unwrap();
        let both = run(&pinned_and_changed(&before, change));
        assert_eq!(wins(&both), [wins(&run(&after)), wins(&run(&before))].concat(), "{keys}");
        let count = before.points().len();
        for (index, row) in both.rows[..count].iter().enumerate() {
            assert_eq!(row.comparison.unwrap().against, count + index, "{keys}");
        }
        for label in [&both.experiment.pin_labels()[0], both.experiment.current_label().unwrap()] {
            assert!(finding(&both).contains(label), "{}", finding(&both));
        }
    }
}

#[test]
fn nothing_more_is_played_until_something_differs() {
    let original = builtin::open("raiders-accuracy").unwrap();
    let pinned = link::open(&link::write(&original.pinned().unwrap())).unwrap();
    assert_eq!(pinned.waiting_pin(), Some(0));
    assert_eq!(pinned.plan(), original.plan());
    assert_eq!(pinned.heading(), original.title());
    assert_eq!(pinned.amended(&changes("games=7 seed=7")).unwrap().waiting_pin(), Some(0));
    assert_eq!(pinned.without_pin(0).unwrap(), original);
}

#[test]
fn runs_are_labelled_by_what_differs_unless_they_are_renamed() {
    let hidden = pinned_and_changed(&custom("game=werewolf"), "rules.vote_visible=false");
    assert_eq!(labels(&hidden), ["Votes are public: No", "Votes are public: Yes"]);
    assert_eq!(hidden.value("rules.vote_visible"), Some(&Value::Flag(false)));
    let renamed = hidden.amended(&changes("pins.1.label=Open current_label=Secret")).unwrap();
    assert_eq!(labels(&renamed), ["Secret", "Open"]);
    assert_eq!(renamed.plan(), hidden.plan());
    assert!(renamed.setup().concat().contains("Votes are public: No"));

    // The standard village of five has a seer, a possessed player and a wolf.
    let two_seers = pinned_and_changed(
        &custom("game=werewolf"),
        "rules.village=filled rules.roles.seer=2 rules.roles.possessed=1 rules.roles.werewolf=1",
    );
    assert_eq!(two_seers.heading(), "Werewolf with 5 players: 1 seer or 2 seers");
}

#[test]
fn a_pinned_line_outlives_a_change_that_leaves_its_x_axis_idle() {
    let before = amended("raiders-accuracy", "games=40");
    let both = pinned_and_changed(&before, "subject.estimator.kind=own");
    assert_eq!(settings(&both, true), settings(&before, false));
    let report = run(&both);
    assert_eq!(report.rows.len(), 6);
    assert!(report.rows[1..].iter().all(|row| row.comparison.unwrap().against == 0));
    assert_eq!(both.without_pin(0).unwrap().points().len(), 1);
}

#[test]
fn a_sweep_of_roles_leaves_a_pinned_standard_village_alone() {
    let before = custom("game=werewolf rules.players=9");
    let filled = pinned_and_changed(&before, "rules.village=filled rules.roles.werewolf=2");
    let swept = filled.amended(&changes("sweep.rules.roles.seer=1,2")).unwrap();
    assert_eq!(settings(&swept, true), settings(&before, false));
}

#[test]
fn what_cannot_be_pinned_is_refused_with_the_reason() {
    let key_of = |experiment: Experiment| experiment.pinned().unwrap_err().message.key;
    assert_eq!(key_of(builtin::open("knowledge").unwrap()), "pin-of-parts");
    assert_eq!(key_of(custom("game=raiders sweep.seed=1..201")), "big-pin");
    let mut experiment = custom("game=werewolf");
    for players in 6..9 {
        experiment = pinned_and_changed(&experiment, &format!("rules.players={players}"));
    }
    assert_eq!(labels(&experiment), ["8 players", "5 players", "6 players", "7 players"]);
    assert_eq!(key_of(experiment), "many-pins");

    for (keys, key) in [
        ("pins.1.seed=2", "shared-in-pin"),
        ("sweep.rules.players=5,6&pins.1.rules.players=7", "shared-in-pin"),
        ("pins.2.label=A", "bad-list"),
        ("pins=3", "bad-list"),
        ("pins.1.rules.playrs=7", "unknown-key"),
        ("pins.1.subject.epsilon=0.5", "idle-key"),
        ("pins.1.subject.role=medium", "unplayable-pin"),
        ("current_label=A", "label-without-pin"),
    ] {
        let problem = link::open(&format!("#/experiment/custom?game=werewolf&{keys}")).unwrap_err();
        assert_eq!(problem.message.key, key, "{keys}");
    }
}

/// Changes of every kind but to the sweeps. Some fit only some experiments.
const CHANGES: &[&str] = &[
    "rules.vote_visible=false",
    "rules.vote_visible=true",
    "others.agent=random",
    "others.agent=bayes",
    "others.estimator.kind=noisy",
    "subject.agent=kasuka",
    "subject.agent=others",
    "subject.estimator.kind=noisy",
    "subject.estimator.learns=true",
    "rules.reading=written",
    "rules.table=wide",
    "rules.deal=box",
    "script=starter-1",
    "script=none",
    "title=Mine",
    "pins.1.label=Before",
];

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_pin_stays_fixed_through_changes_links_and_files(
        name in prop::sample::select(
            &["werewolf-villages", "werewolf-bluff", "raiders-accuracy", "saboteur-ratios"][..]
        ),
        steps in prop::collection::vec(prop::sample::select(CHANGES), 1..6),
    ) {
        let original = builtin::open(name).unwrap();
        let mut experiment = original.pinned().unwrap();
        for step in steps {
            let Ok(changed) = experiment.amended(&changes(step)) else { continue };
            let address = link::write(&changed);
            prop_assert!(address.contains(name), "{address}");
            experiment = link::open(&address).unwrap();
            prop_assert_eq!(experiment.points(), changed.points());
            let from_file = file::read(&file::write(&changed)).unwrap();
            prop_assert_eq!(from_file.points(), changed.points());
            prop_assert_eq!(from_file.heading(), changed.heading());
            let is_played = experiment.waiting_pin().is_none();
            prop_assert_eq!(settings(&experiment, is_played), settings(&original, false));
        }
    }
}

#[test]
fn a_pinned_run_keeps_the_first_series_and_the_title_keeps_the_arms() {
    let arms = "game=werewolf measure=village arms.1.label=Few arms.1.rules.players=5 \
                arms.2.label=Many arms.2.rules.players=9";
    let both = pinned_and_changed(&custom(arms), "others.agent=random");
    assert_eq!(both.layout().series, ["Sample player", "Random"]);
    assert_eq!(both.heading(), "Werewolf: “Few” or “Many”, each with “Sample player” or “Random”");
}

#[test]
fn a_finding_says_so_when_its_figures_are_not_those_of_the_chart() {
    let bluffs = amended("werewolf-bluff", "games=300");
    let finding = finding(&run(&pinned_and_changed(&bluffs, "subject.adapts=false")));
    assert!(finding.contains("win rates over all the games"), "{finding}");
}
