//! Which moves the rules allow. A player's own view is always enough to tell.

use crate::{Card, Goal, Move, View};

impl View<'_> {
    /// Whether the player may make this move now.
    #[inline]
    pub fn allows(&self, choice: Move) -> bool {
        let public = self.table;
        // A player who has just looked at a goal must speak, and otherwise must use a card.
        let is_available = match choice.card() {
            Some(card) => public.looking.is_none() && self.own.hand.contains(&card),
            None => public.looking.is_some(),
        };
        if !is_available || public.active != Some(self.own.me) {
            return false;
        }
        match choice {
            Move::Lay(placement) => self.can_dig() && public.board.allows(placement),
            Move::Break(target, tool) => {
                self.others().contains(target) && !public.broken_of(target).contains(tool)
            }
            Move::Repair(target, tool, tools) => {
                tools.contains(tool) && public.broken_of(target).contains(tool)
            }
            Move::Rockfall(cell) => public.board.laid().contains(&cell),
            Move::Map(goal) => public.board.hidden().contains(goal),
            Move::Say(_) | Move::Discard(_) => true,
        }
    }

    /// Appends every move that [`View::allows`]. Links store a move as its position in this list,
    /// so the order must not change.
    pub(crate) fn list_moves(&self, moves: &mut Vec<Move>) {
        let mut offer = |choice: Move| {
            if self.allows(choice) {
                moves.push(choice);
            }
        };
        for claim in [None, Some(false), Some(true)] {
            offer(Move::Say(claim));
        }
        let hand = &self.own.hand;
        for (index, &card) in hand.iter().enumerate() {
            let is_duplicate = hand[..index].contains(&card);
            if !is_duplicate {
                self.offer_plays_of(card, &mut offer);
                offer(Move::Discard(card));
            }
        }
    }

    /// Calls `offer` with every way to play `card` that might be legal.
    #[inline]
    fn offer_plays_of(&self, card: Card, offer: &mut impl FnMut(Move)) {
        let board = &self.table.board;
        match card {
            Card::Path(tile) => board.placements(tile).map(Move::Lay).for_each(offer),
            Card::Break(tool) => {
                for target in self.others() {
                    offer(Move::Break(target, tool));
                }
            }
            Card::Repair(tools) => {
                for target in self.table.seats() {
                    for tool in tools.iter() {
                        offer(Move::Repair(target, tool, tools));
                    }
                }
            }
            Card::Rockfall => {
                for &cell in board.laid() {
                    offer(Move::Rockfall(cell));
                }
            }
            Card::Map => {
                for goal in Goal::ALL {
                    offer(Move::Map(goal));
                }
            }
        }
    }
}
