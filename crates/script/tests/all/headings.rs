//! In a replay, every move stands under the heading of its own round, day or night.

use std::collections::BTreeSet;

use turncoat_lab::replay::{Replay, ReplayRequest, Sight};

use crate::common::{ORACLE, experiment, replay};

/// A script that prints the round at each of its moves.
const PRINTS_ROUND: &str = "fn decide(view) { print(`Round ${view.round}`); }";

/// A script that prints the day or the night at each of its moves.
const PRINTS_DAY: &str = r#"fn decide(view) {
    let time = if view.decision in ["talk", "vote"] { "Day" } else { "Night" };
    print(`${time} ${view.day}`);
}"#;

/// Asserts that all that is printed in a step of `replay` is that step's heading.
fn assert_steps_print_their_heading(replay: &Replay, context: &str) {
    for step in &replay.steps {
        for line in step.moves.iter().flat_map(|made| &made.why.printed) {
            assert_eq!(*line, step.when, "{context}");
        }
    }
}

/// Asserts that each printed line in the `text` of a replay is the heading above it, and returns
/// how many such lines there are.
fn assert_text_prints_its_headings(text: &str) -> usize {
    let mut heading = "";
    let mut checked = 0;
    for line in text.lines() {
        if !line.starts_with(' ') {
            heading = line;
        } else if let Some((_, printed)) = line.split_once(" prints: ") {
            assert_eq!(printed, heading, "{text}");
            checked += 1;
        }
    }
    checked
}

#[test]
fn the_time_that_a_script_prints_is_the_heading_above_it() {
    for (game, script, rules) in [
        ("saboteur", PRINTS_ROUND, ""),
        ("raiders", PRINTS_ROUND, ""),
        ("werewolf", PRINTS_DAY, ""),
        ("werewolf", PRINTS_DAY, "rules.players=7"),
    ] {
        let experiment = experiment(game, script, &format!("{ORACLE} {rules}"));
        let mut checked = 0;
        for number in 1..=40 {
            // Each game is seen both by a spectator and from the script's own seat.
            for sight in [Sight::Everything, Sight::Seat(0)] {
                let mut request = ReplayRequest::new(1, number);
                request.sight = sight;
                let replay = replay(&experiment, request);
                assert_steps_print_their_heading(&replay, &format!("{game} {number}"));
                checked +=
                    assert_text_prints_its_headings(&replay.to_text_with_reasons(&experiment));
            }
        }
        assert!(checked > 200, "{game}: {checked}");
    }
}

#[test]
fn no_raider_has_two_separate_turns_under_one_heading() {
    let experiment = experiment("raiders", PRINTS_ROUND, ORACLE);
    for game in 1..=40 {
        let text = replay(&experiment, ReplayRequest::new(1, game)).to_text(&experiment);
        // A round in which the game ends before anyone decides has a line, but no heading.
        for round in text.split("\nRound ").flat_map(|round| round.split(" begins.")) {
            let moves = round.lines().filter_map(|line| line.split_once(" moves: "));
            let mut movers: Vec<&str> = moves.map(|(mover, _)| mover).collect();
            // An extra turn follows at once, and so is not a separate one.
            movers.dedup();
            let distinct: BTreeSet<&str> = movers.iter().copied().collect();
            assert_eq!(distinct.len(), movers.len(), "{game}: {round}");
        }
    }
}
