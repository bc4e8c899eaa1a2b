//! The experiments that ship with Turncoat: the files of `experiments/`, embedded.

use turncoat_experiment::{Experiment, Problem};

use crate::registries::{self, registry};

/// The names of the built-in experiments, in alphabetical order.
pub fn names() -> impl Iterator<Item = &'static str> {
    registries::experiment_names()
}

/// Opens the built-in experiment with this name, in any letter case.
///
/// # Errors
/// If there is none. The message suggests the nearest name.
pub fn open(name: &str) -> Result<Experiment, Problem> {
    registry().open_named(name)
}
