//! The cards on the table: which of them form the tunnel, and where it can grow.

mod effect;
mod evaluation;
#[cfg(test)]
mod tests;

use arrayvec::ArrayVec;

use crate::{Cell, Field, Goal, Goals, Side, Tile};
pub use effect::PlacementEffect;
pub use evaluation::Evaluation;

/// The cells that the grid has on each side of the paper's table. They hold the wide table and one
/// more ring, so that every cell of a table has four neighbours in the grid.
const BORDER: usize = Field::WIDE_MARGIN as usize + 1;
const GRID_ROWS: usize = Field::PAPER_ROWS as usize + 2 * BORDER;
const GRID_COLUMNS: usize = Field::PAPER_COLUMNS as usize + 2 * BORDER;

/// A bound on the number of open ends. The start has four, each of the 31 through cards adds two at
/// most, and the gold adds three.
const MAX_ENDS: usize = 72;

/// The number of path cards in the deck.
const PATH_CARDS: usize = 40;

/// A path card in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    /// The card, turned the way that it lies.
    pub tile: Tile,
    /// The cell in which it lies.
    pub cell: Cell,
}

/// An empty cell that the tunnel from the start points into. Cards can be laid only in such cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpenEnd {
    /// The empty cell.
    pub cell: Cell,
    /// A [`Side::bit`] for each side on which the cell has a face-up neighbour.
    neighbour_sides: u8,
    /// Those of `neighbour_sides` on which the neighbour has an opening.
    open_sides: u8,
    /// Those of `open_sides` on which the opening is joined to the start.
    tunnel_sides: u8,
}

impl OpenEnd {
    /// Whether `tile` matches every neighbour of the cell. If so, it also meets the tunnel.
    #[inline]
    pub const fn fits(self, tile: Tile) -> bool {
        tile.openings() & self.neighbour_sides == self.open_sides
    }

    /// Whether the tunnel comes into the cell on `side`.
    #[inline]
    const fn is_entered_from(self, side: Side) -> bool {
        self.tunnel_sides & side.bit() != 0
    }

    /// A [`Side::bit`] for each opening into the cell that is not joined to the start.
    #[inline]
    const fn unjoined_sides(self) -> u8 {
        self.open_sides & !self.tunnel_sides
    }

    /// Records that `neighbour` lies on `side` of the cell.
    #[inline]
    fn add_neighbour(&mut self, side: Side, neighbour: Tile) {
        self.neighbour_sides |= side.bit();
        if neighbour.opens(side.opposite()) {
            self.open_sides |= side.bit();
        }
    }
}

/// A face-down goal that the tunnel points at.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ReachedGoal {
    /// The goal, which must now be turned face up.
    pub goal: Goal,
    /// The side of the goal on which the tunnel arrives.
    pub side: Side,
}

/// The cards on the table. It holds no secret, because a face-down goal is only a position.
///
/// The open ends are kept up to date as cards are laid, and only a rockfall retraces the tunnel.
///
/// # Example
///
/// ```
/// use turncoat_saboteur::{Board, Cell, Evaluation, Field, Side, Tile};
///
/// let board = Board::new(Field::Paper);
/// let evaluation = Evaluation::new(&board);
/// assert_eq!(evaluation.f(), 7);
///
/// // A straight path east of the start would bring the tunnel one step closer.
/// let east = board.end(Cell::START.step(Side::East)).expect("the start is open on every side");
/// let straight = Tile::through("EW");
/// assert!(east.fits(straight));
/// assert_eq!(evaluation.after(east, straight), 6);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    /// The size of the table.
    field: Field,
    /// The face-up card in each cell of the grid, column by column.
    tiles: [Option<Tile>; GRID_ROWS * GRID_COLUMNS],
    /// For each column of the grid, a bit for each row whose card is joined to the start.
    joined: [u32; GRID_COLUMNS],
    /// The open ends, sorted by cell.
    ends: ArrayVec<OpenEnd, MAX_ENDS>,
    /// The cells of the cards that players have laid, oldest first.
    laid: ArrayVec<Cell, PATH_CARDS>,
    /// The goals that are still face down.
    hidden: Goals,
    /// For each face-down goal, the side on which the tunnel has reached it, if it has.
    reached: [Option<Side>; Goal::ALL.len()],
}

/// The grid's column for a cell that is on the table or next to it.
#[inline]
const fn grid_column(cell: Cell) -> usize {
    (cell.x + Field::WIDE_MARGIN) as usize
}

/// The grid's row for a cell that is on the table or next to it.
#[inline]
const fn grid_row(cell: Cell) -> usize {
    (cell.y + Field::WIDE_MARGIN) as usize
}

/// The index in [`Board::tiles`] of a cell that is on the table or next to it.
#[inline]
const fn grid_index(cell: Cell) -> usize {
    grid_column(cell) * GRID_ROWS + grid_row(cell)
}

impl Board {
    /// Creates a board with only the start and three face-down goals.
    pub fn new(field: Field) -> Self {
        let mut board = Self {
            field,
            tiles: [None; GRID_ROWS * GRID_COLUMNS],
            joined: [0; GRID_COLUMNS],
            ends: ArrayVec::new(),
            laid: ArrayVec::new(),
            hidden: Goals::ALL,
            reached: [None; Goal::ALL.len()],
        };
        board.put(Cell::START, Tile::CROSS);
        board
    }

    /// The face-up card in `cell`, if there is one.
    pub fn tile(&self, cell: Cell) -> Option<Tile> {
        if self.field.holds(cell) { self.grid_tile(cell) } else { None }
    }

