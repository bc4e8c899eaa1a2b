//! A point's games cut into short trials, as if each were a paper's whole experiment.

use turncoat_core::setting::{Scope, Settings};

use super::Outcomes;
use crate::schema::TRIAL;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Trials {
    /// The games in each; 0 if there are none.
    pub games: u32,
    /// The wins in each that is complete.
    pub wins: Vec<u32>,
    /// The wins and games of the one under way.
    open: (u32, u32),
}

impl Trials {
    pub(super) fn new(point: &Settings) -> Self {
        Self { games: Scope::new(point).whole(&TRIAL) as u32, wins: Vec::new(), open: (0, 0) }
    }

    /// Takes the point's next games.
    pub(super) fn add(&mut self, outcomes: &Outcomes) {
        for at in 0..if self.games > 0 { outcomes.played as usize } else { 0 } {
            self.open = (self.open.0 + (outcomes.wins[at / 32] >> (at % 32) & 1), self.open.1 + 1);
            if self.open.1 == self.games {
                self.wins.push(std::mem::take(&mut self.open).0);
            }
        }
    }
}
