//! The experiments that ship with Turncoat: the files of `experiments/`, embedded.

use turncoat_core::message;

use crate::problem::{nearest, quoted};
use crate::{Entry, Experiment, Problem};

/// Each name, and a `KEY=VALUE` line for each of its keys.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/builtins.rs"));

/// Their names, in alphabetical order.
pub fn names() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|&(name, _)| name)
}

/// The built-in experiment with this name, in any letter case.
///
/// # Errors
/// If there is none; the message suggests the nearest.
pub fn open(name: &str) -> Result<Experiment, Problem> {
    let found = FILES.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
    let &(name, text) = found.ok_or_else(|| {
        message!(
            "unknown-experiment",
            "There is no experiment called {name}. Did you mean {nearest}?",
            name = quoted(name),
            nearest = nearest_name(name),
        )
    })?;
    let entries = text.lines().map(Entry::parse).collect::<Result<Vec<_>, _>>()?;
    Ok(Experiment::build(&entries)?.named(name))
}

pub(crate) fn nearest_name(typed: &str) -> &'static str {
    nearest(typed, names()).unwrap_or_default()
}
