//! The paper's evaluation function f, which measures how far the tunnel still has to go.

use super::{Board, OpenEnd, Placement};
use crate::{Cell, Goals, Side, Tile};

/// The value of the paper's function f for one board, and the value that each move would give it.
///
/// f is the fewest steps from an open end to a face-down goal, counted along rows and columns and
/// straight across any cards between. It is 7 at the start, 0 once a goal is reached, and
/// [`Evaluation::SEALED`] when there is no open end. Miners want it low, and saboteurs high.
#[derive(Clone, Copy)]
pub struct Evaluation<'a> {
    /// The board that is evaluated.
    board: &'a Board,
    /// The goals that distances are measured to.
    goals: Goals,
    /// The distance of the nearest open end, which is f.
    nearest: u8,
    /// The distance of the second nearest open end. It equals `nearest` if two ends tie.
    second_nearest: u8,
}

impl<'a> Evaluation<'a> {
    /// The value of f when the tunnel cannot grow.
    pub const SEALED: u8 = u8::MAX;

    /// Evaluates `board` by the distance to any face-down goal, as the paper does.
    #[inline]
    pub fn new(board: &'a Board) -> Self {
        Self::towards(board, board.hidden())
    }

    /// Evaluates `board` by the distance to `goals` only, for a player who has an idea where the
    /// gold is.
    #[inline]
    pub fn towards(board: &'a Board, goals: Goals) -> Self {
        let mut nearest = Self::SEALED;
        let mut second_nearest = Self::SEALED;
        for end in board.ends() {
            let distance = goals.distance(end.cell);
            second_nearest = second_nearest.min(nearest.max(distance));
            nearest = nearest.min(distance);
        }
        if goals.iter().any(|goal| board.reached[goal.index()].is_some()) {
            nearest = 0;
        }
        Self { board, goals, nearest, second_nearest }
    }

    /// The value of f for the board as it is.
    #[inline]
    pub fn f(&self) -> u8 {
        self.nearest
    }

    /// The value of f after laying `tile` at an `end` that it fits, and before any goal that it
    /// reaches is turned face up.
    #[inline]
    pub fn after(&self, end: OpenEnd, tile: Tile) -> u8 {
        // The card fills `end`, so the other ends are what remains.
        let fills_nearest = self.goals.distance(end.cell) == self.nearest;
        let mut f = if fills_nearest { self.second_nearest } else { self.nearest };
        if !tile.is_through() {
            return f;
        }
        if end.unjoined_sides() != 0 && self.rejoins_cut_off_cards(end) {
            return self.after_change(|board| board.lay(Placement { tile, cell: end.cell }));
        }
        let free_openings = tile.openings() & !end.neighbour_sides;
        for side in Side::ALL {
            let next = end.cell.step(side);
            if free_openings & side.bit() != 0 && self.board.field.holds(next) {
                let distance = self.goals.distance(next);
                // A face-down goal that is not among `goals` is no new open end.
                if distance == 0 || self.board.hidden_goal_at(next).is_none() {
                    f = f.min(distance);
                }
            }
        }
        f
    }

    /// Whether a through card at `end` would join cards that a rockfall has cut off.
    fn rejoins_cut_off_cards(&self, end: OpenEnd) -> bool {
        Side::ALL.into_iter().any(|side| {
            end.unjoined_sides() & side.bit() != 0
                && self.board.grid_tile(end.cell.step(side)).is_some_and(Tile::is_through)
        })
    }

    /// The value of f after a rockfall removes the card that a player laid in `cell`.
    pub fn without(&self, cell: Cell) -> u8 {
        self.after_change(|board| board.remove(cell))
    }

    /// The value of f for a changed copy of the board. Copying is slow and seldom needed, so this
    /// is kept out of line.
    #[inline(never)]
    fn after_change(&self, change: impl FnOnce(&mut Board)) -> u8 {
        let mut board = self.board.clone();
        change(&mut board);
        Evaluation::towards(&board, self.goals).f()
    }

    /// The only open ends at which one card can change f. They are the nearest ends, and those
    /// beside a card that is not joined to the start.
    #[inline]
    pub(crate) fn critical_ends(&self) -> impl Iterator<Item = OpenEnd> {
        self.board.ends().iter().copied().filter(|end| {
            self.goals.distance(end.cell) == self.nearest || end.unjoined_sides() != 0
        })
    }

    /// The first `N` placements of `card` in the ranking that the paper's colluders share, each
    /// with the value of f after it. Ranks that no placement fills are `None`.
    ///
    /// The largest f comes first. Ties are in the order of [`Board::placements`].
    pub fn ranking<const N: usize>(&self, card: Tile) -> [Option<(Placement, u8)>; N] {
        let mut ranking: [Option<(Placement, u8)>; N] = [None; N];
        for &end in self.board.ends() {
            for tile in card.orientations().filter(|&tile| end.fits(tile)) {
                let f = self.after(end, tile);
                let first_lower =
                    ranking.iter().position(|entry| entry.is_none_or(|(_, other_f)| other_f < f));
                if let Some(index) = first_lower {
                    ranking.copy_within(index..N - 1, index + 1);
                    ranking[index] = Some((Placement { tile, cell: end.cell }, f));
                }
            }
        }
        ranking
    }
}
