//! Driving a game by hand, for tests.

use turncoat_core::{Events, Game, Seat, Stream};

use super::Werewolf;
use crate::{Cast, Event, Move, Prompt, Role, Rules, Sentence};

/// A game and everything that has happened in it.
pub struct Script {
    pub game: Werewolf,
    pub log: Events<Event>,
}

impl Script {
    /// These roles in this order, under the contest's rules as changed by `tweak`.
    pub fn new(roles: &[Role], key: u64, tweak: impl FnOnce(&mut Rules)) -> Self {
        let count = |wanted: &Role| roles.iter().filter(|&role| role == wanted).count() as u8;
        let counts = std::array::from_fn(|at| count(&<Role as turncoat_core::Role>::ALL[at]));
        let mut rules = Rules::contest(Cast::new(counts).unwrap());
        tweak(&mut rules);
        let mut log = Events::recording();
        Self { game: Werewolf::deal(&rules, roles, Stream::new(key), &mut log), log }
    }

    pub fn asked(&self) -> Option<(u8, Prompt)> {
        let seat = self.game.decider()?;
        Some((seat.0, self.game.view(seat).own.prompt?))
    }

    /// Plays until `stop` holds of the next question. Where `answer` gives nothing, a seat says Over
    /// or chooses nobody. Returns the questions asked.
    pub fn until(
        &mut self,
        stop: impl Fn(&Werewolf, Prompt) -> bool,
        mut answer: impl FnMut(u8, Prompt) -> Option<Move>,
    ) -> Vec<(u8, Prompt)> {
        let mut asked = Vec::new();
        while let Some((seat, prompt)) =
            self.asked().filter(|&(_, prompt)| !stop(&self.game, prompt))
        {
            let idle =
                if prompt.is_talk() { Move::Say(Sentence::Over) } else { Move::Choose(None) };
            self.game.apply(answer(seat, prompt).unwrap_or(idle), &mut self.log).unwrap();
            asked.push((seat, prompt));
        }
        asked
    }

    /// Plays up to the dawn of `day`, or the end.
    pub fn until_day(
        &mut self,
        day: u32,
        answer: impl FnMut(u8, Prompt) -> Option<Move>,
    ) -> Vec<(u8, Prompt)> {
        self.until(|game, _| game.round() == day, answer)
    }
}

pub fn choose(seat: u8) -> Option<Move> {
    Some(Move::Choose(Some(Seat(seat))))
}

pub fn say(text: &str) -> Option<Move> {
    Some(Move::Say(text.parse().unwrap()))
}
