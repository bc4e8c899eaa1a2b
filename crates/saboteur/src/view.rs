//! What lies open on the table, and what one seat knows besides.

use arrayvec::ArrayVec;
use turncoat_core::{Seat, Seats};

use crate::{Board, CARDS, Card, Deed, Dwarf, Goal, Rules, SEATS, Tile, Tools};

/// Everything that all players can see.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// The rules in force.
    pub rules: Rules,
    /// The order of turns.
    pub order: ArrayVec<Seat, SEATS>,
    /// The times round the table, from 1.
    pub round: u32,
    /// Whose turn it is; nobody's once the game is over.
    pub active: Option<Seat>,
    /// The goal that the active player has just looked at, and has yet to speak of.
    pub looking: Option<Goal>,
    /// The tunnel.
    pub board: Board,
    /// Each seat's broken tools.
    pub broken: [Tools; SEATS],
    /// The cards left to draw.
    pub pile: u8,
    /// Every turn so far.
    pub log: ArrayVec<Deed, CARDS>,
}

impl Table {
    /// Everyone.
    #[inline]
    pub fn seats(&self) -> Seats {
        Seats::all(self.rules.players())
    }

    /// The broken tools of `seat`.
    #[inline]
    pub fn broken_of(&self, seat: Seat) -> Tools {
        self.broken.get(seat.index()).copied().unwrap_or_default()
    }

    /// Who has a broken tool.
    #[inline]
    pub fn stopped(&self) -> Seats {
        self.seats().such_that(|seat| self.broken_of(seat) != Tools::NONE)
    }
}

/// What only one seat knows.
#[derive(Clone, Debug, PartialEq)]
pub struct Private {
    /// The seat.
    pub me: Seat,
    /// Its role.
    pub role: Dwarf,
    /// Its cards.
    pub hand: ArrayVec<Card, 6>,
    /// For each goal that it has looked at, whether that is the gold.
    pub seen: [Option<bool>; 3],
}

/// What one seat knows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View<'a> {
    /// What everyone sees.
    pub table: &'a Table,
    /// What only this seat does.
    pub own: &'a Private,
}

impl View<'_> {
    /// The other players.
    #[inline]
    pub fn others(&self) -> Seats {
        self.table.seats().without(self.own.me)
    }

    /// Whether the seat's tools are whole.
    #[inline]
    pub fn can_dig(&self) -> bool {
        self.table.broken_of(self.own.me) == Tools::NONE
    }

    /// The path cards in its hand.
    #[inline]
    pub fn tiles(&self) -> impl Iterator<Item = Tile> + Clone {
        self.own.hand.iter().filter_map(|card| card.tile())
    }

    /// Whether it holds the path card that can lie as `tile`.
    #[inline]
    pub fn holds(&self, tile: Tile) -> bool {
        self.own.hand.contains(&Card::Path(tile.upright()))
    }
}
