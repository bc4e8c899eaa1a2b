//! Hand-built positions for tests.

use turncoat_core::{Events, Game, Seat, Stream};

use super::{Raiders, Step};
use crate::Character::{Emi, Felix, Ulrich, Vampire};
use crate::{Card, Character, Equipment, Event, Move, Prompt, Rules, Table};

pub const EMI: Seat = Seat(0);
pub const FELIX: Seat = Seat(1);
pub const ULRICH: Seat = Seat(2);
pub const VAMPIRE: Seat = Seat(3);
pub const CITIZEN: Seat = Seat(4);

/// Two Raiders, two Shadows and `citizen`, in turn order, with Emi to play.
pub fn scene(rules: Rules, citizen: Character) -> Raiders {
    let order = [EMI, FELIX, ULRICH, VAMPIRE, CITIZEN];
    Raiders::lay(rules, [Emi, Felix, Ulrich, Vampire, citizen], order, Stream::new(1))
}

impl Raiders {
    pub(crate) fn table_mut(&mut self) -> &mut Table {
        &mut self.table
    }

    pub(crate) fn equip(&mut self, seat: Seat, cards: &[Equipment]) {
        cards.iter().for_each(|&card| self.table.gear[seat.index()].add(card));
    }

    pub(crate) fn unmask(&mut self, seats: &[Seat]) {
        seats.iter().for_each(|&seat| self.reveal(seat, &mut Events::muted()));
    }

    /// Makes it the turn of `seat`, deciding `prompt`.
    pub(crate) fn pose(&mut self, seat: Seat, prompt: Prompt) {
        (self.table.active, self.place) = (seat, seat.index());
        self.take_prompt();
        self.ask(prompt);
    }

    /// Makes it the turn of `seat`, who has just drawn `card`.
    pub(crate) fn give_card(&mut self, seat: Seat, card: Card) {
        (self.table.active, self.place) = (seat, seat.index());
        self.take_prompt();
        let next: Step = self.resolve(card, &mut Events::muted());
        self.run(next, &mut Events::muted());
    }

    /// Makes a move, and stops before the next turn's dice can disturb the table.
    pub(crate) fn play(&mut self, choice: Move) -> Vec<Event> {
        assert!(self.view(self.decider.unwrap()).allows(choice));
        let (seat, prompt) = self.take_prompt().unwrap();
        let mut log = Events::recording();
        match self.answer(seat, prompt, choice, &mut log) {
            Step::Loot => drop(self.loot(&mut log)),
            Step::EndTurn => {}
            next => self.run(next, &mut log),
        }
        log.as_slice().to_vec()
    }
}
