//! Seeded randomness.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use crate::Seats;

/// A reproducible stream of random numbers.
///
/// The same key gives the same draws on every machine and in every release, which is what lets a
/// shared link reproduce its digits. The generator is xoshiro256++, seeded through SplitMix64.
/// Ranges and shuffles are implemented here because the `rand` crate may change its own in any
/// minor release.
///
/// Games and agents do not create their own streams: they are handed those of a
/// [`GameId`](crate::GameId). Adding, removing or reordering a draw changes all later draws from
/// that stream, and so changes results.
///
/// # Example
///
/// ```
/// use turncoat_core::Stream;
///
/// let mut stream = Stream::new(7);
/// let mut cards = [0, 1, 2, 3, 4, 5, 6, 7];
/// stream.shuffle(&mut cards);
/// assert_eq!(cards, [7, 5, 6, 3, 2, 4, 1, 0]);
///
/// // A clone goes on with the same draws.
/// let mut clone = stream.clone();
/// assert_eq!(stream.roll(6), clone.roll(6));
/// assert_eq!(stream.pick(cards.iter()), clone.pick(cards.iter()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stream(Xoshiro256PlusPlus);

impl Stream {
    /// Creates the stream that has this key.
    #[inline]
    pub fn new(key: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(key))
    }

    /// Draws the key of a new stream, which is unrelated to the rest of this one.
    #[inline]
    #[must_use]
    pub fn fork(&mut self) -> Self {
        Self::new(self.0.next_u64())
    }

    /// Draws a whole number in `0..bound`, or 0 if `bound` is 0. The bound must fit in 32 bits.
    ///
    /// It takes one multiplication and never redraws. The bias is under `bound / 2^32`, far below
    /// what any experiment can detect.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        let high_bits = self.0.next_u64() >> 32;
        ((high_bits * bound as u64) >> 32) as usize
    }

    /// Rolls a die whose faces are `1..=sides`.
    #[inline]
    pub fn roll(&mut self, sides: u8) -> u8 {
        self.below(sides.into()) as u8 + 1
    }

    /// Draws a number uniformly from `[0, 1)`.
    #[inline]
    pub fn fraction(&mut self) -> f64 {
        // An `f64` holds 53 significant bits.
        let high_bits = self.0.next_u64() >> 11;
        high_bits as f64 / (1u64 << 53) as f64
    }

    /// Returns `true` with the given probability.
    #[inline]
    pub fn chance(&mut self, probability: f64) -> bool {
        self.fraction() < probability
    }

    /// Picks one of `items` uniformly, or returns `None` if there are none. It draws nothing from
    /// the stream unless there are at least two.
    #[inline]
    pub fn pick<I: ExactSizeIterator>(&mut self, mut items: I) -> Option<I::Item> {
        match items.len() {
            0 | 1 => items.next(),
            count => items.nth(self.below(count)),
        }
    }

    /// Picks `count` different seats from `seats`, or all of them if there are fewer.
    ///
    /// From the same state of the stream, a larger sample contains every smaller one.
    pub fn sample(&mut self, seats: Seats, count: usize) -> Seats {
        let mut drawn = Seats::NONE;
        for _ in 0..count.min(seats.len()) {
            if let Some(seat) = self.pick(seats - drawn) {
                drawn = drawn.with(seat);
            }
        }
        drawn
    }

    /// Moves a card of each role in `fixed` to the front of `cards`, in that order, and shuffles the
    /// rest. `role` gives a card's role. A fixed role for which no card is left is skipped.
    pub fn deal<T, R: PartialEq>(&mut self, cards: &mut [T], fixed: &[R], role: impl Fn(&T) -> R) {
        let mut placed = 0;
        for wanted in fixed {
            if let Some(offset) = cards[placed..].iter().position(|card| role(card) == *wanted) {
                cards.swap(placed, placed + offset);
                placed += 1;
            }
        }
        self.shuffle(&mut cards[placed..]);
    }

    /// Puts `items` in a uniformly random order, by the Fisher–Yates shuffle.
    #[inline]
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
