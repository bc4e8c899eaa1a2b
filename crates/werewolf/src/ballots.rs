//! One round of votes, whether they are cast or only declared in talk.

use turncoat_core::{Seat, Seats};

/// Who is voting for whom.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ballots {
    /// For each target, the seats that vote for it.
    backers: [Seats; Seat::MAX],
    /// The seats that have at least one vote.
    targets: Seats,
    /// For each voter, the seat that it votes for.
    choices: [Option<Seat>; Seat::MAX],
}

impl Ballots {
    /// Records a vote, in place of any earlier one by `voter`.
    pub fn cast(&mut self, voter: Seat, target: Seat) {
        if let Some(earlier_target) = self.choices[voter.index()].replace(target) {
            let remaining_backers = self.backers(earlier_target).without(voter);
            self.backers[earlier_target.index()] = remaining_backers;
            if remaining_backers.is_empty() {
                self.targets = self.targets.without(earlier_target);
            }
        }
        self.backers[target.index()] = self.backers(target).with(voter);
        self.targets = self.targets.with(target);
    }

    /// The seats that voted for `target`.
    #[inline]
    pub fn backers(&self, target: Seat) -> Seats {
        self.backers[target.index()]
    }

    /// The seat that `voter` voted for, if it has voted.
    pub fn choice_of(&self, voter: Seat) -> Option<Seat> {
        self.choices.get(voter.index()).copied().flatten()
    }

    /// The members of `among` who have the most votes, or nobody if none of them has a vote.
    pub fn leaders(&self, among: Seats) -> Seats {
        (self.targets & among).best_by(|target| self.backers(target).len())
    }
}
