//! An oracle that can be wrong.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{BeliefSource, OracleKind};

use super::learning::{LEARNS, LEARNS_BY_DEFAULT, learner};
use crate::Raiders;

const SETTINGS: &[Setting] = &[CHANCE_RIGHT, LEARNS];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("noisy", "Noisy oracle"),
    "It is told a side for every player and believes them all, though some may be wrong.",
    SETTINGS,
);

const CHANCE_RIGHT: Setting = Setting::new(
    "p",
    "Chance each name is right",
    "Each side that it is told is right with this chance, and is otherwise one of the other two. \
     At one in three, that is no better than a blind guess.",
    Kind::chance(0.7),
)
.percent_of(1.0);

pub(super) fn build(settings: &Scope<'_>) -> BeliefSource<Raiders> {
    NoisyOracle::new(settings.number(&CHANCE_RIGHT)).learns_in_play(settings.flag(&LEARNS)).into()
}

/// Is told a faction for every player at the deal, rightly or wrongly, and is sure of them all.
///
/// The design is this project's own. The estimate in Kijima and Yokoyama's paper, which is
/// [`Oracle`](super::Oracle), can be incomplete but is never wrong.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NoisyOracle {
    /// The chance that the faction which it is told for a player is the true one.
    chance_right: f64,
    /// Whether it adds what the player's notes prove.
    learns: bool,
}

impl NoisyOracle {
    /// Creates an oracle that is right about each player with this chance, from 0 to 1.
    pub fn new(chance_right: f64) -> Self {
        Self { chance_right, learns: LEARNS_BY_DEFAULT }
    }

    /// Sets whether it drops a faction that the player's own reasoning cards or a reveal disprove.
    /// By default it does not.
    #[must_use]
    pub fn learns_in_play(self, learns: bool) -> Self {
        Self { learns, ..self }
    }
}

impl From<NoisyOracle> for BeliefSource<Raiders> {
    fn from(oracle: NoisyOracle) -> Self {
        turncoat_core::BeliefSource::from_oracle(
            OracleKind::Noisy(oracle.chance_right),
            oracle.learns.then(learner),
        )
    }
}
