//! `turncoat logs` on real files.

use crate::common::{Folder, assert_contains};

/// A made-up log in the format of the natural-language contest, in which five agents play
/// characters. The agent in seat 5 is `yew1`.
const GAME: &str = include_str!("../logs/characters.log");

/// Returns what `turncoat logs` prints for the whole of `folder`.
fn summary_of(folder: &Folder) -> String {
    let outcome = folder.run("logs .").succeeded();
    assert_eq!(outcome.stderr, "");
    outcome.stdout
}

/// Returns `log` without the seventh field of each status line, which is the character.
fn without_characters(log: &str) -> String {
    let mut lines = Vec::new();
    for line in log.lines() {
        let mut fields: Vec<&str> = line.split(',').collect();
        if fields[1] == "status" {
            fields.truncate(6);
        }
        lines.push(fields.join(","));
    }
    lines.join("\n")
}

#[test]
fn the_table_ranks_teams_and_each_size_of_village() {
    let without_seat_five: Vec<&str> =
        GAME.lines().filter(|line| !line.contains("yew1") && !line.contains("vote,5")).collect();
    let folder = Folder::with_file("five.log", GAME);
    folder.write("four.csv", without_seat_five.join("\n").replace(',', ";"));

    let summary = summary_of(&folder);
    let sections: Vec<&str> = summary.split("Villages of ").collect();
    let [overall, of_four, of_five] = sections[..] else { panic!("three sections: {summary}") };
    assert_contains(overall, &["Games read: 2."]);
    assert!(of_four.starts_with("4 players"), "{summary}");
    assert!(!of_four.contains("yew"), "{summary}");
    for section in [overall, of_four, of_five] {
        assert_contains(section, &["\nTeam ", "\noak "]);
    }
}

#[test]
fn a_file_that_is_no_log_is_reported_only_if_it_was_named() {
    let folder = Folder::with_file("game.log", GAME);
    folder.write("game.json", r#"{"entries":[]}"#);
    folder.write("ranking.csv", "agent,wins\n");
    assert!(!summary_of(&folder).contains("skipped"));
    folder.run("logs game.json").assert_refused(&["look for game.log"]);
    folder.run("logs ranking.csv").assert_refused(&["ranking.csv:1"]);
}

#[test]
fn copies_other_archives_and_a_partial_ranking_of_teams_are_pointed_out() {
    let folder = Folder::with_file("game.log", GAME);
    let of_one_game = summary_of(&folder);
    assert!(!of_one_game.contains("copies"), "{of_one_game}");
    assert!(!of_one_game.contains("ranked on"), "{of_one_game}");

    let with_titles = format!("Round 1\n\nColumn1;Column2;Column3\n{}", GAME.replace(',', ";"));
    folder.write("copy.csv", with_titles);
    folder.write("more.tar.xz", b"\xfd7zXZ\0");
    folder.write("plain.log", without_characters(GAME).replace("oak", "pine"));
    assert_contains(
        &summary_of(&folder),
        &["Games read: 3.", "copies of others: 1.", "2 of these 3 games", "Unpack it first"],
    );
}
