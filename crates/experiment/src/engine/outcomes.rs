//! What one job's games came to at one point.

use serde::{Deserialize, Serialize};
use turncoat_core::Score;

use super::{Meters, Scores};

/// The number of games whose wins fit in one word of [`Outcomes::win_bits`].
const GAMES_PER_WORD: u32 = u32::BITS;

/// The outcomes of consecutive games at one point. Games are indexed from the first of them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Outcomes {
    /// The number of games.
    pub played: u32,
    /// A bit for each game, which is set for a win. It lets points be compared deal by deal.
    win_bits: Vec<u32>,
    /// The scores of the subject's beliefs.
    pub scores: Scores,
    /// Everything else that is counted.
    pub meters: Meters,
}

impl Outcomes {
    /// Creates outcomes to which this many `games` can be added.
    pub fn with_room_for(games: usize) -> Self {
        Self { win_bits: vec![0; games.div_ceil(GAMES_PER_WORD as usize)], ..Self::default() }
    }

    /// Adds the next game.
    #[inline]
    pub fn add(&mut self, won: bool, score: &Score) {
        let word = (self.played / GAMES_PER_WORD) as usize;
        self.win_bits[word] |= u32::from(won) << (self.played % GAMES_PER_WORD);
        self.played += 1;
        self.scores.add(score);
    }

    /// Whether the game with this `index` was won.
    #[inline]
    pub fn is_won(&self, index: u32) -> bool {
        let word = self.win_bits[(index / GAMES_PER_WORD) as usize];
        (word >> (index % GAMES_PER_WORD)) & 1 == 1
    }

    /// The number of games that were won.
    pub fn wins(&self) -> u32 {
        self.win_bits.iter().map(|word| word.count_ones()).sum()
    }

    /// The number of deals that were won both here and in `other`.
    pub fn wins_shared_with(&self, other: &Self) -> u32 {
        let words = self.win_bits.iter().zip(&other.win_bits);
        words.map(|(ours, theirs)| (ours & theirs).count_ones()).sum()
    }
}
