//! The two estimators that are told roles at the deal.
//!
//! Their names and settings are those that [`turncoat_core::oracles`] declares for every game with
//! two sides.

use turncoat_core::oracles::OffersOracles;
use turncoat_core::{BeliefSource, Estimator, OracleKind};

use super::flag::Flag;
use crate::Saboteur;

impl OffersOracles for Saboteur {
    fn learner() -> Box<dyn Estimator<Self>> {
        Box::new(Flag::new())
    }
}

/// Is told the true roles of some players at the deal, and knows nothing of the rest.
///
/// It cheats on purpose, to measure what knowing a role is worth. The idea is from Kijima and
/// Yokoyama's paper on Shadow Raiders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Oracle {
    /// The number of players whose roles it is told.
    known: usize,
    /// Whether it judges the other players as [`Flag`] does.
    learns: bool,
}

impl Oracle {
    /// Creates an oracle that is told the roles of `known` other players, chosen at random. If
    /// there are fewer, it is told them all.
    pub fn new(known: usize) -> Self {
        Self { known, learns: false }
    }

    /// Sets whether it judges the players whom it was not told of, as [`Flag`] does. By default it
    /// does not.
    #[must_use]
    pub fn learns_in_play(self, learns: bool) -> Self {
        Self { learns, ..self }
    }
}

impl From<Oracle> for BeliefSource<Saboteur> {
    fn from(oracle: Oracle) -> Self {
        let learner = oracle.learns.then(Saboteur::learner);
        turncoat_core::BeliefSource::from_oracle(OracleKind::Known(oracle.known), learner)
    }
}

/// Is told a role for every player at the deal, rightly or wrongly, and is sure of them all.
///
/// The design is this project's own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NoisyOracle {
    /// The chance that the role which it is told for a player is the true one.
    chance_right: f64,
    /// Whether it also runs a [`Flag`].
    learns: bool,
}

impl NoisyOracle {
    /// Creates an oracle that is right about each player with this chance, from 0 to 1.
    pub fn new(chance_right: f64) -> Self {
        Self { chance_right, learns: false }
    }

    /// Sets whether it also runs a [`Flag`], like an [`Oracle`] that learns in play. By default it
    /// does not. A flag is no proof, so it never overrules a role that the oracle was told.
    #[must_use]
    pub fn learns_in_play(self, learns: bool) -> Self {
        Self { learns, ..self }
    }
}

impl From<NoisyOracle> for BeliefSource<Saboteur> {
    fn from(oracle: NoisyOracle) -> Self {
        let learner = oracle.learns.then(Saboteur::learner);
        turncoat_core::BeliefSource::from_oracle(OracleKind::Noisy(oracle.chance_right), learner)
    }
}
