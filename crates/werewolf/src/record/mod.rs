//! The record of a finished game.

mod log;

use std::collections::BTreeMap;

use turncoat_core::{Game, Seat, Seats};

use crate::{Event, Role, Werewolf};

/// Everything that happened in one game, secrets included.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    /// The name of the player in each seat. Several seats may have the same name.
    pub names: Vec<String>,
    /// The role of each seat.
    pub roles: Vec<Role>,
    /// Every event, from the first dawn on.
    pub events: Vec<Event>,
    /// The full text of each utterance that says more than its [`Sentence`](crate::Sentence) can
    /// hold. The key is the index of the utterance in `events`.
    pub texts: BTreeMap<usize, String>,
    /// Each seer that was killed, and the player whom it divined that night. No event tells of
    /// such a divination, because the seer never learned the result.
    pub last_visits: Vec<(Seat, Seat)>,
}

impl Record {
    /// Makes the record of `game`, which has ended after these `events`.
    pub fn of(game: &Werewolf, events: &[Event], names: Vec<String>) -> Self {
        let mut last_visits = Vec::new();
        for event in events {
            if let Event::Dawn { killed: Some(victim), .. } = *event
                && game.role(victim) == Role::Seer
                && let Some(divined) = game.view(victim).own.visited
            {
                last_visits.push((victim, divined));
            }
        }
        Self {
            names,
            roles: game.seats().map(|seat| game.role(seat)).collect(),
            events: events.to_vec(),
            texts: BTreeMap::new(),
            last_visits,
        }
    }

    /// The seats whose role passes `test`.
    pub fn seats(&self, test: impl Fn(Role) -> bool) -> Seats {
        Seats::all(self.roles.len()).such_that(|seat| test(self.roles[seat.index()]))
    }

    /// The seats that won, or nobody if the record stops before the game's end.
    pub fn winners(&self) -> Seats {
        match self.events.last() {
            Some(&Event::Ended { winners }) => winners,
            _ => Seats::NONE,
        }
    }

    /// Whether the village's side won.
    pub fn village_won(&self) -> bool {
        let village_side = self.seats(|role| !role.is_wolf_side());
        !(self.winners() & village_side).is_empty()
    }

    /// Whether the event at `index` is a further sentence of an earlier utterance.
    ///
    /// An utterance that joins several reports has an event for each of them. Those events all
    /// have the same [`Reference`](crate::Reference), and the text is kept with the first.
    pub fn continues_utterance(&self, index: usize) -> bool {
        let Some(Event::Said(utterance)) = self.events.get(index) else { return false };
        let Some((&text_index, _)) = self.texts.range(..=index).next_back() else { return false };
        let Event::Said(first) = &self.events[text_index] else { return false };
        text_index < index && first.at == utterance.at && first.by == utterance.by
    }
}
