//! Helpers that several tests share.

use std::fs;
use std::path::Path;

use turncoat_classroom::tournament::{Entries, ScoreSheet};

/// A script that is valid in Werewolf.
pub const SCRIPT: &str = "fn vote(view) {}";

/// The number of games on a sheet from [`sheet_with_wins`].
pub const GAMES_PER_ROUND: u32 = 50;

/// Reads the file at this `path` from the top of the repository.
pub fn read_project_file(path: &str) -> String {
    let full_path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path);
    fs::read_to_string(full_path).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The entries of a class of this `size`, whose entrants are called `000`, `001` and so on.
pub fn class_of(size: usize) -> Entries {
    let mut entries = Entries::default();
    for number in 0..size {
        entries.add_file(&format!("{number:03}.rhai"), Ok(SCRIPT.to_owned()));
    }
    entries
}

/// The score sheet of a round with this many `wins`, all in the first role.
pub fn sheet_with_wins(wins: u32) -> ScoreSheet {
    let mut sheet = ScoreSheet::default();
    sheet.roles[0] = [wins, GAMES_PER_ROUND];
    sheet
}
