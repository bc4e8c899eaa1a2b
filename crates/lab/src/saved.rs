//! Trained tables and models for the built-in games, as files. [`turncoat_experiment::saved`]
//! explains their form.

use turncoat_experiment::Problem;
pub use turncoat_experiment::saved::{Saved, write};

use crate::registries::registry;

/// Whether the file `name` is meant as a trained table or as models, and not as an experiment.
pub fn is_meant(name: &str, text: &str) -> bool {
    registry().is_table_file(name, text)
}

/// Reads the trained table or the models in `text`.
///
/// # Errors
/// As [`Registry::read_table`](crate::Registry::read_table).
pub fn read(text: &str) -> Result<Saved, Problem> {
    registry().read_table(text)
}
