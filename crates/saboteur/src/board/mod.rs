//! The tunnel: what is laid, what is joined to the start, and where it can grow.

mod appraisal;
mod survey;
#[cfg(test)]
mod tests;

use arrayvec::ArrayVec;

use crate::{Cell, Field, Goal, Goals, Side, Tile};
pub use appraisal::Appraisal;
pub use survey::Survey;

/// The wide table and a ring of cells around it, so that every neighbour has a place.
const ROWS: usize = 5 + 2 * (Field::MARGIN as usize + 1);
const COLUMNS: usize = 9 + 2 * (Field::MARGIN as usize + 1);
/// The start has four ends, each of 31 through cards adds at most two, and the gold three.
const MOST_ENDS: usize = 72;
/// The 40 path cards.
const MOST_LAID: usize = 40;

/// A path card in a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    /// The card, the way up that it lies.
    pub tile: Tile,
    /// The place.
    pub cell: Cell,
}

/// An empty cell that the tunnel from the start points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct End {
    /// Where it is.
    pub cell: Cell,
    /// The sides with a face-up neighbour; of those, the open ones; of those, the tunnel's.
    faced: u8,
    open: u8,
    live: u8,
}

impl End {
    /// Whether `tile` matches every neighbour. It then meets the tunnel too.
    #[inline]
    pub const fn fits(self, tile: Tile) -> bool {
        tile.openings() & self.faced == self.open
    }

    /// Whether the tunnel comes in on `side`.
    #[inline]
    pub(crate) const fn is_entered_from(self, side: Side) -> bool {
        self.live & side.bit() != 0
    }
}

/// The cards on the table. It holds no secret: a goal is only a place until it is turned over.
///
/// The ends are kept up to date as cards are laid; only a rockfall retraces the tunnel.
#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    field: Field,
    /// Whether each face-up card is joined to the start is kept beside it.
    tiles: [Option<Tile>; ROWS * COLUMNS],
    joined: [u32; COLUMNS],
    /// In the order of their cells.
    ends: ArrayVec<End, MOST_ENDS>,
    laid: ArrayVec<Cell, MOST_LAID>,
    hidden: Goals,
    /// For each face-down goal, the side on which the tunnel has come to it.
    reached: [Option<Side>; 3],
}

/// The column and row of a cell on the table or next to it.
#[inline]
const fn place(cell: Cell) -> (usize, usize) {
    ((cell.x + Field::MARGIN) as usize, (cell.y + Field::MARGIN) as usize)
}

impl Board {
    /// The start and three face-down goals.
    pub fn new(field: Field) -> Self {
        let mut board = Self {
            field,
            tiles: [None; ROWS * COLUMNS],
            joined: [0; COLUMNS],
            ends: ArrayVec::new(),
            laid: ArrayVec::new(),
            hidden: Goals::ALL,
            reached: [None; 3],
        };
        board.put(Cell::START, Tile::CROSS);
        board
    }

    /// The face-up card at `cell`.
    pub fn tile(&self, cell: Cell) -> Option<Tile> {
        self.field.holds(cell).then(|| self.near(cell)).flatten()
    }

    #[inline]
    fn near(&self, cell: Cell) -> Option<Tile> {
        let (column, row) = place(cell);
        self.tiles[column * ROWS + row]
    }

    #[inline]
    fn set(&mut self, cell: Cell, tile: Option<Tile>) {
        let (column, row) = place(cell);
        self.tiles[column * ROWS + row] = tile;
    }

    #[inline]
    fn is_joined(&self, cell: Cell) -> bool {
        let (column, row) = place(cell);
        self.joined[column] >> row & 1 == 1
    }

    /// Where the tunnel can grow, from west to east and then from north to south.
    #[inline]
    pub fn ends(&self) -> &[End] {
        &self.ends
    }

    /// The cells of the cards that players have laid, which a rockfall can remove.
    #[inline]
    pub fn laid(&self) -> &[Cell] {
        &self.laid
    }

    /// The goals still face down.
    #[inline]
    pub fn hidden(&self) -> Goals {
        self.hidden
    }

