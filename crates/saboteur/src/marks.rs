//! Counting what players meant and what others made of it, once the game is over.

use turncoat_core::Game;
use turncoat_core::setting::Choice;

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
}

impl Marks {
    pub(crate) fn merge(&mut self, other: &Self) {
        self.coded |= other.coded;
        self.pact |= other.pact;
        self.sent |= other.sent;
        self.heard |= other.heard;
        self.answered |= other.answered;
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
            let own_goal = |deed: &&Deed| matches!(deed.act, Act::Broke(target, _) if saboteurs.contains(target) && saboteurs.contains(deed.seat));
            note(
                4,
                game.view(turncoat_core::Seat::SUBJECT).table.log.iter().filter(own_goal).count()
                    as f64,
            );
        }
    }
}
