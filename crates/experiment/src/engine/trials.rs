//! A point's games cut into short trials, as if each were a paper's whole experiment.

use turncoat_core::setting::{Scope, Settings};

use super::Outcomes;
use crate::schema::TRIAL;

/// The wins of one point, trial by trial.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Trials {
    /// The number of games in a trial. It is 0 if the point has no trials.
    pub games: u32,
    /// The number of wins in each complete trial.
    pub wins: Vec<u32>,
    /// The number of games in the trial under way.
    open_games: u32,
    /// The number of wins in the trial under way.
    open_wins: u32,
}

impl Trials {
    /// Creates the trials of `point` before any game.
    pub(super) fn new(point: &Settings) -> Self {
        let games = Scope::new(point).whole(&TRIAL) as u32;
        Self { games, wins: Vec::new(), open_games: 0, open_wins: 0 }
    }

    /// Adds the point's next games.
    pub(super) fn add(&mut self, outcomes: &Outcomes) {
        if self.games == 0 {
            return;
        }
        for game in 0..outcomes.played {
            self.open_games += 1;
            self.open_wins += u32::from(outcomes.is_won(game));
            if self.open_games == self.games {
                self.wins.push(self.open_wins);
                self.open_games = 0;
                self.open_wins = 0;
            }
        }
    }
}
