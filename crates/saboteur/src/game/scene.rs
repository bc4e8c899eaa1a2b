//! Setting a game up by hand, for tests.

use turncoat_core::{Events, Game, Seat, Stream};

use super::Saboteur;
use crate::*;

impl Saboteur {
    /// The paper's game, in seat order. Seats 4 and 5 are the saboteurs, and the gold is at the bottom.
    pub(crate) fn scene() -> Self {
        let roles = [[Dwarf::Miner; 4].as_slice(), &[Dwarf::Saboteur; 2]].concat();
        let mut game = Self::deal(&Rules::PAPER, &roles, Stream::new(1), &mut Events::muted());
        game.table.order.sort();
        game.goals = [Tile::CURVE_UP, Tile::CURVE_DOWN, Tile::CROSS];
        game.hand(0, &[Card::Map]);
        game
    }

    /// Makes it the turn of `seat`, with these cards.
    pub(crate) fn hand(&mut self, seat: u8, cards: &[Card]) -> &mut Self {
        self.own[usize::from(seat)].hand = cards.iter().copied().collect();
        (self.table.active, self.place) = (Some(Seat(seat)), seat.into());
        self
    }

    /// Gives `seat` the card for `choice`, and says whether the rules let it be played.
    pub(crate) fn force(&mut self, seat: u8, choice: Move) -> bool {
        self.hand(seat, &[choice.card().unwrap_or(Card::Map)]);
        self.apply(choice, &mut Events::muted()).is_ok()
    }

    /// Seat 0 digs straight east with crosses, up to column `x`.
    pub(crate) fn dug_to(mut self, x: i8) -> Self {
        (2..=x).for_each(|x| assert!(self.force(0, lay(Tile::CROSS, x, 3))));
        self
    }
}

pub fn lay(tile: Tile, x: i8, y: i8) -> Move {
    Move::Lay(Placement { tile, cell: Cell { x, y } })
}

pub fn path(tile: Tile) -> Card {
    Card::Path(tile.upright())
}

pub fn tools(tools: &[Tool]) -> Tools {
    tools.iter().fold(Tools::NONE, |set, &tool| set.toggled(tool))
}
