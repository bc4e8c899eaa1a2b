//! Measures how well Turncoat's estimators tell the roles in recorded games.
//!
//! The estimator `logged` needs models of the players, so the games are split in two by
//! [`is_training_game`]. One half trains the [`Models`](turncoat_werewolf::Models), and an
//! [`EstimatorScorer`] scores every estimator on the other half.

mod scorer;
mod scores;
mod totals;

#[doc(hidden)]
#[expect(deprecated, reason = "programs written against version 0.1 look for them here")]
pub use crate::compat::{Examiner, Reading, Scores, trains};
pub use scorer::{EstimatorScorer, is_training_game};
pub use scores::{EstimatorScores, Measurement};
