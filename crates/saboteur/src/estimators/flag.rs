//! The estimator that suspects whoever has visibly worked against the miners.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Belief, BeliefSource, Estimator, Game, Seats, Stream};

use crate::log_reader::LogReader;
use crate::{Dwarf, Saboteur, View};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("flag", "The public flag"),
    "It suspects anyone who sets the tunnel back, or who breaks the tool of a player who is not a \
     suspect. Once it suspects someone, it never stops.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> BeliefSource<Saboteur> {
    Flag::new().into()
}

/// The factor by which a flag multiplies the odds that a player is a saboteur. A flag is no proof,
/// so the factor is finite, and what an oracle was told can stand against it.
const ODDS_FACTOR: f32 = 1000.0;

/// Flags a player, for the rest of the game, who sets the tunnel back or breaks the tool of a
/// player who is not flagged. A curve that answers a colluder's signal does not count.
///
/// A flag multiplies the odds that its player is a saboteur by 1,000. This is the project's reading
/// of Tajima's "presumed to be a saboteur", for which the paper gives no rule.
#[derive(Default)]
pub struct Flag {
    /// Finds out from the log who is flagged.
    log_reader: LogReader,
    /// The current belief, once it has been asked for.
    belief: Option<Belief<Dwarf>>,
    /// The flagged players whom `belief` already allows for.
    counted: Seats,
}

impl Flag {
    /// Creates the estimator, which has no settings.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Estimator<Saboteur> for Flag {
    fn begin(&mut self, _: View<'_>, _: Stream) {
        self.log_reader = LogReader::default();
        self.belief = None;
        self.counted = Seats::NONE;
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Dwarf> {
        self.log_reader.catch_up(&view.table.log, |_turn, _sender| {});
        let belief = self.belief.get_or_insert_with(|| Saboteur::blank_belief(view));
        for seat in self.log_reader.flagged - self.counted {
            let saboteur_weight = belief.chance(seat, Dwarf::Saboteur) * ODDS_FACTOR;
            let miner_weight = belief.chance(seat, Dwarf::Miner);
            belief.weigh(seat, |role| match role {
                Dwarf::Saboteur => saboteur_weight,
                Dwarf::Miner => miner_weight,
            });
        }
        self.counted = self.log_reader.flagged;
        belief
    }
}

impl From<Flag> for BeliefSource<Saboteur> {
    fn from(estimator: Flag) -> Self {
        Self::from_estimator(estimator)
    }
}
