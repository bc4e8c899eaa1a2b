//! What it takes to play a round of a tournament, and what a round gives.

use serde::{Deserialize, Serialize};
use turncoat_core::Role;
use turncoat_core::stats::Rate;

use crate::drafts::Draft;

/// The number of deals in one round. They are played as one set.
pub const DEALS_PER_ROUND: u32 = 10;
/// The number of rounds in a tournament, unless another is asked for.
pub const DEFAULT_ROUNDS: u32 = 100;
/// The most rounds in a tournament.
pub const MOST_ROUNDS: u32 = 100_000;

/// All that is needed to play a tournament.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    /// The name of the game, which is played by its default rules.
    pub game: String,
    /// The seed that decides the tables and the deals.
    pub seed: u64,
    /// The entrants, sorted by name. No two have the same name.
    pub entrants: Vec<Draft>,
}

/// The results of one round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Round {
    /// The round's number, which counts from 0.
    pub number: u32,
    /// A score sheet for each entrant, in the order of [`Setup::entrants`].
    pub sheets: Vec<ScoreSheet>,
}

/// One entrant's results in one round.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ScoreSheet {
    /// The entrant's `[wins, games]` in each role, by [`Role::index`].
    pub roles: [[u32; 2]; ScoreSheet::MOST_ROLES],
    /// The number of moves that errors cost the entrant.
    pub forfeits: u64,
    /// The entrant's first error or, if it played no game, the reason why.
    pub fault: Option<String>,
}

impl ScoreSheet {
    /// The most roles that a tournament's game can have.
    pub const MOST_ROLES: usize = 6;

    /// Counts one game that the entrant played in `role`.
    ///
    /// # Panics
    /// Panics if the role's index is not below [`ScoreSheet::MOST_ROLES`].
    pub fn add_game(&mut self, role: impl Role, won: bool) {
        let [wins, games] = &mut self.roles[role.index()];
        *wins += u32::from(won);
        *games += 1;
    }

    /// The entrant's wins and games in each role, by [`Role::index`].
    pub fn by_role(&self) -> [Rate; Self::MOST_ROLES] {
        self.roles.map(|[wins, games]| Rate { wins: wins.into(), games: games.into() })
    }

    /// The entrant's wins and games in all roles together.
    pub fn total(&self) -> Rate {
        let by_role = self.by_role();
        Rate {
            wins: by_role.iter().map(|rate| rate.wins).sum(),
            games: by_role.iter().map(|rate| rate.games).sum(),
        }
    }
}
