//! Turns events into the clues that the [`Bayes`](super::Bayes) estimator weighs.

use turncoat_core::evidence::{Clue, Shape};
use turncoat_core::{Role, Seat, Seats};

use crate::{Area, Card, Event, Faction, SEATS};

/// The number of values that each part of a clue can have.
pub(crate) const SHAPE: Shape = Shape {
    roles: Faction::ALL.len(),
    contexts: Context::COUNT,
    // There are four responses and only three decks.
    acts: Response::COUNT,
    kinds: Interaction::COUNT * Familiarity::COUNT,
    targets: Faction::ALL.len(),
};

/// A situation in which what a player does says something about their faction.
#[derive(Clone, Copy)]
enum Context {
    /// The player chooses a deck at the Black Mist.
    ChoosingDeck,
    /// The player has been handed a reasoning card, and gives a [`Response`].
    Questioned,
}

impl Context {
    const COUNT: usize = Self::Questioned as usize + 1;
}

/// What everyone sees happen to the receiver of a reasoning card.
#[derive(Clone, Copy)]
enum Response {
    /// Nothing visible happened to the receiver.
    Nothing,
    /// The receiver took 1 damage.
    TookOneDamage,
    /// The receiver took 2 damage or more.
    TookMoreDamage,
    /// The receiver was healed, or gave the sender an equipment card.
    HealedOrGaveCard,
}

impl Response {
    const COUNT: usize = Self::HealedOrGaveCard as usize + 1;

    /// Reads the response of `receiver` from the first event after they were handed the card.
    fn of(receiver: Seat, event: &Event) -> Self {
        match *event {
            Event::Damage { seat, from, to } if seat == receiver => match to.saturating_sub(from) {
                0 => Self::HealedOrGaveCard,
                1 => Self::TookOneDamage,
                _ => Self::TookMoreDamage,
            },
            Event::Passed { from, .. } if from == receiver => Self::HealedOrGaveCard,
            _ => Self::Nothing,
        }
    }
}

/// Something that one player chooses to do to another.
#[derive(Clone, Copy)]
enum Interaction {
    /// The player attacks someone other than their last target.
    Attack,
    /// The player attacks the same target as last time.
    AttackAgain,
    /// The player hurts the target at City Hall or with a card.
    Hurt,
    /// The player heals the target at City Hall or with a card.
    Heal,
    /// The player hands the target a reasoning card.
    Ask,
}

impl Interaction {
    const COUNT: usize = Self::Ask as usize + 1;
}

/// How much a player may know about their target. A choice says more when it is better informed.
#[derive(Clone, Copy)]
enum Familiarity {
    /// The player has learned nothing about the target directly.
    Stranger,
    /// The player has handed the target a reasoning card.
    Questioned,
    /// The target's character is face up.
    Revealed,
}

impl Familiarity {
    const COUNT: usize = Self::Revealed as usize + 1;
}

/// Finds the clues in a game's events, and remembers what it needs to read the later ones.
pub struct ClueReader {
    /// The players who have not been eliminated.
    alive: Seats,
    /// The players whose characters are face up.
    revealed: Seats,
    /// The area of the player whose turn it is.
    current_area: Option<Area>,
    /// For each seat, the players whom it has handed a reasoning card.
    questioned_by: [Seats; SEATS],
    /// For each seat, the player whom it attacked last.
    last_target: [Option<Seat>; SEATS],
    /// The player who has just been handed a reasoning card. The next event shows their response.
    responder: Option<Seat>,
}

impl ClueReader {
    /// Creates a reader for a game that has just been dealt.
    pub(crate) fn new() -> Self {
        Self {
            alive: Seats::all(SEATS),
            revealed: Seats::NONE,
            current_area: None,
            questioned_by: [Seats::NONE; SEATS],
            last_target: [None; SEATS],
            responder: None,
        }
    }

    /// Calls `found` with each clue in `event`, which must be the next event of the game.
    pub(crate) fn read(&mut self, event: &Event, found: &mut dyn FnMut(Clue)) {
        if let Some(by) = self.responder.take() {
            let response = Response::of(by, event);
            found(Clue::Act { by, context: Context::Questioned as usize, act: response as usize });
        }
        match *event {
            Event::Moved { area, .. } => self.current_area = Some(area),
            Event::Drew { seat, deck, .. } if self.current_area == Some(Area::BlackMist) => {
                let context = Context::ChoosingDeck as usize;
                found(Clue::Act { by: seat, context, act: deck as usize });
            }
            Event::Asked { by, to, .. } => {
                self.report(Interaction::Ask, by, to, found);
                self.questioned_by[by.index()] = self.questioned_by[by.index()].with(to);
                self.responder = Some(to);
            }
            Event::Attacked { by, at, .. } => {
                let is_repeat = self.last_target[by.index()] == Some(at);
                self.last_target[by.index()] = Some(at);
                let attack = if is_repeat { Interaction::AttackAgain } else { Interaction::Attack };
                self.report(attack, by, at, found);
            }
            Event::Petitioned { by, at, heals: true }
            | Event::Aimed { by, at, card: Card::Blessing } => {
                self.report(Interaction::Heal, by, at, found);
            }
            // First Aid can help or harm its target, so it is no clue.
            Event::Aimed { card: Card::FirstAid, .. } => {}
            Event::Petitioned { by, at, heals: false } | Event::Aimed { by, at, .. } => {
                self.report(Interaction::Hurt, by, at, found);
            }
            Event::Revealed { seat, .. } => self.revealed = self.revealed.with(seat),
            Event::Eliminated { seat } => self.alive = self.alive.without(seat),
            _ => {}
        }
    }

    /// Reports the clue that `by` chose `at` as a target, unless they chose themselves.
    fn report(&self, interaction: Interaction, by: Seat, at: Seat, found: &mut dyn FnMut(Clue)) {
        if at == by {
            return;
        }
        let familiarity = if self.revealed.contains(at) {
            Familiarity::Revealed
        } else if self.questioned_by[by.index()].contains(at) {
            Familiarity::Questioned
        } else {
            Familiarity::Stranger
        };
        let kind = interaction as usize * Familiarity::COUNT + familiarity as usize;
        found(Clue::Aim { by, kind, at, among: self.alive.without(by) });
    }
}
