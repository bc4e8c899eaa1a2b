//! Places at the table.

use std::cmp::Ordering;
use std::ops::{BitAnd, BitOr, Sub};

/// A place at the table, counted from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seat(pub u8);

impl Seat {
    /// The most seats that any game has.
    pub const MAX: usize = 18;
    /// The seat that an experiment studies.
    pub const SUBJECT: Self = Self(0);

    /// This seat as an index into per-seat arrays.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of seats. Iterating gives them lowest first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Seats(u32);

impl Seats {
    /// Nobody.
    pub const NONE: Self = Self(0);

    /// Every seat of a table of `count`.
    #[inline]
    pub const fn all(count: usize) -> Self {
        Self((1 << count) - 1)
    }

    /// Just `seat`; nobody if no table has such a seat.
    #[inline]
    pub const fn only(seat: Seat) -> Self {
        Self(if seat.index() < Seat::MAX { 1 << seat.0 } else { 0 })
    }

    /// Whether `seat` is in the set.
    #[inline]
    pub const fn contains(self, seat: Seat) -> bool {
        self.0 & Self::only(seat).0 != 0
    }

    /// The set with `seat` added.
    #[inline]
    #[must_use]
    pub const fn with(self, seat: Seat) -> Self {
        Self(self.0 | Self::only(seat).0)
    }

    /// The set with `seat` removed.
    #[inline]
    #[must_use]
    pub const fn without(self, seat: Seat) -> Self {
        Self(self.0 & !Self::only(seat).0)
    }

    /// How many seats are in the set.
    #[inline]
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Whether the set is empty.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The lowest seat.
    #[inline]
    pub const fn first(self) -> Option<Seat> {
        if self.0 == 0 { None } else { Some(Seat(self.0.trailing_zeros() as u8)) }
    }

    /// The members that pass `test`.
    #[inline]
    #[must_use]
    pub fn such_that(self, mut test: impl FnMut(Seat) -> bool) -> Self {
        Self(self.fold(0, |bits, seat| bits | u32::from(test(seat)) << seat.0))
    }

    /// The members with the highest `score`.
    #[inline]
    #[must_use]
    pub fn best_by<T: Ord>(self, score: impl Fn(Seat) -> T) -> Self {
        let (mut top, mut best) = (None, Self::NONE);
        for seat in self {
            let score = Some(score(seat));
            match score.cmp(&top) {
                Ordering::Greater => (top, best) = (score, Self::only(seat)),
                Ordering::Equal => best = best.with(seat),
                Ordering::Less => {}
            }
        }
        best
    }

    /// This set, or `fallback` if it is empty.
    #[inline]
    #[must_use]
    pub const fn or(self, fallback: Self) -> Self {
        if self.0 == 0 { fallback } else { self }
    }
}

impl Iterator for Seats {
    type Item = Seat;

    #[inline]
    fn next(&mut self) -> Option<Seat> {
        let seat = self.first()?;
        self.0 &= self.0 - 1;
        Some(seat)
    }

    /// The first steps take no branch: `count` is usually random, and a processor would guess wrong.
    #[inline]
    fn nth(&mut self, count: usize) -> Option<Seat> {
        for step in 0..4 {
            self.0 &= self.0.wrapping_sub(u32::from(step < count));
        }
        for _ in 4..count.min(Seat::MAX) {
            self.0 &= self.0.wrapping_sub(1);
        }
        self.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (Self::len(*self), Some(Self::len(*self)))
    }
}

impl ExactSizeIterator for Seats {}

impl FromIterator<Seat> for Seats {
    fn from_iter<I: IntoIterator<Item = Seat>>(seats: I) -> Self {
        seats.into_iter().fold(Self::NONE, Self::with)
    }
}

impl BitAnd for Seats {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Seats {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for Seats {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
