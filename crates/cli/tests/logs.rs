//! `turncoat logs` on real files.
#![allow(clippy::unwrap_used)]

use std::fs;
use std::path::Path;
use std::process::Command;

const GAME: &str = include_str!("../../aiwolf/tests/logs/characters.log");

/// All that the command prints.
fn logs(path: &Path) -> String {
    let output =
        Command::new(env!("CARGO_BIN_EXE_turncoat")).arg("logs").arg(path).output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[test]
fn the_table_ranks_teams_and_each_size_of_village() {
    let folder = tempfile::tempdir().unwrap();
    let four: Vec<&str> =
        GAME.lines().filter(|line| !line.contains("yew1") && !line.contains("vote,5")).collect();
    fs::write(folder.path().join("five.log"), GAME).unwrap();
    fs::write(folder.path().join("four.csv"), four.join("\n").replace(',', ";")).unwrap();
    let printed = logs(folder.path());
    let sections: Vec<&str> = printed.split("Villages of ").collect();
    assert_eq!(sections.len(), 3, "{printed}");
    assert!(sections[0].contains("Games read: 2."), "{printed}");
    assert!(sections[1].starts_with("4 players") && !sections[1].contains("yew"), "{printed}");
    assert!(sections.iter().all(|text| text.contains("\nTeam ") && text.contains("\noak ")));
}

#[test]
fn a_file_that_is_no_log_is_reported_only_if_it_was_named() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("game.log"), GAME).unwrap();
    fs::write(folder.path().join("game.json"), "{\"entries\":[]}").unwrap();
    fs::write(folder.path().join("ranking.csv"), "agent,wins\n").unwrap();
    assert!(!logs(folder.path()).contains("skipped"));
    assert!(logs(&folder.path().join("game.json")).contains("look for game.log"));
    assert!(logs(&folder.path().join("ranking.csv")).contains("ranking.csv:1"));
}

#[test]
fn copies_other_archives_and_a_partial_ranking_of_teams_are_pointed_out() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("game.log"), GAME).unwrap();
    assert!(!logs(folder.path()).contains("copies") && !logs(folder.path()).contains("ranked on"));
    let titled = format!("Round 1\n\nColumn1;Column2;Column3\n{}", GAME.replace(',', ";"));
    fs::write(folder.path().join("copy.csv"), titled).unwrap();
    fs::write(folder.path().join("more.tar.xz"), b"\xfd7zXZ\0").unwrap();
    let without_character = |line: &str| match line.contains(",status,") {
        true => line.split(',').take(6).collect::<Vec<_>>().join(",").replace("oak", "pine"),
        false => line.to_owned(),
    };
    let plain: Vec<String> = GAME.lines().map(without_character).collect();
    fs::write(folder.path().join("plain.log"), plain.join("\n")).unwrap();
    let printed = logs(folder.path());
    for words in ["Games read: 3.", "copies of others: 1.", "2 of these 3 games", "Unpack it first"]
    {
        assert!(printed.contains(words), "{words}: {printed}");
    }
}
