//! The rule-based player of Kijima and Yokoyama.

mod movement;
mod relations;
mod targets;

#[cfg(test)]
mod tests;

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::show::names;
use turncoat_core::why::Because;
use turncoat_core::{Agent, Message, Seat, Seats, Turn, no_move, why};

use crate::{Card, Equipment, Move, Prompt, Raiders, View, estimators};
use relations::Relations;
use targets::{TargetChooser, has_lost_half_hp};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("heuristic", "The paper's player"),
    "It hurts whoever seems most like an enemy, and helps whoever seems most like an ally. Its \
     fixed rules come from Kijima and Yokoyama's paper.",
    &[],
);

/// In an experiment, the agent acts on any estimator but the one that only repeats its notes.
pub(super) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Raiders>> {
    let basis = match settings.table("estimator").name("kind") {
        Some(name) if name != estimators::own::ENTRY.choice.name => Basis::Estimator,
        _ => Basis::Notes,
    };
    Box::new(Heuristic::new(basis))
}

/// The rule-based player of Kijima and Yokoyama's section 4.
///
/// It hurts the player who is most likely an enemy, and helps the one who is most likely an ally.
/// It seeks reasoning cards until it knows something about someone, and takes equipment in a fixed
/// order of preference. As the Citizen it works out which side is losing: Alice attacks that side,
/// and Daniel defends it. Where the paper gives no rule, it follows the first author's program
/// (`karen-new/ShadowRaiders`).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heuristic {
    /// How it tells enemies from allies.
    basis: Basis,
}

/// How a [`Heuristic`] player tells its enemies from its allies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Basis {
    /// It takes sides only on what its [`Notes`](crate::Notes) prove, and ignores its estimator.
    /// The four players other than the subject play like this in the paper.
    Notes,
    /// It ranks everyone by its estimator's belief, like the paper's subject.
    Estimator,
}

impl Heuristic {
    /// Creates a player that tells enemies from allies on this `basis`.
    pub fn new(basis: Basis) -> Self {
        Self { basis }
    }

    /// Sorts the other players into enemies and allies, for a decision that needs a target.
    #[inline(always)]
    fn targets<'a>(&self, mut turn: Turn<'a, Raiders>) -> TargetChooser<'a> {
        let view = turn.view;
        let relations = match self.basis {
            Basis::Estimator => Relations::from_belief(view, turn.belief()),
            Basis::Notes => Relations::from_notes(view, turn.stream),
        };
        if why::is_asked() {
            explain_relations(relations.enemies.seats, relations.allies.seats);
        }
        TargetChooser { view, relations, stream: turn.stream }
    }
}

impl Agent<Raiders> for Heuristic {
    fn decide(&mut self, turn: Turn<'_, Raiders>) -> Result<Move, Box<Message>> {
        let view = turn.view;
        let choice = match view.own.prompt.ok_or_else(no_move)? {
            Prompt::Attack => Some(self.targets(turn).attack()),
            Prompt::Destination(reach) => {
                movement::choose_area(view, reach, turn.stream).map(Move::Go)
            }
            Prompt::Deck => Some(Move::Draw(movement::choose_deck(view, turn.stream))),
            Prompt::CityHall => self.targets(turn).city_hall(),
            Prompt::Steal => self.targets(turn).steal(),
            Prompt::Loot(victim) => loot(view, victim),
            Prompt::Gift => self.targets(turn).give_away(),
            Prompt::Ask(question) => self.targets(turn).whom_to_ask(question).map(Move::Aim),
            Prompt::Demand => Some(self.targets(turn).answer_demand()),
            Prompt::Target(Card::FirstAid) => self.targets(turn).first_aid().map(Move::Aim),
            Prompt::Target(Card::Blessing) => self.targets(turn).whom_to_heal().map(Move::Aim),
            Prompt::Target(_) => {
                self.targets(turn).whom_to_hurt(Equipment::HolyGrail).map(Move::Aim)
            }
            Prompt::Restore(_) => Some(reveal_to_heal(view)),
            Prompt::Excalibur { target, force } => Some(reveal_for_excalibur(view, target, force)),
        };
        choice.ok_or_else(no_move)
    }
}

/// Tells a replay whom the player treats as enemies and allies. It is kept out of line, because
/// batches of games never call it.
#[cold]
#[inline(never)]
fn explain_relations(enemies: Seats, allies: Seats) {
    why!(
        "It treats {enemies} as enemies, and {allies} as allies.",
        enemies = names(enemies),
        allies = names(allies)
    );
}

/// Takes the best equipment card of a player whom it has eliminated.
fn loot(view: View<'_>, victim: Seat) -> Option<Move> {
    let best = view.table.gear_of(victim).best();
    best.map(|card| Move::Take(victim, card))
        .because("It keeps the card that the paper ranks highest.")
}

/// Answers a card that offers to heal the player fully in return for revealing itself.
fn reveal_to_heal(view: View<'_>) -> Move {
    why!("It reveals itself to heal only if it can, and has lost half of its HP.");
    if has_lost_half_hp(view) && view.allows(Move::Reveal) { Move::Reveal } else { Move::Decline }
}

/// Answers the offer to add Excalibur's bonus to an attack of this `force`.
fn reveal_for_excalibur(view: View<'_>, target: Seat, force: u8) -> Move {
    why!("It reveals itself only if the extra damage would fell the target.");
    let eliminates = |force: u8| view.table.attack_damage(force, target) >= view.hp_left(target);
    let is_decisive = eliminates(force + Equipment::EXCALIBUR_BONUS) && !eliminates(force);
    if is_decisive && view.allows(Move::Reveal) { Move::Reveal } else { Move::Decline }
}
