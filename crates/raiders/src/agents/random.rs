//! The baseline.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Agent, Uniform};

use crate::Raiders;

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("random", "Random"),
    "Chooses uniformly among the legal moves, whatever it believes.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> Box<dyn Agent<Raiders>> {
    Box::new(Uniform::default())
}
