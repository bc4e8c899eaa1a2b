//! Places on the table.

/// An edge of a card or a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the goals lie to the east")]
pub enum Side {
    North,
    East,
    South,
    West,
}

impl Side {
    /// Clockwise from the top.
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    /// The side that faces this one.
    #[inline]
    #[must_use]
    pub const fn opposite(self) -> Self {
        Self::ALL[(self as usize + 2) % 4]
    }

    #[inline]
    pub(crate) const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// A place for one card, in the paper's coordinates. Cells are ordered by x, then y.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cell {
    /// Grows east, towards the goals.
    pub x: i8,
    /// Grows south.
    pub y: i8,
}

impl Cell {
    /// Where the start card lies.
    pub const START: Self = Self { x: 1, y: 3 };

    /// The neighbour on `side`.
    #[inline]
    #[must_use]
    pub const fn step(self, side: Side) -> Self {
        let (east, south) = [(0, -1), (1, 0), (0, 1), (-1, 0)][side as usize];
        Self { x: self.x.wrapping_add(east), y: self.y.wrapping_add(south) }
    }
}

/// One of the three goal cards, by its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "rows 1, 3 and 5")]
pub enum Goal {
    Top,
    Middle,
    Bottom,
}

impl Goal {
    /// From north to south.
    pub const ALL: [Self; 3] = [Self::Top, Self::Middle, Self::Bottom];
    /// The x of all three.
    pub const COLUMN: i8 = 9;

    /// Where it lies.
    #[inline]
    pub const fn cell(self) -> Cell {
        Cell { x: Self::COLUMN, y: 1 + 2 * self as i8 }
    }
}

/// A set of goals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Goals(u8);

impl Goals {
    /// All three.
    pub const ALL: Self = Self(0b111);

    /// Whether `goal` is in the set.
    #[inline]
    pub const fn contains(self, goal: Goal) -> bool {
        self.0 >> goal as u8 & 1 == 1
    }

    /// The members that pass `test`.
    #[must_use]
    pub fn such_that(self, test: impl Fn(Goal) -> bool) -> Self {
        Self(self.iter().filter(|&goal| test(goal)).map(|goal| 1 << goal as u8).sum())
    }

    /// The members, from north to south.
    pub fn iter(self) -> impl Iterator<Item = Goal> + Clone {
        Goal::ALL.into_iter().filter(move |&goal| self.contains(goal))
    }

    /// The steps from `cell` to the nearest member, whatever lies between; large if there is none.
    #[inline]
    pub fn distance(self, cell: Cell) -> u8 {
        let rows =
            |goal: Goal| if self.contains(goal) { cell.y.abs_diff(goal.cell().y) } else { 99 };
        cell.x.abs_diff(Goal::COLUMN)
            + rows(Goal::Top).min(rows(Goal::Middle)).min(rows(Goal::Bottom))
    }
}
