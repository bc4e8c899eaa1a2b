//! A class tournament: who enters, and how they stand. `turncoat-script` plays its rounds.

mod entries;
mod export;
mod links;
mod names;
mod standings;

use serde::{Deserialize, Serialize};

pub use entries::{Entries, MOST_ENTRANTS};
pub use standings::Standings;

use crate::workshop::Draft;

/// The deals of one round, which are one set.
pub const DEALS: u32 = 10;
/// Rounds, unless others are asked for.
pub const ROUNDS: u32 = 100;
/// The most rounds.
pub const MOST_ROUNDS: u32 = 100_000;

/// All that is needed to play a tournament.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bill {
    /// The game's name. It is played by its usual rules.
    pub game: String,
    /// Decides the tables and the deals.
    pub seed: u64,
    /// Each with a name of its own, in the order of those.
    pub entrants: Vec<Draft>,
}

/// What one round gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// From 0.
    pub number: u32,
    /// For each entrant.
    pub sheets: Vec<Sheet>,
}

/// One entrant's round.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    /// Wins and games in each role.
    pub roles: [[u32; 2]; 6],
    /// The moves that errors cost it.
    pub forfeits: u64,
    /// The first error or, if it played no game, why not.
    pub fault: Option<String>,
}
