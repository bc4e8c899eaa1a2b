//! The shapes of path cards.

use std::fmt;

use crate::Side;

/// The bits of a [`Tile`] that hold its openings, with a [`Side::bit`] for each.
const OPENINGS: u8 = 0b1111;

/// The bit of a [`Tile`] that is set if its openings are joined.
const THROUGH: u8 = 1 << 4;

/// The shape of a path card that lies one way up.
///
/// A tile has an opening on some of its four sides. On a *through* card the openings are joined, so
/// that a tunnel can pass. On a *dead end* they are not.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tile(u8);

impl Tile {
    /// The through card with four openings, which is also the shape of the start and of the gold.
    pub const CROSS: Self = Self::through("NESW");
    /// The curve that the paper calls "left to up".
    pub const CURVE_UP: Self = Self::through("WN");
    /// The curve that the paper calls "left to down".
    pub const CURVE_DOWN: Self = Self::through("WS");

    /// The shape of the gold. The other two goals, which are stones, are curves.
    pub(crate) const GOLD: Self = Self::CROSS;

    /// The dead end with openings on the sides that the letters N, E, S and W in `sides` name.
    /// Other characters are ignored.
    pub const fn dead_end(sides: &str) -> Self {
        let mut bits = 0;
        let mut index = 0;
        while index < sides.len() {
            bits |= match sides.as_bytes()[index] {
                b'N' => Side::North.bit(),
                b'E' => Side::East.bit(),
                b'S' => Side::South.bit(),
                b'W' => Side::West.bit(),
                _ => 0,
            };
            index += 1;
        }
        Self(bits)
    }

    /// The through card that joins the sides that the letters N, E, S and W in `sides` name.
    pub const fn through(sides: &str) -> Self {
        Self(Self::dead_end(sides).0 | THROUGH)
    }

    /// The tile as a number to draw it from. The lowest four bits are its openings, clockwise from
    /// the north, and the fifth bit is set for a through card.
    pub const fn code(self) -> u8 {
        self.0
    }

    /// Whether a tunnel can pass through the tile, which is otherwise a dead end.
    #[inline]
    pub const fn is_through(self) -> bool {
        self.0 & THROUGH != 0
    }

    /// Whether the tile has an opening on `side`.
    #[inline]
    pub const fn opens(self, side: Side) -> bool {
        self.0 & side.bit() != 0
    }

    /// A [`Side::bit`] for each side that has an opening.
    #[inline]
    pub(crate) const fn openings(self) -> u8 {
        self.0 & OPENINGS
    }

    /// The number of sides that have an opening.
    #[inline]
    pub(crate) const fn opening_count(self) -> u8 {
        self.openings().count_ones() as u8
    }

    /// The same card, turned half round.
    #[inline]
    #[must_use]
    pub const fn turned(self) -> Self {
        // Opposite sides are two bits apart.
        let openings = ((self.openings() << 2) | (self.openings() >> 2)) & OPENINGS;
        Self((self.0 & THROUGH) | openings)
    }

    /// The same card, turned half round if that is needed to give it an opening on `side`.
    pub(crate) const fn opening_on(self, side: Side) -> Self {
        if self.opens(side) { self } else { self.turned() }
    }

    /// The same card, turned the way that stands for it in a hand. Both ways up give the same
    /// result.
    #[inline]
    #[must_use]
    pub const fn upright(self) -> Self {
        if self.turned().0 > self.0 { self.turned() } else { self }
    }

    /// Each way up that the card can lie, with the upright way first. A symmetrical card has one.
    #[inline]
    pub fn orientations(self) -> impl Iterator<Item = Self> + Clone {
        let upright = self.upright();
        let turned = upright.turned();
        let count = if turned == upright { 1 } else { 2 };
        [upright, turned].into_iter().take(count)
    }
}

impl fmt::Debug for Tile {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(if self.is_through() { "path " } else { "dead end " })?;
        for (side, letter) in Side::ALL.into_iter().zip(["N", "E", "S", "W"]) {
            if self.opens(side) {
                out.write_str(letter)?;
            }
        }
        Ok(())
    }
}
