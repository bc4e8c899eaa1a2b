//! Seeded randomness. Every shared link depends on these exact outputs.
//!
//! Ranges and shuffles are written here because `rand` may change its own in any minor release.

use rand_xoshiro::rand_core::{Rng, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

use crate::{Seat, Seats};

/// Names one game, and so all of its randomness.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GameId {
    /// The experiment's seed.
    pub seed: u64,
    /// The game's number, counted from 0.
    pub number: u64,
}

impl GameId {
    /// The deal, the dice and the decks.
    pub fn chance(self) -> Stream {
        self.lane(0)
    }

    /// Which agent sits where.
    pub fn seating(self) -> Stream {
        self.lane(1)
    }

    /// What players have agreed among themselves. It says nothing of the deal.
    pub fn pact(self) -> Stream {
        self.lane(2)
    }

    /// The choices of the agent in `seat`.
    #[inline]
    pub fn agent(self, seat: Seat) -> Stream {
        self.lane(0x100 + u64::from(seat.0))
    }

    /// The guesses of the estimator in `seat`; apart, so that changing it leaves the agent's alone.
    #[inline]
    pub fn estimator(self, seat: Seat) -> Stream {
        self.lane(0x200 + u64::from(seat.0))
    }

    /// Who the agent in `seat` is, for the set that starts with this game.
    #[inline]
    pub fn character(self, seat: Seat) -> Stream {
        self.lane(0x300 + u64::from(seat.0))
    }

    #[inline]
    fn lane(self, lane: u64) -> Stream {
        // Mixing after each part keeps (seed 1, game 2) unrelated to (seed 2, game 1).
        let mix = |word: u64| SplitMix64::seed_from_u64(word).next_u64();
        Stream::new(mix(mix(mix(self.seed) ^ self.number) ^ lane))
    }
}

/// A stream of random numbers: xoshiro256++, seeded through SplitMix64.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stream(Xoshiro256PlusPlus);

impl Stream {
    /// The stream with this key.
    #[inline]
    pub fn new(key: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(key))
    }

    /// A new stream, unrelated to the rest of this one.
    #[inline]
    #[must_use]
    pub fn fork(&mut self) -> Self {
        Self::new(self.0.next_u64())
    }

    /// A whole number in `0..bound`, or 0 if `bound` is 0.
    ///
    /// One multiply, no rejection: the bias, under `bound / 2^32`, is far below what any run sees.
    #[inline]
    pub fn below(&mut self, bound: usize) -> usize {
        (((self.0.next_u64() >> 32) * bound as u64) >> 32) as usize
    }

    /// A roll of a die with this many sides.
    #[inline]
    pub fn roll(&mut self, sides: u8) -> u8 {
        self.below(sides.into()) as u8 + 1
    }

    /// A number in `[0, 1)`.
    #[inline]
    pub fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// True with chance `p`.
    #[inline]
    pub fn chance(&mut self, p: f64) -> bool {
        self.fraction() < p
    }

    /// One of `items`, uniformly. Draws nothing when there is no choice to make.
    #[inline]
    pub fn pick<I: ExactSizeIterator>(&mut self, mut items: I) -> Option<I::Item> {
        match items.len() {
            0 | 1 => items.next(),
            count => items.nth(self.below(count)),
        }
    }

    /// `count` of `seats`, or all of them. From one state, a larger count extends a smaller's draw.
    pub fn sample(&mut self, seats: Seats, count: usize) -> Seats {
        (0..count.min(seats.len())).fold(Seats::NONE, |drawn, _| {
            self.pick(seats - drawn).map_or(drawn, |seat| drawn.with(seat))
        })
    }

    /// Shuffles `cards`, but for the first few, which get the roles `fixed` as far as there are such.
    pub fn deal<T, R: PartialEq>(&mut self, cards: &mut [T], fixed: &[R], role: impl Fn(&T) -> R) {
        let mut placed = 0;
        for wanted in fixed {
            if let Some(at) = cards[placed..].iter().position(|card| role(card) == *wanted) {
                cards.swap(placed, placed + at);
                placed += 1;
            }
        }
        self.shuffle(&mut cards[placed..]);
    }

    /// Puts `items` in a uniformly random order.
    #[inline]
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
