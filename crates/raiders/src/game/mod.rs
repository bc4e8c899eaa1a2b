//! The whole truth of a game, and its outside face.

mod attack;
mod cards;
mod harm;
mod turn;

#[cfg(test)]
mod audit;
#[cfg(test)]
pub(crate) mod scene;
#[cfg(test)]
mod tests;

use turncoat_core::{Belief, Events, Game, IllegalMove, Seat, Seats, Stream};

use crate::pile::Pile;
use crate::{
    Character, Deck, Event, Faction, Gear, Move, Notes, Private, Prompt, Rules, SEATS, Table, View,
};
use turn::Step;

type Log = Events<Event>;

/// A game of Shadow Raiders.
#[derive(Clone, PartialEq)]
pub struct Raiders {
    table: Table,
    own: [Private; SEATS],
    hp: [u8; SEATS],
    piles: [Pile; 3],
    dice: Stream,
    /// `None` once the game is over.
    decider: Option<Seat>,
    /// The active player's place in the order of turns.
    place: usize,
    extra_turn: bool,
    /// Whose damage has reached their HP, until the card or attack is over and they are eliminated.
    falling: Seats,
    /// Victims of the current attack whose equipment is still on the table.
    unlooted: Seats,
    winners: Seats,
}

impl Raiders {
    /// The character in `seat`.
    pub fn character(&self, seat: Seat) -> Character {
        self.own[seat.index()].character
    }

    /// A table laid for these characters, before the first roll.
    fn lay(
        rules: Rules,
        characters: [Character; SEATS],
        order: [Seat; SEATS],
        dice: Stream,
    ) -> Self {
        let table = Table {
            rules,
            order,
            round: 1,
            active: order[0],
            alive: Seats::all(SEATS),
            revealed: Seats::NONE,
            guarded: Seats::NONE,
            damage: [0; SEATS],
            areas: [None; SEATS],
            gear: [Gear::default(); SEATS],
        };
        Self {
            table,
            own: std::array::from_fn(|at| {
                let (me, character) = (Seat(at as u8), characters[at]);
                Private { me, character, notes: Notes::at_deal(me, character), prompt: None }
            }),
            hp: characters.map(|character| rules.hp(character)),
            piles: Deck::ALL.map(|deck| Pile::new(deck, rules.uses_every_card())),
            dice,
            decider: None,
            place: 0,
            extra_turn: false,
            falling: Seats::NONE,
            unlooted: Seats::NONE,
            winners: Seats::NONE,
        }
    }

    fn members(&self, faction: Faction) -> Seats {
        self.seats().such_that(|seat| self.role(seat) == faction)
    }

    /// The decision awaited, which is then no longer.
    #[inline]
    fn take_prompt(&mut self) -> Option<(Seat, Prompt)> {
        let seat = self.decider.take()?;
        Some((seat, self.own[seat.index()].prompt.take()?))
    }
}

/// Two Raiders, two Shadows and a Citizen. As in the paper, the subject is not the Citizen
/// unless that is asked for.
fn deal_characters(fixed: &[Faction], stream: &mut Stream) -> [Character; SEATS] {
    let mut raiders = [Character::Emi, Character::Felix, Character::Gordon];
    let mut shadows = [Character::Ulrich, Character::Vampire, Character::Werewolf];
    stream.shuffle(&mut raiders);
    stream.shuffle(&mut shadows);
    let citizen = [Character::Alice, Character::Daniel][stream.below(2)];
    let mut cast = [raiders[0], shadows[0], citizen, raiders[1], shadows[1]];
    let either = [[Faction::Raider, Faction::Shadow][stream.below(2)]];
    stream.deal(&mut cast, if fixed.is_empty() { &either } else { fixed }, |character| {
        character.faction()
    });
    cast
}

impl Game for Raiders {
    type Rules = Rules;
    type Role = Faction;
    type Move = Move;
    type Event = Event;
    type View<'a> = View<'a>;
    type Marks = ();

    fn deal(rules: &Rules, fixed: &[Faction], mut chance: Stream, log: &mut Log) -> Self {
        let characters = deal_characters(fixed, &mut chance);
        let mut order = std::array::from_fn(|at| Seat(at as u8));
        chance.shuffle(&mut order);
        let mut game = Self::lay(*rules, characters, order, chance);
        game.run(Step::Roll, log);
        game
    }

    #[inline]
    fn seats(&self) -> Seats {
        Seats::all(SEATS)
    }

    #[inline]
    fn decider(&self) -> Option<Seat> {
        self.decider
    }

    #[inline]
    fn round(&self) -> u32 {
        self.table.round
    }

    #[inline]
    fn view(&self, me: Seat) -> View<'_> {
        View { table: &self.table, own: &self.own[me.index()] }
    }

    fn legal_moves(view: View<'_>, moves: &mut Vec<Move>) {
        view.list_moves(moves);
    }

    #[inline]
    fn apply(&mut self, choice: Move, log: &mut Log) -> Result<(), IllegalMove> {
        if !self.decider.is_some_and(|seat| self.view(seat).allows(choice)) {
            return Err(IllegalMove);
        }
        let (seat, prompt) = self.take_prompt().ok_or(IllegalMove)?;
        let next = self.answer(seat, prompt, choice, log);
        self.run(next, log);
        Ok(())
    }

    #[inline]
    fn witness(&self, event: &Event, seat: Seat) -> Option<Event> {
        event.seen_by(seat)
    }

    #[inline]
    fn role(&self, seat: Seat) -> Faction {
        self.character(seat).faction()
    }

    #[inline]
    fn winners(&self) -> Seats {
        self.winners
    }

    /// As in the paper, an unknown player is equally likely to be of any faction left open.
    fn blank_belief(view: View<'_>) -> Belief<Faction> {
        let mut belief = Belief::default();
        belief.settle(view.own.me, view.faction());
        if view.faction() == Faction::Citizen {
            for seat in Seats::all(SEATS).without(view.own.me) {
                belief.weigh(seat, |faction| f32::from(faction != Faction::Citizen));
            }
        }
        belief
    }
}
