//! Counting what players meant and what others made of it, once the game is over.

use turncoat_core::setting::Choice;
use turncoat_core::{Game, Seat, Seats};

use crate::{Act, Deed, Dwarf, Saboteur};

pub(crate) const GAUGES: &[Choice] = &[
    Choice::new("signals_sent", "Signals sent"),
    Choice::new("signals_understood", "Understood"),
    Choice::new("signals_answered", "Answered"),
    Choice::new("signals_imagined", "Imagined"),
    Choice::new("partners_hit", "Partners hit"),
];

/// The players' own accounts of a game, with a bit for each turn. No player sees another's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// Whether anyone knew a code.
    pub(crate) coded: bool,
    /// Whether any saboteur was of the pact.
    pub(crate) pact: bool,
    /// The turns meant as signals, those that another player took for one, and those answered.
    pub(crate) sent: u128,
    pub(crate) heard: u128,
    pub(crate) answered: u128,
    /// The seats whose deeds are left out of the gauges.
    pub(crate) uncounted: Seats,
}

impl Marks {
    pub(crate) fn merge(&mut self, other: &Self) {
        self.coded |= other.coded;
        self.pact |= other.pact;
        self.sent |= other.sent;
        self.heard |= other.heard;
        self.answered |= other.answered;
    }

    /// These players' marks, with what the whole table made of their signals. `all` are the whole
    /// table's marks, and `others` are the seats of everyone else.
    pub(crate) fn among(self, all: &Self, others: Seats) -> Self {
        let understood = self.sent & all.heard;
        let imagined = self.heard & !all.sent;
        Self { heard: understood | imagined, answered: all.answered, uncounted: others, ..self }
    }

    /// Each of [`GAUGES`] that applies, by its place.
    pub(crate) fn gauge(&self, game: &Saboteur, note: &mut dyn FnMut(usize, f64)) {
        if self.coded {
            let turns = [
                self.sent,
                self.sent & self.heard,
                self.sent & self.answered,
                self.heard & !self.sent,
            ];
            turns
                .into_iter()
                .enumerate()
                .for_each(|(at, turns)| note(at, turns.count_ones().into()));
        }
        if self.pact {
            let saboteurs = game.members(Dwarf::Saboteur);
            let counted = saboteurs - self.uncounted;
            let hits_partner = |deed: &&Deed| {
                counted.contains(deed.seat)
                    && matches!(deed.act, Act::Broke(target, _) if saboteurs.contains(target))
            };
            let log = &game.view(Seat::SUBJECT).table.log;
            note(4, log.iter().filter(hits_partner).count() as f64);
        }
    }
}
