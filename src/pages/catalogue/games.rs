//! The games under which the catalogue groups its experiments.

use turncoat_core::catalog::GameSpec;
use turncoat_core::{text, tr};

use crate::registry::registry;

/// The game of an experiment that is played on several.
pub const ALL_GAMES: &str = "all";

/// The games that have rules of their own, with the best known first.
pub fn games() -> Vec<&'static GameSpec> {
    let specs = registry().games().map(|game| game.spec());
    let mut games: Vec<_> = specs.filter(|spec| spec.choice.name != ALL_GAMES).collect();
    games.sort_by_cached_key(|spec| spec.choice.name != "werewolf");
    games
}

/// The name of `game` in the reader's language.
pub fn game_label(game: &str) -> String {
    match registry().game(game) {
        Some(registered) if game != ALL_GAMES => tr(registered.spec().choice.label),
        _ => text!("Across the games"),
    }
}

/// The role whose emblem stands for `game`.
pub fn emblem_role(game: &str) -> Option<&'static str> {
    match game {
        "raiders" => Some("raider"),
        "saboteur" => Some("miner"),
        "werewolf" => Some("werewolf"),
        _ => None,
    }
}
