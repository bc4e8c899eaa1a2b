//! The things that a player can be seen to do.

use crate::{Seat, Seats};

/// One thing that a player was seen to do, and that may hint at its role.
///
/// A game numbers its own contexts, acts and kinds from 0, within its [`Shape`](super::Shape).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clue {
    /// The player chose what to do, such as whether to attack.
    Act {
        /// The player who chose.
        by: Seat,
        /// The situation in which the player chose.
        context: usize,
        /// What the player did.
        act: usize,
    },
    /// The player chose a target, such as whom to vote for.
    Aim {
        /// The player who chose.
        by: Seat,
        /// What was done to the target.
        kind: usize,
        /// The target that was chosen.
        at: Seat,
        /// The targets that could have been chosen.
        among: Seats,
    },
}

impl Clue {
    /// Returns the player who made the choice.
    pub fn by(self) -> Seat {
        match self {
            Self::Act { by, .. } | Self::Aim { by, .. } => by,
        }
    }
}
