//! Trusting everyone.

use turncoat_core::Insight;
use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};

use crate::Saboteur;

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("nobody", "Suspects nobody"),
    "Never learns anything, whatever it sees.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> Insight<Saboteur> {
    Insight::blank()
}
