//! Seats, which identify the players of a game, and sets of seats.

use std::cmp::Ordering;
use std::ops::{BitAnd, BitOr, Sub};

/// A player's place in a game, counted from 0. People see it counted from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seat(pub u8);

impl Seat {
    /// The most seats that a game may have.
    pub const MAX: usize = 18;

    /// The seat of the *subject*: the one player that an experiment studies.
    pub const SUBJECT: Self = Self(0);

    /// Returns this seat as an index into per-seat arrays.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of seats, stored as one bit for each.
///
/// The operators `&`, `|` and `-` give the intersection, union and difference. The set is its own
/// iterator, which yields the lowest seat first. It is `Copy`, so a `for` loop leaves it unchanged.
///
/// # Example
///
/// ```
/// use turncoat_core::{Seat, Seats};
///
/// let votes = [1, 2, 0, 2];
/// let others = Seats::all(4).without(Seat(0));
/// let most_voted = others.best_by(|seat| votes[seat.index()]);
///
/// assert_eq!(most_voted.collect::<Vec<_>>(), [Seat(1), Seat(3)]);
/// assert_eq!(others - most_voted, Seats::only(Seat(2)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Seats(u32);

impl Seats {
    /// The empty set.
    pub const NONE: Self = Self(0);

    /// Returns every seat of a game for `count` players.
    #[inline]
    pub const fn all(count: usize) -> Self {
        Self((1 << count) - 1)
    }

    /// Returns the set that holds only `seat`. It is empty if `seat` is beyond [`Seat::MAX`].
    #[inline]
    pub const fn only(seat: Seat) -> Self {
        Self(if seat.index() < Seat::MAX { 1 << seat.0 } else { 0 })
    }

    /// Returns whether `seat` is in the set.
    #[inline]
    pub const fn contains(self, seat: Seat) -> bool {
        self.0 & Self::only(seat).0 != 0
    }

    /// Returns the set with `seat` added.
    #[inline]
    #[must_use]
    pub const fn with(self, seat: Seat) -> Self {
        Self(self.0 | Self::only(seat).0)
    }

    /// Returns the set with `seat` removed.
    #[inline]
    #[must_use]
    pub const fn without(self, seat: Seat) -> Self {
        Self(self.0 & !Self::only(seat).0)
    }

    /// Returns how many seats are in the set.
    #[inline]
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Returns whether the set is empty.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Returns the lowest seat, or `None` if the set is empty.
    #[inline]
    pub const fn first(self) -> Option<Seat> {
        if self.0 == 0 { None } else { Some(Seat(self.0.trailing_zeros() as u8)) }
    }

    /// Returns the members that pass `test`.
    #[inline]
    #[must_use]
    pub fn such_that(self, mut test: impl FnMut(Seat) -> bool) -> Self {
        let mut bits = 0;
        for seat in self {
            // Shifting the result into place avoids a branch that is hard to predict.
            bits |= u32::from(test(seat)) << seat.0;
        }
        Self(bits)
    }

    /// Returns all the members that share the highest `score`.
    #[inline]
    #[must_use]
    pub fn best_by<T: Ord>(self, score: impl Fn(Seat) -> T) -> Self {
        let mut top_score = None;
        let mut best = Self::NONE;
        for seat in self {
            // `None` is less than any score, so the first seat always takes the lead.
            let seat_score = Some(score(seat));
            match seat_score.cmp(&top_score) {
                Ordering::Greater => {
                    top_score = seat_score;
                    best = Self::only(seat);
                }
                Ordering::Equal => best = best.with(seat),
                Ordering::Less => {}
            }
        }
        best
    }

    /// Returns this set, or `fallback` if it is empty.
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
        // This clears the lowest bit that is set.
        self.0 &= self.0 - 1;
        Some(seat)
    }

    #[inline]
    fn nth(&mut self, count: usize) -> Option<Seat> {
        // `count` is usually random, so a loop of that length would be mispredicted. The first
        // steps always run instead, and those beyond `count` subtract 0 and clear nothing.
        const BRANCHLESS_STEPS: usize = 4;
        for step in 0..BRANCHLESS_STEPS {
            self.0 &= self.0.wrapping_sub(u32::from(step < count));
        }
        for _ in BRANCHLESS_STEPS..count.min(Seat::MAX) {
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
