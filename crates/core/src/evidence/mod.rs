//! Bayes' rule for any game: what players are seen to do, and how likely each role is to do it.

mod deduction;
mod likelihoods;

pub use deduction::{Deduction, Traced};
pub use likelihoods::{Likelihoods, Shape};

use crate::{Seat, Seats};

/// One thing that a player was seen to do. A game numbers its own contexts, acts and kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clue {
    /// A choice of what to do.
    Act {
        /// Who chose.
        by: Seat,
        /// The situation.
        context: usize,
        /// What they did in it.
        act: usize,
    },
    /// A choice of whom to do it to.
    Aim {
        /// Who chose.
        by: Seat,
        /// What was done.
        kind: usize,
        /// To whom.
        at: Seat,
        /// Whom they could have chosen.
        among: Seats,
    },
}

impl Clue {
    /// Whom it is about.
    pub fn by(self) -> Seat {
        let (Self::Act { by, .. } | Self::Aim { by, .. }) = self;
        by
    }
}
