//! What kasuka remembers during one game.

use std::collections::VecDeque;

use turncoat_core::{Seat, Seats};

use crate::{Sentence, Statement, View};

/// What kasuka remembers during one game, in a village of any size.
#[derive(Default)]
pub(super) struct Memory {
    /// Whether it is a wolf that claims to be the seer.
    pub bluffs: bool,
    /// The last day on which it talked or voted.
    today: u8,
    /// What it has yet to say today, oldest first.
    pub unsaid: VecDeque<Sentence>,
    /// Everyone who has ever claimed to be the seer, whatever they have claimed since.
    pub seer_claimants: Seats,
    /// The player whom it means to vote for.
    pub vote: Option<Seat>,
    /// Whether it has declared its true role today, for a power play.
    pub has_declared_itself: bool,
    /// What it remembers only in a large village.
    pub large: LargeVillageMemory,
}

/// What kasuka remembers only in a large village.
#[derive(Default)]
pub(super) struct LargeVillageMemory {
    /// The three players whom it named as suspects this morning.
    pub named_suspects: Seats,
    /// For a bodyguard, everyone whom it has saved. For a wolf, whoever survived last night's
    /// attack.
    pub saved: Seats,
    /// The number of players who had been killed when it last guarded or attacked.
    pub killed_before_night: Option<usize>,
    /// The players about whom it has made up a report.
    pub reported: Seats,
    /// The players whom it has falsely reported as wolves.
    pub blacks: Seats,
    /// The player whom it means to attack tonight.
    pub attack_target: Option<Seat>,
    /// The last day on which it whispered.
    pub whispered_on: Option<u8>,
}

impl Memory {
    /// Queues a statement.
    pub fn say(&mut self, statement: Statement) {
        self.unsaid.push_back(Sentence::State(statement));
    }

    /// Queues a request to `addressee`, or to everyone, to vote for `target`.
    pub fn request_vote(&mut self, addressee: Option<Seat>, target: Seat) {
        self.unsaid.push_back(Sentence::Request(addressee, Statement::Vote(target)));
    }

    /// Takes the oldest sentence out of the queue, or gives Skip.
    pub fn next_sentence(&mut self) -> Sentence {
        self.unsaid.pop_front().unwrap_or(Sentence::Skip)
    }

    /// Sets its vote, and returns whether that is a change.
    pub fn change_vote(&mut self, vote: Option<Seat>) -> bool {
        std::mem::replace(&mut self.vote, vote) != vote
    }

    /// Forgets yesterday's plans if a new day has begun, and returns whether one has.
    pub fn start_day_if_new(&mut self, view: View<'_>) -> bool {
        if self.today == view.village.day {
            return false;
        }
        self.today = view.village.day;
        self.unsaid.clear();
        self.vote = None;
        self.has_declared_itself = false;
        true
    }
}
