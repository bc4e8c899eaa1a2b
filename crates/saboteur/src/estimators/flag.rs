//! Our reading of the paper's "presumed to be a saboteur", for which it gives no rule.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Belief, Estimator, Game, Insight, Seats, Stream};

use crate::watch::Watch;
use crate::{Dwarf, Saboteur, View};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("flag", "The public flag"),
    "Suspects, for good, whoever sets the tunnel back or breaks the tool of someone unsuspected.",
    &[],
);

/// What a flag multiplies the odds by. It is no proof, so an oracle's word can stand against it.
const ODDS: f32 = 1000.0;

pub(super) fn build(_: &Scope<'_>) -> Insight<Saboteur> {
    Insight::earned(Flag::default())
}

#[derive(Default)]
pub(super) struct Flag {
    watch: Watch,
    /// The belief, once asked for, and the flags that it allows for.
    belief: Option<Belief<Dwarf>>,
    weighed: Seats,
}

impl Estimator<Saboteur> for Flag {
    fn begin(&mut self, _: View<'_>, _: Stream) {
        (self.watch, self.belief, self.weighed) = (Watch::default(), None, Seats::NONE);
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Dwarf> {
        self.watch.catch_up(&view.table.log, |_, _, _| ());
        let belief = self.belief.get_or_insert_with(|| Saboteur::blank_belief(view));
        for seat in self.watch.flagged - self.weighed {
            let odds = belief.chance(seat, Dwarf::Saboteur) * ODDS;
            let against = belief.chance(seat, Dwarf::Miner);
            belief.weigh(seat, |role| if role == Dwarf::Saboteur { odds } else { against });
        }
        self.weighed = self.watch.flagged;
        belief
    }
}
