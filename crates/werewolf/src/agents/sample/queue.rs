//! The sentences that a sample player is waiting to say.

use std::collections::VecDeque;

use turncoat_core::Seat;

use crate::{Role, Sentence, Statement, Transcript};

/// A queue of sentences, in which a new statement replaces any that it takes back.
#[derive(Default)]
pub(super) struct SpeechQueue {
    /// The sentences that have not been said yet, oldest first.
    waiting: VecDeque<Sentence>,
    /// Today's requests, whether they are waiting or have been said.
    requests: Vec<Sentence>,
}

impl SpeechQueue {
    /// Empties the queue for a new day.
    pub fn clear(&mut self) {
        self.waiting.clear();
        self.requests.clear();
    }

    /// Takes out the oldest sentence, or gives Skip. The sample player never says Over itself.
    pub fn pop(&mut self) -> Sentence {
        self.waiting.pop_front().unwrap_or(Sentence::Skip)
    }

    /// Queues `statement` in place of any that it takes back, unless it is waiting already.
    pub fn push_statement(&mut self, statement: Statement) {
        if self.waiting.contains(&Sentence::State(statement)) {
            return;
        }
        self.waiting.retain(|&waiting| !takes_back(statement, waiting));
        self.waiting.push_back(Sentence::State(statement));
    }

    /// Queues an estimate that `seat` has `role`, behind a reply to every estimate of that seat in
    /// the whole game's `talk`. In a large village these replies use up the day's utterances.
    pub fn push_estimate(&mut self, seat: Seat, role: Role, talk: &Transcript) {
        let estimate = Statement::Estimate(seat, role);
        if self.waiting.contains(&Sentence::State(estimate)) {
            return;
        }
        for utterance in &talk.said {
            if let Sentence::State(Statement::Estimate(about, estimated_role)) = utterance.sentence
                && about == seat
            {
                let reply = if estimated_role == role {
                    Statement::Agree(utterance.at)
                } else {
                    Statement::Disagree(utterance.at)
                };
                self.push_statement(reply);
            }
        }
        self.push_statement(estimate);
    }

    /// Queues a request, unless the same one has been queued today. It is never taken back.
    pub fn push_request(&mut self, addressee: Option<Seat>, statement: Statement) {
        let request = Sentence::Request(addressee, statement);
        if !self.requests.contains(&request) {
            self.requests.push(request);
            self.waiting.push_back(request);
        }
    }
}

/// Whether saying `new` takes back the `old` sentence.
#[inline]
fn takes_back(new: Statement, old: Sentence) -> bool {
    use Statement::{Attack, ComingOut, Estimate, Vote};

    let Sentence::State(old) = old else { return false };
    match (new, old) {
        (Vote(_), Vote(_)) | (Attack(_), Attack(_)) => true,
        (Estimate(new_seat, _), Estimate(old_seat, _))
        | (ComingOut(new_seat, _), ComingOut(old_seat, _)) => new_seat == old_seat,
        _ => false,
    }
}
