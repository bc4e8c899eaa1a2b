//! A round of votes: cast, or only declared in talk.

use turncoat_core::{Seat, Seats};

/// Who is voting for whom.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ballots {
    /// For each target, its backers.
    backers: [Seats; Seat::MAX],
    named: Seats,
    choices: [Option<Seat>; Seat::MAX],
}

impl Ballots {
    /// Records a vote, in place of any earlier one by `voter`.
    pub fn cast(&mut self, voter: Seat, target: Seat) {
        if let Some(earlier) = self.choices[voter.index()].replace(target) {
            let left = self.backers(earlier).without(voter);
            self.backers[earlier.index()] = left;
            if left.is_empty() {
                self.named = self.named.without(earlier);
            }
        }
        self.backers[target.index()] = self.backers(target).with(voter);
        self.named = self.named.with(target);
    }

    /// Who voted for `target`.
    #[inline]
    pub fn backers(&self, target: Seat) -> Seats {
        self.backers[target.index()]
    }

    /// Whom `voter` voted for.
    pub fn choice_of(&self, voter: Seat) -> Option<Seat> {
        self.choices.get(voter.index()).copied().flatten()
    }

    /// Those of `among` with the most votes; nobody if none of them has one.
    pub fn leaders(&self, among: Seats) -> Seats {
        (self.named & among).best_by(|target| self.backers(target).len())
    }
}
