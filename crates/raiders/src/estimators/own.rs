//! The estimator that goes by a player's own notes.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Belief, BeliefSource, Estimator, Seats, Stream};

use crate::{Faction, Notes, Raiders, SEATS, View};

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("own", "Its own cards"),
    "It knows only the clues from its own reasoning cards, and any character that has been \
     revealed to everyone.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> BeliefSource<Raiders> {
    OwnCards::new().into()
}

/// Believes only what the player's own reasoning cards and the public reveals prove.
///
/// It gives an equal chance to every faction that the player's [`Notes`] leave open for a seat.
/// This is all that the four players other than the subject know in Kijima and Yokoyama's
/// experiments.
#[derive(Default)]
pub struct OwnCards {
    /// The latest belief, which is kept until the notes change.
    belief: Belief<Faction>,
    /// The notes that `belief` was worked out from.
    last_notes: Option<Notes>,
}

impl OwnCards {
    /// Creates the estimator, which has no settings.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Estimator<Raiders> for OwnCards {
    fn begin(&mut self, _: View<'_>, _: Stream) {}

    fn estimate(&mut self, view: View<'_>) -> &Belief<Faction> {
        let notes = view.own.notes;
        if self.last_notes != Some(notes) {
            self.last_notes = Some(notes);
            for seat in Seats::all(SEATS) {
                let is_possible = |faction: Faction| notes.could_be(faction).contains(seat);
                self.belief.weigh(seat, |faction| f32::from(is_possible(faction)));
            }
        }
        &self.belief
    }
}

impl From<OwnCards> for BeliefSource<Raiders> {
    fn from(estimator: OwnCards) -> Self {
        Self::from_estimator(estimator)
    }
}
