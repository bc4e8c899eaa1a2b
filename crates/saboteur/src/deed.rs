//! What happens, as the table sees it.

use turncoat_core::Seat;

use crate::{Appraisal, Card, Cell, Goal, Placement, Tile, Tool, Tools};

/// One turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Deed {
    /// Whose it was.
    pub seat: Seat,
    /// What they did.
    pub act: Act,
}

/// A move, less its secrets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act {
    /// A path card was laid.
    Laid(Placement, Appraisal),
    /// This player's tool was broken.
    Broke(Seat, Tool),
    /// This player's tool was mended, with the card that shows these tools.
    Repaired(Seat, Tool, Tools),
    /// A rockfall took a card away.
    Removed {
        /// From where.
        cell: Cell,
        /// f before.
        before: u8,
        /// f after.
        after: u8,
    },
    /// A goal was looked at, and said to be the gold or not.
    Mapped(Goal, Option<bool>),
    /// A card was put away unseen, at this f.
    Passed(u8),
}

/// One thing that happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A turn was taken.
    Did(Deed),
    /// A goal was turned over, and lies as this tile; a cross is the gold.
    Turned(Goal, Tile),
    /// For this seat only: whether the goal on its map is the gold.
    Saw(Seat, Goal, bool),
    /// For this seat only: the card that it put away.
    Discarded(Seat, Card),
    /// For this seat only: the card that it drew.
    Drew(Seat, Card),
}

impl Event {
    /// Whether `seat` sees it.
    #[inline]
    pub(crate) fn is_seen_by(self, seat: Seat) -> bool {
        match self {
            Self::Did(_) | Self::Turned(..) => true,
            Self::Saw(own, ..) | Self::Discarded(own, _) | Self::Drew(own, _) => own == seat,
        }
    }
}
