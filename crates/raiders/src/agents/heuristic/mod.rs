//! The rule-based player of Kijima and Yokoyama (section 4), with its gaps filled as the first
//! author's program fills them.

mod stance;
mod targets;
mod travel;

#[cfg(test)]
mod tests;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::show::names;
use turncoat_core::why::Because;
use turncoat_core::{Agent, Message, Seats, Turn, no_move, why};

use crate::{Card, Equipment, Move, Prompt, Raiders, View, estimators};
use stance::Stance;
use targets::Targets;

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("heuristic", "The paper's player"),
    "Hurts the most enemy-like player and helps the most ally-like, by the paper's fixed rules.",
    &[],
);

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Raiders>> {
    let estimator = table.table("estimator").name("kind");
    let advised = estimator.is_some_and(|name| name != estimators::own::ENTRY.choice.name);
    Box::new(Heuristic { advised })
}

struct Heuristic {
    /// Given an estimator, it plays as the paper's subject and ranks everyone by its belief.
    /// Otherwise it plays as the other four, and takes sides only on what its notes prove.
    advised: bool,
}

impl Heuristic {
    #[inline(always)]
    fn targets<'a>(&self, mut turn: Turn<'a, Raiders>) -> Targets<'a> {
        let view = turn.view;
        let stance = if self.advised {
            Stance::from_belief(view, turn.belief())
        } else {
            Stance::from_notes(view, turn.stream)
        };
        if why::is_asked() {
            explain(stance.enemies.seats, stance.allies.seats);
        }
        Targets { view, stance, stream: turn.stream }
    }
}

#[cold]
#[inline(never)]
fn explain(enemies: Seats, allies: Seats) {
    let [enemies, allies] = [enemies, allies].map(names);
    why!("It treats {enemies} as enemies, and {allies} as allies.", enemies, allies);
}

impl Agent<Raiders> for Heuristic {
    fn decide(&mut self, turn: Turn<'_, Raiders>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        let reveal_if = |wanted: bool| {
            if wanted && view.allows(Move::Reveal) { Move::Reveal } else { Move::Decline }
        };
        let choice = match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Attack => Some(self.targets(turn).attack().map_or(Move::Decline, Move::Attack)),
            Prompt::Destination(reach) => {
                travel::destination(view, reach, turn.stream).map(Move::Go)
            }
            Prompt::Deck => Some(Move::Draw(travel::deck(view, turn.stream))),
            Prompt::CityHall => self.targets(turn).city_hall(),
            Prompt::Steal => self.targets(turn).steal(),
            Prompt::Loot(victim) => view
                .table
                .gear_of(victim)
                .best()
                .map(|card| Move::Take(victim, card))
                .because("It keeps the card that the paper ranks highest."),
            Prompt::Gift => self.targets(turn).gift(),
            Prompt::Ask(question) => self.targets(turn).question(question).map(Move::Aim),
            Prompt::Demand => Some(self.targets(turn).demand()),
            Prompt::Target(Card::FirstAid) => self.targets(turn).first_aid().map(Move::Aim),
            Prompt::Target(Card::Blessing) => self.targets(turn).patient().map(Move::Aim),
            Prompt::Target(_) => self.targets(turn).victim(Equipment::HolyGrail).map(Move::Aim),
            Prompt::Restore(_) => Some(reveal_if(is_half_down(view)))
                .because("It reveals itself to heal only if it can, and has lost half of its HP."),
            Prompt::Excalibur { target, force } => {
                let fells =
                    |force: u8| view.table.attack_damage(force, target) >= view.hp_left(target);
                Some(reveal_if(fells(force + 2) && !fells(force)))
                    .because("It reveals itself only if the extra damage would fell the target.")
            }
        };
        choice.ok_or_else(no_move)
    }
}

/// Whether half or less of the seat's own HP is left.
fn is_half_down(view: View<'_>) -> bool {
    view.table.damage_of(view.own.me) >= view.hp_left(view.own.me)
}
