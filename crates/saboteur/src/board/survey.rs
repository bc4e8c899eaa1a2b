//! The paper's evaluation f: how far the tunnel still has to go.

use super::{Board, End, Placement};
use crate::{Cell, Goals, Side, Tile};

/// f for one board, and what each move would make of it.
///
/// f is the fewest steps from an open end to a face-down goal, counted straight across whatever lies
/// between. It is 7 at the start, 0 once a goal is reached, and [`Survey::SEALED`] with no open end.
#[derive(Clone, Copy)]
pub struct Survey<'a> {
    board: &'a Board,
    goals: Goals,
    /// The distances of the nearest end and of the next; equal if two are nearest.
    nearest: u8,
    next: u8,
}

impl<'a> Survey<'a> {
    /// f when the tunnel can't grow.
    pub const SEALED: u8 = u8::MAX;

    /// Measures to every face-down goal, as the paper does.
    #[inline]
    pub fn new(board: &'a Board) -> Self {
        Self::towards(board, board.hidden())
    }

    /// Measures to `goals` only, for a player who has an idea where the gold is.
    #[inline]
    pub fn towards(board: &'a Board, goals: Goals) -> Self {
        let (mut nearest, mut next) = (Self::SEALED, Self::SEALED);
        for end in board.ends() {
            let distance = goals.distance(end.cell);
            next = next.min(nearest.max(distance));
            nearest = nearest.min(distance);
        }
        if goals.iter().any(|goal| board.reached[goal as usize].is_some()) {
            nearest = 0;
        }
        Self { board, goals, nearest, next }
    }

    /// f now.
    #[inline]
    pub fn f(&self) -> u8 {
        self.nearest
    }

    /// f after laying `tile` at an `end` that it fits, and before any goal is turned over.
    #[inline]
    pub fn after(&self, end: End, tile: Tile) -> u8 {
        let mut f =
            if self.goals.distance(end.cell) == self.nearest { self.next } else { self.nearest };
        if !tile.is_through() {
            return f;
        }
        if end.open != end.live && self.rejoins(end) {
            return self.supposing(|board| board.lay(Placement { tile, cell: end.cell }));
        }
        for side in Side::ALL {
            let next = end.cell.step(side);
            if tile.openings() & !end.faced & side.bit() != 0 && self.board.field.holds(next) {
                let distance = self.goals.distance(next);
                // A face-down goal that isn't aimed at is no open end either.
                if distance == 0 || self.board.hidden_at(next).is_none() {
                    f = f.min(distance);
                }
            }
        }
        f
    }

    /// Whether a card at `end` would join up a piece that was cut off.
    fn rejoins(&self, end: End) -> bool {
        let mut unjoined =
            Side::ALL.into_iter().filter(|side| end.open & !end.live & side.bit() != 0);
        unjoined.any(|side| self.board.near(end.cell.step(side)).is_some_and(Tile::is_through))
    }

    /// f after a rockfall on the laid card at `cell`.
    pub fn without(&self, cell: Cell) -> u8 {
        self.supposing(|board| board.remove(cell))
    }

    #[inline(never)]
    pub(super) fn supposing(&self, change: impl FnOnce(&mut Board)) -> u8 {
        let mut board = self.board.clone();
        change(&mut board);
        Survey::towards(&board, self.goals).f()
    }

    /// The only ends at which one card can change f: the nearest, and any beside a cut-off piece.
    #[inline]
    pub(crate) fn telling_ends(&self) -> impl Iterator<Item = End> {
        let tells =
            |end: &End| self.goals.distance(end.cell) == self.nearest || end.open != end.live;
        self.board.ends().iter().copied().filter(tells)
    }

    /// The paper's shared ranking of a card's placements, each with its f: the largest f first, then
    /// by cell, then upright first. The first `N`, as far as there are so many.
    pub fn ranking<const N: usize>(&self, card: Tile) -> [Option<(Placement, u8)>; N] {
        let mut top = [None; N];
        for &end in self.board.ends() {
            for tile in card.orientations().filter(|&tile| end.fits(tile)) {
                let f = self.after(end, tile);
                let below =
                    |held: &Option<(Placement, u8)>| held.is_none_or(|(_, theirs)| theirs < f);
                if let Some(rank) = top.iter().position(below) {
                    top.copy_within(rank..N - 1, rank + 1);
                    top[rank] = Some((Placement { tile, cell: end.cell }, f));
                }
            }
        }
        top
    }
}