    #[inline]
    fn hidden_at(&self, cell: Cell) -> Option<Goal> {
        self.hidden.iter().find(|goal| goal.cell() == cell)
    }

    /// The end at `cell`, if it is one.
    #[inline]
    pub fn end(&self, cell: Cell) -> Option<End> {
        self.ends.iter().copied().find(|end| end.cell == cell)
    }

    /// Whether the card may be laid there.
    #[inline]
    pub fn allows(&self, placement: Placement) -> bool {
        self.end(placement.cell).is_some_and(|end| end.fits(placement.tile))
    }

    /// Every legal placement of the card, by cell and then upright first.
    pub fn placements(&self, card: Tile) -> impl Iterator<Item = Placement> + Clone {
        self.ends.iter().flat_map(move |&end| {
            let fitting = card.orientations().filter(move |&tile| end.fits(tile));
            fitting.map(move |tile| Placement { tile, cell: end.cell })
        })
    }

    /// Lays a card that the board [`Board::allows`].
    pub(crate) fn lay(&mut self, Placement { tile, cell }: Placement) {
        self.ends.retain(|end| end.cell != cell);
        self.laid.push(cell);
        self.put(cell, tile);
    }

    /// Takes away a card that was [`Board::laid`].
    pub(crate) fn remove(&mut self, cell: Cell) {
        self.set(cell, None);
        self.laid.retain(|laid| *laid != cell);
        self.joined = [0; COLUMNS];
        self.ends.clear();
        self.spread(Cell::START, Tile::CROSS);
    }

    /// A face-down goal that the tunnel points at, and the side on which it does.
    #[inline]
    pub(crate) fn reached(&self) -> Option<(Goal, Side)> {
        Goal::ALL.into_iter().find_map(|goal| Some((goal, self.reached[goal as usize]?)))
    }

    /// Turns a reached goal over, to lie as `tile`.
    pub(crate) fn turn(&mut self, goal: Goal, tile: Tile) {
        self.reached[goal as usize] = None;
        self.hidden = self.hidden.such_that(|other| other != goal);
        self.put(goal.cell(), tile);
    }

    /// Puts down a card that meets the tunnel.
    fn put(&mut self, cell: Cell, tile: Tile) {
        self.set(cell, Some(tile));
        for end in self.ends.iter_mut().filter(|end| end.cell.x.abs_diff(cell.x) <= 1) {
            if let Some(side) = Side::ALL.into_iter().find(|&side| end.cell.step(side) == cell) {
                end.faced |= side.bit();
                end.open |= if tile.opens(side.opposite()) { side.bit() } else { 0 };
            }
        }
        if tile.is_through() {
            self.spread(cell, tile);
        }
    }

    /// Joins a through card to the start, and with it any that a rockfall had cut off.
    fn spread(&mut self, cell: Cell, tile: Tile) {
        let (column, row) = place(cell);
        self.joined[column] |= 1 << row;
        for side in Side::ALL.into_iter().filter(|&side| tile.opens(side)) {
            let (next, back) = (cell.step(side), side.opposite());
            match (self.near(next), self.hidden_at(next)) {
                (Some(tile), _) => {
                    if tile.is_through() && tile.opens(back) && !self.is_joined(next) {
                        self.spread(next, tile);
                    }
                }
                (None, Some(goal)) => drop(self.reached[goal as usize].get_or_insert(back)),
                (None, None) if self.field.holds(next) => self.enter(next, back),
                (None, None) => {}
            }
        }
    }

    /// The tunnel points into the empty `cell` on its side `from`.
    fn enter(&mut self, cell: Cell, from: Side) {
        let at = self.ends.partition_point(|end| end.cell < cell);
        if self.ends.get(at).is_none_or(|end| end.cell != cell) {
            let mut end = End { cell, faced: 0, open: 0, live: 0 };
            for side in Side::ALL {
                if let Some(tile) = self.near(cell.step(side)) {
                    end.faced |= side.bit();
                    end.open |= if tile.opens(side.opposite()) { side.bit() } else { 0 };
                }
            }
            self.ends.insert(at, end);
        }
        self.ends[at].live |= from.bit();
    }
}
