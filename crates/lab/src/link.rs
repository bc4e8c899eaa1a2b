//! Experiments on the built-in games, as links. [`turncoat_experiment::link`] explains their form.

pub use turncoat_experiment::link::{PrefixedLink, SuggestedLink, is_link, to_builtin, write};
use turncoat_experiment::{Experiment, Problem};

pub use crate::compat::link::*;
use crate::registries::registry;

/// Opens the experiment in a link, which is a whole address or the part from the `#` on.
///
/// # Errors
/// As [`Registry::open_link`](crate::Registry::open_link).
pub fn open(link: &str) -> Result<Experiment, Problem> {
    registry().open_link(link)
}
