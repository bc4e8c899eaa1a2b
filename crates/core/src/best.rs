//! Choosing the best of several moves without listing them.

use std::cmp::Ordering;

use crate::Stream;

/// Keeps the best of the items that it is offered. Items that tie have equal chances.
///
/// # Example
///
/// ```
/// use turncoat_core::{Best, Stream};
///
/// let mut stream = Stream::new(1);
/// let mut best = Best::new(&mut stream);
/// best.offer("pass", 0.2);
/// best.offer("attack", 0.7);
/// best.offer("heal", 0.7);
/// assert!(matches!(best.choice(), Some("attack" | "heal")));
/// ```
pub struct Best<'a, T, S> {
    /// The stream that breaks ties.
    stream: &'a mut Stream,
    /// The item that is winning so far.
    leader: Option<Leader<T, S>>,
    /// How many of the items offered have the leader's score, the leader included.
    tied: usize,
}

/// The best item so far, with its score.
struct Leader<T, S> {
    item: T,
    score: S,
}

impl<'a, T, S: PartialOrd> Best<'a, T, S> {
    /// Starts a choice in which `stream` breaks ties.
    #[inline]
    pub fn new(stream: &'a mut Stream) -> Self {
        Self { stream, leader: None, tied: 0 }
    }

    /// Offers `item`. A higher `score` is better.
    #[inline]
    pub fn offer(&mut self, item: T, score: S) {
        let order = match &self.leader {
            Some(leader) => score.partial_cmp(&leader.score),
            None => Some(Ordering::Greater),
        };
        self.tied = match order {
            Some(Ordering::Greater) => 1,
            Some(Ordering::Equal) => self.tied + 1,
            Some(Ordering::Less) | None => return,
        };
        // This is reservoir sampling: the n-th item of a tie takes the lead one time in n.
        if self.tied == 1 || self.stream.below(self.tied) == 0 {
            self.leader = Some(Leader { item, score });
        }
    }

    /// Returns the best item, or `None` if nothing was offered.
    #[inline]
    pub fn choice(self) -> Option<T> {
        self.leader.map(|leader| leader.item)
    }
}
