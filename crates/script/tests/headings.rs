//! In a replay, every move stands under the heading of its own round, day or night.
#![allow(clippy::unwrap_used)]

mod common;

use common::{experiment, film};
use turncoat_lab::replay::Cue;

const ROUNDS: &str = "fn decide(view) { print(`Round ${view.round}`); }";
const DAYS: &str = r#"fn decide(view) {
    let time = if view.decision in ["talk", "vote"] { "Day" } else { "Night" };
    print(`${time} ${view.day}`);
}"#;

#[test]
fn what_a_script_prints_of_the_time_is_the_heading_above_it() {
    for (game, script, keys) in [
        ("saboteur", ROUNDS, ""),
        ("raiders", ROUNDS, ""),
        ("werewolf", DAYS, ""),
        ("werewolf", DAYS, "rules.players=7"),
    ] {
        let experiment = experiment(game, script, keys);
        let mut checked = 0;
        for (number, sight) in (1..=40).flat_map(|number| [(number, None), (number, Some(0))]) {
            let film = film(&experiment, Cue { game: number, sight, ..Cue::default() });
            for step in &film.steps {
                for time in step.moves.iter().flat_map(|made| &made.why.printed) {
                    assert_eq!(*time, step.when, "{game} {number}");
                }
            }
            let text = film.to_text(&experiment, true);
            let mut heading = "";
            for line in text.lines() {
                if !line.starts_with(' ') {
                    heading = line;
                } else if let Some((_, time)) = line.split_once(" prints: ") {
                    assert_eq!(time, heading, "{text}");
                    checked += 1;
                }
            }
        }
        assert!(checked > 200, "{game}: {checked}");
    }
}

#[test]
fn no_raider_has_two_separate_turns_under_one_heading() {
    let experiment = experiment("raiders", ROUNDS, "");
    for game in 1..=40 {
        let text = film(&experiment, Cue { game, ..Cue::default() }).to_text(&experiment, false);
        // A round in which the game ends before anyone decides has a line, but no heading.
        for round in text.split("\nRound ").flat_map(|round| round.split(" begins.")) {
            let mut movers: Vec<&str> =
                round.lines().filter_map(|line| Some(line.split_once(" moves: ")?.0)).collect();
            // An extra turn follows at once.
            movers.dedup();
            let distinct: std::collections::BTreeSet<_> = movers.iter().collect();
            assert_eq!(distinct.len(), movers.len(), "{game}: {round}");
        }
    }
}
