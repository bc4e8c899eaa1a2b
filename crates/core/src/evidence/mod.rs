//! Bayes' rule for any game: inferring roles from what players are seen to do.
//!
//! 1. A game reads its events as [`Clue`]s, by implementing [`Traced`].
//! 2. [`Likelihoods`] count how often each role gives each clue, in games whose roles are known.
//! 3. The estimator [`Deduction`] keeps a weight for every possible deal, and multiplies it by the
//!    likelihood of each clue that it sees.
//!
//! A game with too many deals to list can use [`Likelihoods`] in an estimator of its own.

mod clue;
mod deduction;
mod likelihoods;
mod traced;

pub use clue::Clue;
pub use deduction::Deduction;
pub use likelihoods::{Likelihoods, Shape};
pub use traced::Traced;
