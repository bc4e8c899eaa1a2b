//! Ctrl-C prints what there is so far, and exits 130.
#![cfg(unix)]
#![allow(clippy::unwrap_used)]

use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::Value;

const RUN: &str = "run raiders-rules --games 100000000 --threads 1";
const TOURNAMENT: &str = "tournament #/experiment/werewolf-starters --starters --rounds 100000";

/// Stdout and stderr of a command that is sent SIGINT. If they show that it had not got as far as
/// `has_begun` asks, it is started again and given longer.
fn interrupted(args: &str, has_begun: impl Fn(&str) -> bool) -> (String, String) {
    for wait in (0..8).map(|tries| Duration::from_millis(200 << tries)) {
        let child = Command::new(env!("CARGO_BIN_EXE_turncoat"))
            .args(args.split(' '))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        std::thread::sleep(wait);
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
        let output = child.wait_with_output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        if has_begun(&format!("{out}{err}")) {
            assert_eq!(output.status.code(), Some(130), "{out}{err}");
            return (out, err);
        }
    }
    panic!("{args} never said that it had stopped");
}

fn has_stopped(text: &str) -> bool {
    text.contains("Stopped")
}

fn has_results(text: &str) -> bool {
    has_stopped(text) && !text.contains("Stopped after 0 ")
}

#[test]
fn the_results_so_far_are_marked_in_every_format() {
    for command in [RUN, TOURNAMENT] {
        let (text, _) = interrupted(command, has_results);
        assert!(text.starts_with("Stopped after ") && text.contains('%'), "{text}");
        let (csv, _) = interrupted(&format!("{command} --format csv"), has_results);
        let (headings, rows) = csv.split_once('\n').unwrap();
        assert!(headings.ends_with(",stopped") && !rows.is_empty(), "{csv}");
        assert!(rows.lines().all(|row| row.ends_with(",true")), "{csv}");
        let (json, _) = interrupted(&format!("{command} --format json"), has_results);
        assert_eq!(serde_json::from_str::<Value>(&json).unwrap()["stopped"], true);
    }
}

#[test]
fn a_slow_game_is_not_waited_for() {
    let slow =
        "run werewolf-search --set subject.playouts=100000 --set sets.games=1000 --threads 1";
    let (text, _) = interrupted(slow, has_stopped);
    assert!(text.starts_with("Stopped after 0 "), "{text}");
}

#[test]
fn train_says_that_it_kept_no_table() {
    let train = "train werewolf-learning --set training.games=10000000";
    let (out, err) = interrupted(train, has_stopped);
    assert!(out.is_empty() && err.contains("No table was kept"), "{err}");
}
