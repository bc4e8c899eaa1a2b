//! The moves that a player can make.

use turncoat_core::Seat;

use crate::{Card, Cell, Goal, Placement, Tool, Tools};

/// One decision of a player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Lays a path card.
    Lay(Placement),
    /// Breaks this tool of another player.
    Break(Seat, Tool),
    /// Mends this tool of any player, with the repair card that shows this set of tools.
    Repair(Seat, Tool, Tools),
    /// Removes the path card that was laid in this cell.
    Rockfall(Cell),
    /// Looks at this face-down goal. The same player must then make a [`Move::Say`].
    Map(Goal),
    /// Says, truly or not, whether the goal just looked at is the gold. `None` says nothing.
    Say(Option<bool>),
    /// Passes, and discards this card face down.
    Discard(Card),
}

impl Move {
    /// The card that the move takes from the player's hand. Only [`Move::Say`] takes none.
    #[inline]
    pub const fn card(self) -> Option<Card> {
        match self {
            Self::Lay(placement) => Some(Card::Path(placement.tile.upright())),
            Self::Break(_, tool) => Some(Card::Break(tool)),
            Self::Repair(.., tools) => Some(Card::Repair(tools)),
            Self::Rockfall(_) => Some(Card::Rockfall),
            Self::Map(_) => Some(Card::Map),
            Self::Discard(card) => Some(card),
            Self::Say(_) => None,
        }
    }
}
