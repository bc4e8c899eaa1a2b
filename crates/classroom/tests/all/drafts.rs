//! Drafts of scripts, and the experiments that test them.

use turncoat_classroom::drafts::{Draft, Drafts};
use turncoat_classroom::starters;
use turncoat_classroom::tournament::Entries;
use turncoat_lab::{Experiment, GAMES};

/// Asserts that the arms of `experiment` have the `expected` labels.
fn assert_arms(experiment: &Experiment, expected: &[&str]) {
    let labels: Vec<&str> = experiment.arms().iter().map(|arm| arm.label.as_str()).collect();
    assert_eq!(labels, expected);
}

#[test]
fn a_script_is_measured_against_the_rivals_that_its_game_names() {
    let raiders =
        Draft::starter("raiders", 0).win_rate_experiment(&turncoat_lab::registry(), &[]).unwrap();
    assert_arms(&raiders, &["Your script", "Without the script", "Random"]);

    let werewolf =
        Draft::starter("werewolf", 0).win_rate_experiment(&turncoat_lab::registry(), &[]).unwrap();
    assert_arms(&werewolf, &["Your script", "Without the script", "Sample player", "Random"]);
}

#[test]
fn a_script_is_charted_beside_the_oracle_and_the_reference_estimator() {
    for game in GAMES {
        let experiment = Draft::starter(game.choice.name, 1)
            .accuracy_experiment(&turncoat_lab::registry(), &[])
            .unwrap();
        assert_arms(&experiment, &["Oracle", "Your script", "Bayes"]);
    }
}

#[test]
fn an_unknown_game_has_no_starters() {
    assert_eq!(starters::for_game("chess"), None);
    assert_eq!(starters::text("chess", "starter-1"), "starter-1");
    assert_eq!(Draft::starter("chess", 0).script, "");

    let mut entries = Entries::default();
    entries.add_starters("chess");
    assert_eq!(entries, Entries::default());
}

#[test]
fn each_game_keeps_its_thirty_latest_drafts() {
    let mut drafts = Drafts::default();
    drafts.save(None, &Draft::starter("raiders", 0));
    for number in 1..=31 {
        drafts.save(None, &Draft { name: number.to_string(), ..Draft::starter("werewolf", 0) });
    }
    let [newest, .., oldest, other_game] = &drafts.drafts[..] else { panic!("{drafts:?}") };
    assert_eq!(newest.name, "31");
    assert_eq!(oldest.name, "2");
    assert_eq!(other_game.game, "raiders");
}
