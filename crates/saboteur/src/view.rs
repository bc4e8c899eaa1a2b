//! What all players can see, and what one player knows besides.

use arrayvec::ArrayVec;
use turncoat_core::{Seat, Seats};

use crate::{Board, CARDS, Card, Dwarf, Goal, Rules, SEATS, Tile, Tools, TurnRecord};

/// Everything that all players can see.
#[derive(Clone, Debug, PartialEq)]
pub struct PublicState {
    /// The rules in force.
    pub rules: Rules,
    /// The seats in the order in which they take turns.
    pub order: ArrayVec<Seat, SEATS>,
    /// The number of the current round, counted from 1. Each player has one turn in a round.
    pub round: u32,
    /// The player whose turn it is, or `None` once the game is over.
    pub active: Option<Seat>,
    /// The goal that the active player has just looked at, and has yet to speak of.
    pub looking: Option<Goal>,
    /// The start, the goals and the path cards that have been laid.
    pub board: Board,
    /// The broken tools of each seat.
    pub broken: [Tools; SEATS],
    /// The number of cards that are left to draw.
    pub pile: u8,
    /// Every turn so far, oldest first.
    pub log: ArrayVec<TurnRecord, CARDS>,
}

impl PublicState {
    /// The seats of all players.
    #[inline]
    pub fn seats(&self) -> Seats {
        Seats::all(self.rules.players())
    }

    /// The broken tools of `seat`. A seat that does not exist has none.
    #[inline]
    pub fn broken_of(&self, seat: Seat) -> Tools {
        self.broken.get(seat.index()).copied().unwrap_or_default()
    }

    /// The players who have a broken tool, and so cannot lay path cards.
    #[inline]
    pub fn stopped(&self) -> Seats {
        self.seats().such_that(|seat| self.broken_of(seat) != Tools::NONE)
    }
}

/// What only one player knows.
#[derive(Clone, Debug, PartialEq)]
pub struct PrivateState {
    /// The player's seat.
    pub me: Seat,
    /// The player's role.
    pub role: Dwarf,
    /// The player's cards, of which there are six at most.
    pub hand: ArrayVec<Card, { Rules::MAX_HAND }>,
    /// For each of [`Goal::ALL`], whether it is the gold, if the player has looked at it.
    pub seen: [Option<bool>; 3],
}

impl PrivateState {
    /// Whether `goal` is the gold, if the player has looked at it with a map.
    #[inline]
    pub(crate) fn is_gold(&self, goal: Goal) -> Option<bool> {
        self.seen[goal.index()]
    }
}

/// Everything that one player knows. An agent is given this, and never the game itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View<'a> {
    /// What all players can see.
    pub table: &'a PublicState,
    /// What only this player knows.
    pub own: &'a PrivateState,
}

impl View<'_> {
    /// The seats of the other players.
    #[inline]
    pub fn others(&self) -> Seats {
        self.table.seats().without(self.own.me)
    }

    /// Whether the player has no broken tool, and so may lay path cards.
    #[inline]
    pub fn can_dig(&self) -> bool {
        self.table.broken_of(self.own.me) == Tools::NONE
    }

    /// The path cards in the player's hand, each [`Tile::upright`].
    #[inline]
    pub fn tiles(&self) -> impl Iterator<Item = Tile> + Clone {
        self.own.hand.iter().filter_map(|card| card.tile())
    }

    /// Whether the player holds a path card that can lie as `tile`, either way up.
    #[inline]
    pub fn holds(&self, tile: Tile) -> bool {
        self.own.hand.contains(&Card::Path(tile.upright()))
    }
}
