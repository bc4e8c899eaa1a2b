//! The identity of a game, from which all of its randomness is derived.

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use crate::{Seat, Stream};

// Each use of randomness has a number that is mixed into its stream's key. A seat's index is added
// to the last three. Every shared link depends on these numbers.
const CHANCE: u64 = 0;
const SEATING: u64 = 1;
const PACT: u64 = 2;
const AGENT: u64 = 0x100;
const ESTIMATOR: u64 = 0x200;
const CHARACTER: u64 = 0x300;

/// Identifies one game of an experiment, and so fixes all of its randomness.
///
/// Each use of randomness has a separate [`Stream`]. Changing one agent therefore changes neither
/// the deal nor another seat's draws, and two settings can be compared on the same deals. Any game
/// can be dealt alone, without the games before it.
///
/// Each method returns its stream from the start, however often it is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GameId {
    /// The experiment's seed.
    pub seed: u64,
    /// The game's number within the experiment, counted from 0.
    pub number: u64,
}

impl GameId {
    /// Returns the stream for the deal, the dice and the decks.
    pub fn chance(self) -> Stream {
        self.stream(CHANCE)
    }

    /// Returns the stream that decides which agent takes which seat.
    pub fn seating(self) -> Stream {
        self.stream(SEATING)
    }

    /// Returns the stream that all seats share, from which teammates draw a plan that they are
    /// taken to have agreed on beforehand. It says nothing about the deal.
    pub fn pact(self) -> Stream {
        self.stream(PACT)
    }

    /// Returns the stream for the decisions of the agent in `seat`.
    #[inline]
    pub fn agent(self, seat: Seat) -> Stream {
        self.stream(AGENT + u64::from(seat.0))
    }

    /// Returns the stream for the estimator or oracle in `seat`.
    #[inline]
    pub fn estimator(self, seat: Seat) -> Stream {
        self.stream(ESTIMATOR + u64::from(seat.0))
    }

    /// Returns the stream from which the agent in `seat` draws the traits that it keeps through
    /// the set of games that starts with this one.
    #[inline]
    pub fn character(self, seat: Seat) -> Stream {
        self.stream(CHARACTER + u64::from(seat.0))
    }

    /// Derives the stream for one use of randomness in this game.
    #[inline]
    fn stream(self, purpose: u64) -> Stream {
        // Mixing after each part keeps (seed 1, game 2) unrelated to (seed 2, game 1).
        let mix = |word: u64| SplitMix64::seed_from_u64(word).next_u64();
        let seed_key = mix(self.seed);
        let game_key = mix(seed_key ^ self.number);
        Stream::new(mix(game_key ^ purpose))
    }
}
