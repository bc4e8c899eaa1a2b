//! The full state of a game, secrets included, and the rules that change it.

mod attack;
mod cards;
mod damage;
mod turn;

#[cfg(test)]
mod conformance;
#[cfg(test)]
pub(crate) mod fixture;
#[cfg(test)]
mod tests;

use turncoat_core::{Belief, Events, Game, IllegalMove, Seat, Seats, Stream};

use crate::pile::Pile;
use crate::{
    Area, Character, Deck, Event, Faction, Gear, Move, Notes, PrivateState, Prompt, PublicState,
    Rules, SEATS, View,
};

/// Where the game reports its events.
type Log = Events<Event>;

/// The next thing that the game does by itself, without a player's decision.
#[derive(Clone, Copy)]
enum Step {
    /// The active player rolls the dice to move.
    Roll,
    /// The active player enters this area and does what it says.
    Enter(Area),
    /// The area's effect is over. The game eliminates whom it must, and goes on to the attack.
    AfterArea,
    /// The attacker takes equipment from the players whom the attack eliminated.
    Loot,
    /// The turn passes to the next player.
    EndTurn,
    /// The game stops, because a player must decide or because it is over.
    Halt,
}

/// A game of Shadow Raiders, from the deal to its end.
///
/// It holds every secret, so only a referee should have it. Play it through the [`Game`] trait.
#[derive(Clone, PartialEq)]
pub struct Raiders {
    /// What all players can see.
    public: PublicState,
    /// What only each seat knows.
    private: [PrivateState; SEATS],
    /// The HP of each seat's character.
    hp: [u8; SEATS],
    /// The cards of each deck, in the order of [`Deck::ALL`].
    piles: [Pile; Deck::ALL.len()],
    /// The source of every roll of the dice and every card drawn.
    dice: Stream,
    /// The player who must decide, or `None` once the game is over.
    decider: Option<Seat>,
    /// The active player's position in the order of turns.
    turn_position: usize,
    /// Whether the active player has drawn Sealed Wisdom, and so takes another turn.
    has_extra_turn: bool,
    /// The players whose damage has reached their HP. They are eliminated together, when the
    /// current card or attack is over.
    to_eliminate: Seats,
    /// The players whom the current attack has eliminated, and whose equipment is still unclaimed.
    to_loot: Seats,
    /// The winners, of whom there are none until the game is over.
    winners: Seats,
}

impl Raiders {
    /// The character that `seat` was dealt.
    pub fn character(&self, seat: Seat) -> Character {
        self.private[seat.index()].character
    }

    /// Sets up a game with these characters and this order of turns, before the first roll.
    fn set_up(
        rules: Rules,
        characters: [Character; SEATS],
        order: [Seat; SEATS],
        dice: Stream,
    ) -> Self {
        let public = PublicState {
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
        let private = std::array::from_fn(|index| {
            let me = Seat(index as u8);
            let character = characters[index];
            PrivateState { me, character, notes: Notes::at_deal(me, character), prompt: None }
        });
        Self {
            public,
            private,
            hp: characters.map(|character| rules.hp(character)),
            piles: Deck::ALL.map(|deck| Pile::new(deck, rules)),
            dice,
            decider: None,
            turn_position: 0,
            has_extra_turn: false,
            to_eliminate: Seats::NONE,
            to_loot: Seats::NONE,
            winners: Seats::NONE,
        }
    }

    /// The players of `faction`, living or not.
    pub(crate) fn members(&self, faction: Faction) -> Seats {
        self.seats().such_that(|seat| self.role(seat) == faction)
    }

    /// Stops waiting for the decider, and returns the prompt that they were given.
    #[inline]
    fn take_prompt(&mut self) -> Option<Prompt> {
        let seat = self.decider.take()?;
        self.private[seat.index()].prompt.take()
    }
}

/// Deals two Raiders, two Shadows and a Citizen, of which the first seats get the factions `fixed`.
///
/// With none fixed, the first seat is a Raider or a Shadow, like the paper's subject.
fn deal_characters(fixed: &[Faction], stream: &mut Stream) -> [Character; SEATS] {
    let mut raiders = [Character::Emi, Character::Felix, Character::Gordon];
    let mut shadows = [Character::Ulrich, Character::Vampire, Character::Werewolf];
    stream.shuffle(&mut raiders);
    stream.shuffle(&mut shadows);
    let citizen = [Character::Alice, Character::Daniel][stream.below(2)];
    let mut characters = [raiders[0], shadows[0], citizen, raiders[1], shadows[1]];

    // This is drawn even if it goes unused, so that fixing a faction leaves later draws alone.
    let subject_faction = [Faction::Raider, Faction::Shadow][stream.below(2)];
    let first_factions = if fixed.is_empty() { &[subject_faction] } else { fixed };
    stream.deal(&mut characters, first_factions, |character| character.faction());
    characters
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
        let mut order = std::array::from_fn(|index| Seat(index as u8));
        chance.shuffle(&mut order);
        let mut game = Self::set_up(*rules, characters, order, chance);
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
        self.public.round
    }

    #[inline]
    fn view(&self, seat: Seat) -> View<'_> {
        View { table: &self.public, own: &self.private[seat.index()] }
    }

    fn legal_moves(view: View<'_>, moves: &mut Vec<Move>) {
        view.list_moves(moves);
    }

    #[inline]
    fn apply(&mut self, choice: Move, log: &mut Log) -> Result<(), IllegalMove> {
        let seat = self.decider.ok_or(IllegalMove)?;
        if !self.view(seat).allows(choice) {
            return Err(IllegalMove);
        }
        let prompt = self.take_prompt().ok_or(IllegalMove)?;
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

    /// As in the paper, an unknown player is equally likely to be of any faction that is possible.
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
