//! The scores of the subject's beliefs, added up over games.

use serde::{Deserialize, Serialize};
use turncoat_core::Score;
use turncoat_core::stats::Mean;

/// A number that each game gives, and whose mean is also taken set by set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PerGame {
    /// It is 1 for a win and 0 for a loss.
    Won,
    /// The accuracy of the subject's belief.
    Accuracy,
    /// The Brier score of the subject's belief.
    Brier,
    /// The Brier score less that of having no evidence.
    BrierExcess,
}

/// The means over the games in which there was something to find out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Scores {
    /// The accuracy of the subject's belief.
    pub accuracy: Mean,
    /// The Brier score of the subject's belief.
    pub brier: Mean,
    /// The Brier score of a belief with no evidence.
    pub brier_blank: Mean,
    /// The subject's Brier score less that of a belief with no evidence.
    pub brier_excess: Mean,
    /// The lowest accuracy that any of the games allowed.
    pub least_accuracy: f64,
}

impl PerGame {
    /// Every quantity, in the order of its index in a meter.
    pub const ALL: [Self; 4] = [Self::Won, Self::Accuracy, Self::Brier, Self::BrierExcess];

    /// Returns the value of this quantity in one game, if it has one there.
    pub fn of(self, won: bool, score: &Score) -> Option<f64> {
        match self {
            Self::Won => Some(won.into()),
            Self::Accuracy => score.accuracy(),
            Self::Brier => score.brier(),
            Self::BrierExcess => Some(score.brier()? - score.brier_blank()?),
        }
    }
}

impl Scores {
    /// Adds one game's score, unless there was nothing to find out in it.
    #[inline]
    pub fn add(&mut self, score: &Score) {
        if let Some(accuracy) = score.accuracy()
            && let Some(least_accuracy) = score.least_accuracy()
            && let Some(brier) = score.brier()
            && let Some(brier_blank) = score.brier_blank()
        {
            self.accuracy.add(accuracy);
            self.brier.add(brier);
            self.brier_blank.add(brier_blank);
            self.brier_excess.add(brier - brier_blank);
            self.least_accuracy = self.least_accuracy.min(least_accuracy);
        }
    }

    /// Adds the games of `other`.
    pub fn merge(&mut self, other: &Self) {
        self.accuracy.merge(&other.accuracy);
        self.brier.merge(&other.brier);
        self.brier_blank.merge(&other.brier_blank);
        self.brier_excess.merge(&other.brier_excess);
        self.least_accuracy = self.least_accuracy.min(other.least_accuracy);
    }
}
