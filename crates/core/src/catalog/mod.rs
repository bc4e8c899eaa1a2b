//! How a game offers itself, its agents and its estimators to experiments.
//!
//! A [`GameSpec`] describes a game as plain data, with an [`Entry`] for each agent and estimator.
//! It is enough to draw every control and to check a file, without playing anything. [`Playable`]
//! then builds the rules and the players from the checked settings, and has an example.

mod entry;
mod playable;
mod spec;

pub use entry::{DefaultEstimator, Entry};
pub use playable::{Caption, Measurement, Playable};
pub use spec::{Deal, Formula, GameSpec};

#[doc(hidden)]
pub use crate::compat::Advisor;
