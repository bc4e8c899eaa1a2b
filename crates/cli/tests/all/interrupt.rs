//! Ctrl-C makes the command print what it has so far, and exit with code 130.

use std::thread;
use std::time::Duration;

use crate::common::{Folder, Outcome, assert_contains, press_ctrl_c};

const ENDLESS_RUN: &str = "run raiders-rules --games 100000000 --threads 1";
const ENDLESS_TOURNAMENT: &str =
    "tournament #/experiment/werewolf-starters --starters --rounds 100000";

/// Starts the command, and presses Ctrl-C a moment later. A busy machine may need longer, so the
/// wait is doubled until `got_far_enough` accepts what the command printed.
fn interrupted(args: &str, got_far_enough: impl Fn(&str) -> bool) -> Outcome {
    let folder = Folder::new();
    for attempt in 0..8 {
        let child = folder.spawn(args);
        thread::sleep(Duration::from_millis(200 << attempt));
        press_ctrl_c(child.id());
        let outcome = Outcome::of(child);
        if got_far_enough(&format!("{}{}", outcome.stdout, outcome.stderr)) {
            assert_eq!(outcome.code, Some(130), "{outcome:?}");
            return outcome;
        }
    }
    panic!("{args} never said that it had stopped");
}

fn has_stopped(printed: &str) -> bool {
    printed.contains("Stopped")
}

fn has_results(printed: &str) -> bool {
    has_stopped(printed) && !printed.contains("Stopped after 0 ")
}

#[test]
fn the_results_so_far_are_marked_in_every_format() {
    for command in [ENDLESS_RUN, ENDLESS_TOURNAMENT] {
        let table = interrupted(command, has_results).stdout;
        assert!(table.starts_with("Stopped after "), "{table}");
        assert!(table.contains('%'), "{table}");

        let csv = interrupted(&format!("{command} --format csv"), has_results).stdout;
        let (headings, rows) = csv.split_once('\n').unwrap();
        assert!(headings.ends_with(",stopped"), "{csv}");
        assert!(!rows.is_empty(), "{csv}");
        assert!(rows.lines().all(|row| row.ends_with(",true")), "{csv}");

        let json = interrupted(&format!("{command} --format json"), has_results).json();
        assert_eq!(json["stopped"], true);
    }
}

#[test]
fn a_slow_game_is_not_waited_for() {
    let slow_run =
        "run werewolf-search --set subject.playouts=100000 --set sets.games=1000 --threads 1";
    let table = interrupted(slow_run, has_stopped).stdout;
    assert!(table.starts_with("Stopped after 0 "), "{table}");
}

#[test]
fn train_says_that_it_kept_no_table() {
    let outcome = interrupted("train werewolf-learning --set training.games=10000000", has_stopped);
    assert_eq!(outcome.stdout, "");
    assert_contains(&outcome.stderr, &["No table was kept"]);
}
