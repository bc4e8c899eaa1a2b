//! What a player can do, and when.

use turncoat_core::Seat;

use crate::{Card, Cell, Goal, Placement, Tool, Tools, View};

/// One decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Lays a path card.
    Lay(Placement),
    /// Breaks a tool of another player's.
    Break(Seat, Tool),
    /// Mends a player's tool, with the repair card that shows these tools.
    Repair(Seat, Tool, Tools),
    /// Removes the card laid there.
    Rockfall(Cell),
    /// Looks at a face-down goal. The player then has a [`Move::Say`].
    Map(Goal),
    /// Says, truly or not, whether the goal just looked at is the gold; or says nothing.
    Say(Option<bool>),
    /// Passes, and puts this card away face down.
    Discard(Card),
}

impl Move {
    /// The card that it takes from the hand.
    #[inline]
    pub const fn card(self) -> Option<Card> {
        Some(match self {
            Self::Lay(placement) => Card::Path(placement.tile.upright()),
            Self::Break(_, tool) => Card::Break(tool),
            Self::Repair(.., tools) => Card::Repair(tools),
            Self::Rockfall(_) => Card::Rockfall,
            Self::Map(_) => Card::Map,
            Self::Discard(card) => card,
            Self::Say(_) => return None,
        })
    }
}

impl View<'_> {
    /// Whether the seat may make this move now.
    #[inline]
    pub fn allows(&self, choice: Move) -> bool {
        let (table, me) = (self.table, self.own.me);
        let ready = match choice.card() {
            Some(card) => table.looking.is_none() && self.own.hand.contains(&card),
            None => table.looking.is_some(),
        };
        ready
            && table.active == Some(me)
            && match choice {
                Move::Lay(placement) => self.can_dig() && table.board.allows(placement),
                Move::Break(seat, tool) => {
                    self.others().contains(seat) && !table.broken_of(seat).contains(tool)
                }
                Move::Repair(seat, tool, tools) => {
                    tools.contains(tool) && table.broken_of(seat).contains(tool)
                }
                Move::Rockfall(cell) => table.board.laid().contains(&cell),
                Move::Map(goal) => table.board.hidden().contains(goal),
                Move::Say(_) | Move::Discard(_) => true,
            }
    }

    pub(crate) fn list_moves(&self, moves: &mut Vec<Move>) {
        let (board, hand) = (&self.table.board, &self.own.hand);
        let mut offer = |choice: Move| moves.extend(self.allows(choice).then_some(choice));
        [None, Some(false), Some(true)].map(Move::Say).into_iter().for_each(&mut offer);
        for (_, &card) in hand.iter().enumerate().filter(|&(at, card)| !hand[..at].contains(card)) {
            match card {
                Card::Path(tile) => board.placements(tile).map(Move::Lay).for_each(&mut offer),
                Card::Break(tool) => self.others().for_each(|seat| offer(Move::Break(seat, tool))),
                Card::Repair(tools) => {
                    for seat in self.table.seats() {
                        tools.iter().for_each(|tool| offer(Move::Repair(seat, tool, tools)));
                    }
                }
                Card::Rockfall => board.laid().iter().for_each(|&cell| offer(Move::Rockfall(cell))),
                Card::Map => Goal::ALL.map(Move::Map).into_iter().for_each(&mut offer),
            }
            offer(Move::Discard(card));
        }
    }
}