    /// The face-up card in a cell that is known to be on the table or next to it.
    #[inline]
    fn grid_tile(&self, cell: Cell) -> Option<Tile> {
        self.tiles[grid_index(cell)]
    }

    /// Whether the card in `cell` is part of the tunnel from the start.
    #[inline]
    fn is_joined(&self, cell: Cell) -> bool {
        self.joined[grid_column(cell)] & (1 << grid_row(cell)) != 0
    }

    /// The cells into which the tunnel can grow, from west to east and then from north to south.
    #[inline]
    pub fn ends(&self) -> &[OpenEnd] {
        &self.ends
    }

    /// The cells of the cards that players have laid, which are those that a rockfall can remove.
    #[inline]
    pub fn laid(&self) -> &[Cell] {
        &self.laid
    }

    /// The goals that are still face down.
    #[inline]
    pub fn hidden(&self) -> Goals {
        self.hidden
    }

    /// The face-down goal in `cell`, if there is one.
    #[inline]
    fn hidden_goal_at(&self, cell: Cell) -> Option<Goal> {
        self.hidden.iter().find(|goal| goal.cell() == cell)
    }

    /// The open end at `cell`, if the cell is one.
    #[inline]
    pub fn end(&self, cell: Cell) -> Option<OpenEnd> {
        self.ends.iter().copied().find(|end| end.cell == cell)
    }

    /// Whether `placement` meets the tunnel and matches every neighbour.
    #[inline]
    pub fn allows(&self, placement: Placement) -> bool {
        self.end(placement.cell).is_some_and(|end| end.fits(placement.tile))
    }

    /// Every legal placement of `card`, in the order of their cells. Where it fits a cell both ways
    /// up, the upright way comes first.
    pub fn placements(&self, card: Tile) -> impl Iterator<Item = Placement> + Clone {
        self.ends.iter().flat_map(move |&end| {
            let fitting = card.orientations().filter(move |&tile| end.fits(tile));
            fitting.map(move |tile| Placement { tile, cell: end.cell })
        })
    }

    /// Lays a card. The placement must be one that the board [allows](Board::allows).
    pub(crate) fn lay(&mut self, placement: Placement) {
        self.ends.retain(|end| end.cell != placement.cell);
        self.laid.push(placement.cell);
        self.put(placement.cell, placement.tile);
    }

    /// Removes the card that a player laid in `cell`, and retraces the tunnel from the start.
    pub(crate) fn remove(&mut self, cell: Cell) {
        self.tiles[grid_index(cell)] = None;
        self.laid.retain(|laid| *laid != cell);
        self.joined = [0; GRID_COLUMNS];
        self.ends.clear();
        self.join(Cell::START, Tile::CROSS);
    }

    /// The northernmost face-down goal that the tunnel has reached, if it has reached any.
    #[inline]
    pub(crate) fn reached_goal(&self) -> Option<ReachedGoal> {
        Goal::ALL.into_iter().find_map(|goal| {
            let side = self.reached[goal.index()]?;
            Some(ReachedGoal { goal, side })
        })
    }

    /// Turns a reached goal face up, so that it lies as `tile`.
    pub(crate) fn turn_up(&mut self, goal: Goal, tile: Tile) {
        self.reached[goal.index()] = None;
        self.hidden = self.hidden.such_that(|other| other != goal);
        self.put(goal.cell(), tile);
    }

    /// Puts down a card that meets the tunnel, and updates the open ends.
    fn put(&mut self, cell: Cell, tile: Tile) {
        self.tiles[grid_index(cell)] = Some(tile);
        let nearby_ends = self.ends.iter_mut().filter(|end| end.cell.x.abs_diff(cell.x) <= 1);
        for end in nearby_ends {
            if let Some(side) = Side::ALL.into_iter().find(|&side| end.cell.step(side) == cell) {
                end.add_neighbour(side, tile);
            }
        }
        if tile.is_through() {
            self.join(cell, tile);
        }
    }

    /// Joins the through card in `cell` to the tunnel, and follows each of its openings. That also
    /// joins any cards beyond it that a rockfall had cut off.
    fn join(&mut self, cell: Cell, tile: Tile) {
        self.joined[grid_column(cell)] |= 1 << grid_row(cell);
        for side in Side::ALL.into_iter().filter(|&side| tile.opens(side)) {
            let next = cell.step(side);
            let entry = side.opposite();
            if let Some(neighbour) = self.grid_tile(next) {
                if neighbour.is_through() && neighbour.opens(entry) && !self.is_joined(next) {
                    self.join(next, neighbour);
                }
            } else if let Some(goal) = self.hidden_goal_at(next) {
                // The first side on which the tunnel arrives is the one that counts.
                self.reached[goal.index()].get_or_insert(entry);
            } else if self.field.holds(next) {
                self.add_end(next, entry);
            }
        }
    }

    /// Records that the tunnel points into the empty `cell`, on its side `entry`.
    fn add_end(&mut self, cell: Cell, entry: Side) {
        let index = self.ends.partition_point(|end| end.cell < cell);
        let is_new = self.ends.get(index).is_none_or(|end| end.cell != cell);
        if is_new {
            let mut end = OpenEnd { cell, neighbour_sides: 0, open_sides: 0, tunnel_sides: 0 };
            for side in Side::ALL {
                if let Some(neighbour) = self.grid_tile(cell.step(side)) {
                    end.add_neighbour(side, neighbour);
                }
            }
            self.ends.insert(index, end);
        }
        self.ends[index].tunnel_sides |= entry.bit();
    }
}
