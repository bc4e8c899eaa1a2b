//! Path cards, each way up.

use std::fmt;

use crate::Side;

const OPENINGS: u8 = 0b1111;
const THROUGH: u8 = 1 << 4;

/// A path card lying one way up: its openings, and whether they are joined.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tile(u8);

impl Tile {
    /// The start, the gold, and the best card in the deck.
    pub const CROSS: Self = Self::through("NESW");
    /// The curve that the paper calls "left to up".
    pub const CURVE_UP: Self = Self::through("WN");
    /// The curve that it calls "left to down".
    pub const CURVE_DOWN: Self = Self::through("WS");

    /// A dead end with stubs on the sides named by the letters N, E, S and W.
    pub const fn dead_end(sides: &str) -> Self {
        let (mut bits, mut at) = (0, 0);
        while at < sides.len() {
            bits |= match sides.as_bytes()[at] {
                b'N' => Side::North.bit(),
                b'E' => Side::East.bit(),
                b'S' => Side::South.bit(),
                b'W' => Side::West.bit(),
                _ => 0,
            };
            at += 1;
        }
        Self(bits)
    }

    /// A card that joins the sides named.
    pub const fn through(sides: &str) -> Self {
        Self(Self::dead_end(sides).0 | THROUGH)
    }

    /// For a drawing: a bit for each opening, clockwise from the top, and a fifth if they are joined.
    pub const fn code(self) -> u8 {
        self.0
    }

    /// Whether a tunnel passes through it.
    #[inline]
    pub const fn is_through(self) -> bool {
        self.0 & THROUGH != 0
    }

    /// Whether it has an opening on `side`.
    #[inline]
    pub const fn opens(self, side: Side) -> bool {
        self.0 & side.bit() != 0
    }

    #[inline]
    pub(crate) const fn openings(self) -> u8 {
        self.0 & OPENINGS
    }

    /// The same card, turned half round.
    #[inline]
    #[must_use]
    pub const fn turned(self) -> Self {
        Self(self.0 & THROUGH | (self.openings() << 2 | self.openings() >> 2) & OPENINGS)
    }

    /// The way up that stands for the card in a hand.
    #[inline]
    #[must_use]
    pub const fn upright(self) -> Self {
        if self.turned().0 > self.0 { self.turned() } else { self }
    }

    /// Each way that it can lie, upright first. Two that look the same count once.
    #[inline]
    pub fn orientations(self) -> impl Iterator<Item = Self> + Clone {
        let upright = self.upright();
        [upright, upright.turned()].into_iter().take(1 + usize::from(upright != upright.turned()))
    }
}

impl fmt::Debug for Tile {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(if self.is_through() { "path " } else { "dead end " })?;
        let mut letters = Side::ALL.into_iter().zip(["N", "E", "S", "W"]);
        letters.try_for_each(|(side, letter)| {
            out.write_str(if self.opens(side) { letter } else { "" })
        })
    }
}
