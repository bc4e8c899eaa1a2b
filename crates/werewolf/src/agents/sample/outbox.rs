//! Sentences waiting to be said.

use std::collections::VecDeque;

use turncoat_core::Seat;

use crate::{Role, Sentence, Statement, Transcript};

#[derive(Default)]
pub(super) struct Outbox {
    waiting: VecDeque<Sentence>,
    /// Today's requests, waiting or said.
    requested: Vec<Sentence>,
}

impl Outbox {
    pub fn clear(&mut self) {
        self.waiting.clear();
        self.requested.clear();
    }

    /// The oldest sentence, or Skip. The sample player never says Over itself.
    pub fn next(&mut self) -> Sentence {
        self.waiting.pop_front().unwrap_or(Sentence::Skip)
    }

    /// Queues `new` in place of whatever it takes back, unless it is waiting already.
    pub fn state(&mut self, new: Statement) {
        if self.waiting.contains(&Sentence::State(new)) {
            return;
        }
        self.waiting.retain(|&waiting| match (waiting, new) {
            (Sentence::State(Statement::Vote(_)), Statement::Vote(_))
            | (Sentence::State(Statement::Attack(_)), Statement::Attack(_)) => false,
            (Sentence::State(Statement::Estimate(old, _)), Statement::Estimate(seat, _))
            | (Sentence::State(Statement::ComingOut(old, _)), Statement::ComingOut(seat, _)) => {
                old != seat
            }
            _ => true,
        });
        self.waiting.push_back(Sentence::State(new));
    }

    /// Queues an ESTIMATE, behind a reply to every estimate of that seat in the whole game. In a
    /// large village these use up the day's allowance.
    pub fn estimate(&mut self, seat: Seat, role: Role, heard: &Transcript) {
        if self.waiting.contains(&Sentence::State(Statement::Estimate(seat, role))) {
            return;
        }
        for utterance in &heard.said {
            if let Sentence::State(Statement::Estimate(about, guess)) = utterance.sentence
                && about == seat
            {
                self.state(if guess == role { Statement::Agree } else { Statement::Disagree }(
                    utterance.at,
                ));
            }
        }
        self.state(Statement::Estimate(seat, role));
    }

    /// Queues a request once a day. A stale one is never taken back.
    pub fn request(&mut self, to: Option<Seat>, statement: Statement) {
        let request = Sentence::Request(to, statement);
        if !self.requested.contains(&request) {
            self.requested.push(request);
            self.waiting.push_back(request);
        }
    }
}
