//! What every ordinary player of the paper goes by: its own notes.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Belief, Estimator, Insight, Seats, Stream};

use crate::{Faction, Notes, Raiders, SEATS, View};

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("own", "Its own cards"),
    "Knows only what its own reasoning cards and the public reveals have shown.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> Insight<Raiders> {
    Insight::earned(Own::default())
}

/// Spreads each seat's chance evenly over the factions that the notes leave open.
#[derive(Default)]
pub(super) struct Own {
    belief: Belief<Faction>,
    drawn_from: Option<Notes>,
}

impl Estimator<Raiders> for Own {
    fn begin(&mut self, _: View<'_>, _: Stream) {}

    fn estimate(&mut self, view: View<'_>) -> &Belief<Faction> {
        if self.drawn_from.replace(view.own.notes) != Some(view.own.notes) {
            for seat in Seats::all(SEATS) {
                self.belief
                    .weigh(seat, |faction| view.own.notes.could_be(faction).contains(seat).into());
            }
        }
        &self.belief
    }
}
