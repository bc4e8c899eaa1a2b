//! The agent that plays at random.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::Scope;
use turncoat_core::{Agent, Uniform};

use crate::Saboteur;

pub(super) const ENTRY: Entry = Entry::UNIFORM;

pub(super) fn build(_: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    Box::new(Random::default())
}

/// Chooses uniformly among the legal moves, as a baseline. Create it with `Random::default()`.
pub type Random = Uniform<Saboteur>;
