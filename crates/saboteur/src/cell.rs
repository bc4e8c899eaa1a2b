//! Positions on the table: cells, their sides, and the three goals.

/// An edge of a card or a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The top edge.
    North,
    /// The right edge, which faces the goals.
    East,
    /// The bottom edge.
    South,
    /// The left edge, which faces away from the goals.
    West,
}

impl Side {
    /// Every side, clockwise from the north.
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    /// The side that faces this one.
    #[inline]
    #[must_use]
    pub const fn opposite(self) -> Self {
        Self::ALL[(self as usize + 2) % 4]
    }

    /// The bit that stands for this side in a set of sides.
    #[inline]
    pub(crate) const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// A place for one card, in the paper's coordinates. Cells are ordered by x, then y.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cell {
    /// The column. It grows eastwards, from 1 at the start to 9 at the goals.
    pub x: i8,
    /// The row. It grows southwards, from 1 at the top goal to 5 at the bottom one.
    pub y: i8,
}

impl Cell {
    /// The cell in which the start card lies.
    pub const START: Self = Self { x: 1, y: 3 };

    /// The neighbouring cell on `side`.
    #[inline]
    #[must_use]
    pub const fn step(self, side: Side) -> Self {
        let east = match side {
            Side::East => 1,
            Side::West => -1,
            Side::North | Side::South => 0,
        };
        let south = match side {
            Side::South => 1,
            Side::North => -1,
            Side::East | Side::West => 0,
        };
        Self { x: self.x.wrapping_add(east), y: self.y.wrapping_add(south) }
    }
}

/// One of the three goal cards, named by where it lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The goal in row 1.
    Top,
    /// The goal in row 3, which is level with the start.
    Middle,
    /// The goal in row 5.
    Bottom,
}

impl Goal {
    /// Every goal, from north to south.
    pub const ALL: [Self; 3] = [Self::Top, Self::Middle, Self::Bottom];
    /// The column in which all three goals lie.
    pub const COLUMN: i8 = 9;

    /// The position of this goal in [`Goal::ALL`].
    #[inline]
    pub(crate) const fn index(self) -> usize {
        self as usize
    }

    /// The bit that stands for this goal in a [`Goals`].
    #[inline]
    const fn bit(self) -> u8 {
        1 << self as u8
    }

    /// The cell in which this goal lies.
    #[inline]
    pub const fn cell(self) -> Cell {
        Cell { x: Self::COLUMN, y: 1 + 2 * self as i8 }
    }
}

/// A set of goals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Goals(u8);

impl Goals {
    /// The set of all three goals.
    pub const ALL: Self = Self(0b111);

    /// Whether `goal` is in the set.
    #[inline]
    pub const fn contains(self, goal: Goal) -> bool {
        self.0 & goal.bit() != 0
    }

    /// The goals in the set that pass `test`.
    #[must_use]
    pub fn such_that(self, test: impl Fn(Goal) -> bool) -> Self {
        Self(self.iter().filter(|&goal| test(goal)).map(Goal::bit).sum())
    }

    /// The goals in the set, from north to south.
    pub fn iter(self) -> impl Iterator<Item = Goal> + Clone {
        Goal::ALL.into_iter().filter(move |&goal| self.contains(goal))
    }

    /// The number of steps from `cell` to the nearest goal in the set, whatever lies between. For
    /// an empty set it is 99 or more, which is further than any goal can be.
    #[inline]
    pub fn distance(self, cell: Cell) -> u8 {
        const UNREACHABLE: u8 = 99;
        let rows_to = |goal: Goal| {
            if self.contains(goal) { cell.y.abs_diff(goal.cell().y) } else { UNREACHABLE }
        };
        let rows = rows_to(Goal::Top).min(rows_to(Goal::Middle)).min(rows_to(Goal::Bottom));
        let columns = cell.x.abs_diff(Goal::COLUMN);
        columns + rows
    }
}
