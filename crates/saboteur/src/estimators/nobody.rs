//! The estimator that never learns anything.

use turncoat_core::BeliefSource;
use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};

use crate::Saboteur;

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("nobody", "Suspects nobody"),
    "It never suspects anyone, whatever it sees them do.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> BeliefSource<Saboteur> {
    Nobody::new().into()
}

/// Keeps the belief that it had at the deal, whatever it sees. It is the baseline against which the
/// other estimators are measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nobody;

impl Nobody {
    /// Creates the estimator, which has no settings.
    pub fn new() -> Self {
        Self
    }
}

impl From<Nobody> for BeliefSource<Saboteur> {
    fn from(_: Nobody) -> Self {
        Self::blank()
    }
}
