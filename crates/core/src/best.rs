//! Choosing among moves without listing them.

use std::cmp::Ordering;

use crate::Stream;

/// The best of the items offered so far. Equals have equal chances.
pub struct Best<'a, T, S> {
    stream: &'a mut Stream,
    held: Option<(T, S)>,
    equals: usize,
}

impl<'a, T, S: PartialOrd> Best<'a, T, S> {
    /// Nothing offered yet; `stream` breaks ties.
    #[inline]
    pub fn new(stream: &'a mut Stream) -> Self {
        Self { stream, held: None, equals: 0 }
    }

    /// Offers `item`. A higher `score` is better.
    #[inline]
    pub fn offer(&mut self, item: T, score: S) {
        let order =
            self.held.as_ref().map_or(Some(Ordering::Greater), |(_, top)| score.partial_cmp(top));
        self.equals = match order {
            Some(Ordering::Greater) => 1,
            Some(Ordering::Equal) => self.equals + 1,
            _ => return,
        };
        if self.equals == 1 || self.stream.below(self.equals) == 0 {
            self.held = Some((item, score));
        }
    }

    /// The winner, if anything was offered.
    #[inline]
    pub fn choice(self) -> Option<T> {
        self.held.map(|(item, _)| item)
    }
}
