//! What happens in a game, and who sees it.

use turncoat_core::Seat;

use crate::{Card, Cell, Goal, Placement, PlacementEffect, Tile, Tool, Tools};

/// The public record of one turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TurnRecord {
    /// The player whose turn it was.
    pub seat: Seat,
    /// What the player did.
    pub act: Act,
}

/// What all players see of a move. The values of f are those of [`Evaluation`](crate::Evaluation).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act {
    /// The player laid a path card, with this effect on the tunnel.
    Laid(Placement, PlacementEffect),
    /// The player broke this tool of this seat.
    Broke(Seat, Tool),
    /// The player mended this tool of this seat, with the card that shows this set of tools.
    Repaired(Seat, Tool, Tools),
    /// The player removed a path card with a rockfall.
    Removed {
        /// The cell in which the card lay.
        cell: Cell,
        /// The value of f before the rockfall.
        before: u8,
        /// The value of f after the rockfall.
        after: u8,
    },
    /// The player looked at this goal, and said whether it is the gold or else said nothing.
    Mapped(Goal, Option<bool>),
    /// The player discarded a card face down, while f had this value.
    Passed(u8),
}

/// One thing that happened in a game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// A player took a turn.
    Did(TurnRecord),
    /// The tunnel reached this goal, which now lies face up as this tile. The gold is
    /// [`Tile::CROSS`].
    Turned(Goal, Tile),
    /// This player saw on a map whether this goal is the gold. Nobody else sees the event.
    Saw(Seat, Goal, bool),
    /// This player discarded this card. Nobody else sees the event.
    Discarded(Seat, Card),
    /// This player drew this card. Nobody else sees the event.
    Drew(Seat, Card),
}

impl Event {
    /// Whether `observer` sees this event.
    #[inline]
    pub(crate) fn is_seen_by(self, observer: Seat) -> bool {
        match self {
            Self::Did(_) | Self::Turned(..) => true,
            Self::Saw(seat, ..) | Self::Discarded(seat, _) | Self::Drew(seat, _) => {
                seat == observer
            }
        }
    }
}
