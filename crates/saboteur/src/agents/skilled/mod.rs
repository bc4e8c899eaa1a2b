//! A miner and a saboteur who use the whole deck. Both are ours, not the paper's.

mod miner;
mod rumour;
mod saboteur;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::why::Because;
use turncoat_core::{Agent, Best, Message, Stream, Turn, no_move};

use super::plays::suspects;
use crate::{Card, Dwarf, Move, Saboteur, View};

const SETTINGS: &[Setting] = &[LIES];

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("skilled", "Skilled"),
    "Uses rockfalls and maps, digs towards the goal most likely to be gold, and keeps its good \
     cards.",
    SETTINGS,
);

const LIES: Setting = Setting::new(
    "lies",
    "Lies about a map",
    "A saboteur's chance of saying the opposite of what it saw. A miner always tells the truth.",
    Kind::chance(1.0),
);

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Saboteur>> {
    Box::new(Skilled { lies: table.number(&LIES) })
}

struct Skilled {
    lies: f64,
}

impl Agent<Saboteur> for Skilled {
    fn decide(&mut self, mut turn: Turn<'_, Saboteur>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        if let Some(goal) = view.table.looking {
            let lies = view.own.role == Dwarf::Saboteur && turn.stream.chance(self.lies);
            return Ok(Move::Say(
                view.own.seen[goal as usize]
                    .map(|is_gold| is_gold != lies)
                    .because("A miner tells the truth about a map, and a saboteur may lie."),
            ));
        }
        let suspects = suspects(&mut turn);
        let choice = match view.own.role {
            Dwarf::Miner => miner::play(view, suspects, turn.stream),
            Dwarf::Saboteur => saboteur::play(view, suspects, turn.stream),
        };
        choice.ok_or_else(no_move)
    }
}

/// Passes with the card of least `worth`.
fn discard_worst(view: View<'_>, stream: &mut Stream, worth: impl Fn(Card) -> i8) -> Option<Move> {
    let mut worst = Best::new(stream);
    view.own.hand.iter().for_each(|&card| worst.offer(Move::Discard(card), -worth(card)));
    worst.choice().because("It has no useful move, so it passes with its least useful card.")
}
