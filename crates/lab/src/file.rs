//! Experiments on the built-in games, as TOML.

pub use turncoat_experiment::file::write;
use turncoat_experiment::{Experiment, Problem};

use crate::registries::registry;

/// Reads the experiment in `text`.
///
/// # Errors
/// As [`Registry::read_experiment`](crate::Registry::read_experiment).
pub fn read(text: &str) -> Result<Experiment, Problem> {
    registry().read_experiment(text)
}
