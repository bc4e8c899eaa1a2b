//! Games that tests set up by hand.

use turncoat_core::{Events, Game, IllegalMove, Seat, Stream};

use super::Saboteur;
use crate::{Card, Cell, Dwarf, Move, Placement, Rules, Tile};

// Some seats of a `paper_game`, in which seats 0 to 3 are the miners.
pub const MINER: Seat = Seat(0);
pub const SECOND_MINER: Seat = Seat(1);
pub const THIRD_MINER: Seat = Seat(2);
pub const SABOTEUR: Seat = Seat(4);
pub const SECOND_SABOTEUR: Seat = Seat(5);

/// The paper's game before its first turn. The players take turns in the order of their seats, and
/// the gold is the bottom goal.
pub fn paper_game() -> Saboteur {
    let roles = [[Dwarf::Miner; 4].as_slice(), &[Dwarf::Saboteur; 2]].concat();
    let mut game = Saboteur::deal(&Rules::PAPER, &roles, Stream::new(1), &mut Events::muted());
    game.public.order.sort();
    game.goals = [Tile::CURVE_UP, Tile::CURVE_DOWN, Tile::GOLD];
    game.force_turn(MINER, &[Card::Map]);
    game
}

/// A [`paper_game`] in which a miner has laid crosses straight east, up to `last_column`.
pub fn game_dug_to(last_column: i8) -> Saboteur {
    let mut game = paper_game();
    for x in 2..=last_column {
        game.play(MINER, lay(Tile::CROSS, x, Cell::START.y));
    }
    game
}

/// The move that lays `tile` in column `x` and row `y`.
pub fn lay(tile: Tile, x: i8, y: i8) -> Move {
    Move::Lay(Placement { tile, cell: Cell { x, y } })
}

/// The card in a hand that can lie as `tile`.
pub fn path_card(tile: Tile) -> Card {
    Card::Path(tile.upright())
}

impl Saboteur {
    /// Makes it the turn of `seat`, whose hand is replaced by `cards`.
    pub(crate) fn force_turn(&mut self, seat: Seat, cards: &[Card]) -> &mut Self {
        self.private[seat.index()].hand = cards.iter().copied().collect();
        self.public.active = Some(seat);
        self.turn_position = seat.index();
        self
    }

    /// Gives `seat` the turn and the card that `choice` needs, and tries the move.
    fn try_move(&mut self, seat: Seat, choice: Move) -> Result<(), IllegalMove> {
        self.force_turn(seat, &[choice.card().unwrap_or(Card::Map)]);
        self.apply(choice, &mut Events::muted())
    }

    /// Has `seat` make a move, and asserts that the rules allow it.
    #[track_caller]
    pub(crate) fn play(&mut self, seat: Seat, choice: Move) {
        assert_eq!(self.try_move(seat, choice), Ok(()), "{choice:?}");
    }

    /// Asserts that the rules refuse `seat` a move, even with the turn and the card for it.
    #[track_caller]
    pub(crate) fn assert_refuses(&mut self, seat: Seat, choice: Move) {
        assert_eq!(self.try_move(seat, choice), Err(IllegalMove), "{choice:?}");
    }
}
