//! A miner and a saboteur who use the whole deck.

mod gold;
mod miner;
mod saboteur;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Message, Stream, Turn, no_move};

use super::common::suspects;
use crate::{Dwarf, Goal, Move, Saboteur, View};

const SETTINGS: &[Setting] = &[LIE_CHANCE];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("skilled", "Skilled"),
    "It uses every kind of card, including rockfalls and maps, and keeps its good ones. As a \
     miner, it digs towards the goal that is most likely to be the gold.",
    SETTINGS,
);

const DEFAULT: Skilled = Skilled { lie_chance: 1.0 };

const LIE_CHANCE: Setting = Setting::new(
    "lies",
    "Lies about a map",
    "A map lets a player peek at one goal. This is how often a saboteur then says the opposite of \
     what it saw. A miner always tells the truth.",
    Kind::chance(DEFAULT.lie_chance),
);

pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    Box::new(Skilled::new().lie_chance(settings.number(&LIE_CHANCE)))
}

/// A miner and a saboteur who use every kind of card. The design is this project's own.
///
/// Both measure the tunnel towards the goal that is likeliest to be gold, going by their own maps
/// and by what the players whom they do not suspect say of theirs. Both discard their least useful
/// card when they must pass.
///
/// A miner always breaks a suspect's tool if it can, clears a dead end with a rockfall, prefers
/// cards with more openings, and tells the truth about a map. A saboteur blocks the tunnel from the
/// first turn, keeps its rockfalls until f is 2, and may lie about a map.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Skilled {
    /// A saboteur's chance of saying the opposite of what a map showed it.
    lie_chance: f64,
}

impl Default for Skilled {
    fn default() -> Self {
        DEFAULT
    }
}

impl Skilled {
    /// Creates the agent with its default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets a saboteur's chance of saying the opposite of what a map showed it. The default is 1.
    #[must_use]
    pub fn lie_chance(self, lie_chance: f64) -> Self {
        Self { lie_chance }
    }

    /// Tells the others about the `goal` that it has just looked at.
    fn report_map(&self, view: View<'_>, goal: Goal, stream: &mut Stream) -> Move {
        let lies = view.own.role == Dwarf::Saboteur && stream.chance(self.lie_chance);
        let claim = view.own.is_gold(goal).map(|is_gold| if lies { !is_gold } else { is_gold });
        Move::Say(claim.because("A miner tells the truth about a map, and a saboteur may lie."))
    }
}

impl Agent<Saboteur> for Skilled {
    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        if let Some(goal) = view.table.looking {
            return Ok(self.report_map(view, goal, turn.stream));
        }
        let suspects = suspects(&mut turn);
        let choice = match view.own.role {
            Dwarf::Miner => miner::choose(view, suspects, turn.stream),
            Dwarf::Saboteur => saboteur::choose(view, suspects, turn.stream),
        };
        choice.ok_or_else(no_move)
    }
}
