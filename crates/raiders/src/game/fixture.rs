//! Games that tests set up by hand.

use turncoat_core::{Events, Game, Seat, Stream};

use super::{Raiders, Step};
use crate::Character::{Alice, Emi, Felix, Ulrich, Vampire};
use crate::{Card, Character, Equipment, Event, Move, Prompt, PublicState, Rules};

// The seats of a game from `game_with`. Emi and Felix are the Raiders, and Ulrich and the Vampire
// are the Shadows.
pub const EMI: Seat = Seat(0);
pub const FELIX: Seat = Seat(1);
pub const ULRICH: Seat = Seat(2);
pub const VAMPIRE: Seat = Seat(3);
pub const CITIZEN: Seat = Seat(4);

/// A game before its first roll, in which the players take turns in the order of their seats.
pub fn game_with(rules: Rules, citizen: Character) -> Raiders {
    let order = [EMI, FELIX, ULRICH, VAMPIRE, CITIZEN];
    Raiders::set_up(rules, [Emi, Felix, Ulrich, Vampire, citizen], order, Stream::new(1))
}

/// A game under the paper's modified rules, with Alice as the Citizen.
pub fn modified_game() -> Raiders {
    game_with(Rules::default(), Alice)
}

impl Raiders {
    pub(crate) fn public_mut(&mut self) -> &mut PublicState {
        &mut self.public
    }

    /// Sets the damage of `seat`, without eliminating it.
    pub(crate) fn put_damage(&mut self, seat: Seat, damage: u8) {
        self.public.damage[seat.index()] = damage;
    }

    /// Gives `seat` these equipment cards.
    pub(crate) fn equip(&mut self, seat: Seat, cards: &[Equipment]) {
        for &card in cards {
            self.public.gear[seat.index()].add(card);
        }
    }

    /// Turns the characters of `seats` face up.
    pub(crate) fn reveal_all(&mut self, seats: &[Seat]) {
        for &seat in seats {
            self.reveal(seat, &mut Events::muted());
        }
    }

    /// Makes it the turn of `seat`, and drops any decision that the game was waiting for.
    fn force_turn(&mut self, seat: Seat) {
        self.public.active = seat;
        self.turn_position = seat.index();
        self.take_prompt();
    }

    /// Makes it the turn of `seat`, who must answer `prompt`.
    pub(crate) fn force_prompt(&mut self, seat: Seat, prompt: Prompt) {
        self.force_turn(seat);
        self.prompt_active(prompt);
    }

    /// Makes it the turn of `seat`, who draws `card`, and plays on to the next decision.
    pub(crate) fn force_draw(&mut self, seat: Seat, card: Card) {
        self.force_turn(seat);
        let next = self.resolve(card, &mut Events::muted());
        self.run(next, &mut Events::muted());
    }

    /// Makes a legal move and returns its events. If the move ends the turn, the next turn does not
    /// begin, so that its dice cannot change what a test looks at.
    pub(crate) fn play(&mut self, choice: Move) -> Vec<Event> {
        let seat = self.decider.unwrap();
        assert!(self.view(seat).allows(choice));
        let prompt = self.take_prompt().unwrap();
        let mut log = Events::recording();
        match self.answer(seat, prompt, choice, &mut log) {
            Step::Loot => {
                self.loot(&mut log);
            }
            Step::EndTurn => {}
            next => self.run(next, &mut log),
        }
        log.as_slice().to_vec()
    }
}
