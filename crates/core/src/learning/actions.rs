//! Sets of actions.

use crate::Stream;

/// The most actions that a state can have.
pub const ACTIONS: usize = 8;

/// A set of actions, in which bit `n` stands for action `n`.
#[derive(Clone, Copy, Debug)]
pub(super) struct ActionSet(pub u8);

impl ActionSet {
    /// Returns whether `action` is in the set.
    pub fn contains(self, action: usize) -> bool {
        (self.0 >> action) & 1 == 1
    }

    /// Returns the actions, lowest first.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        (0..ACTIONS).filter(move |&action| self.contains(action))
    }

    /// Draws one of the actions uniformly. An empty set gives action 0.
    pub fn random(self, stream: &mut Stream) -> usize {
        let drawn = stream.below(self.0.count_ones() as usize);
        self.iter().nth(drawn).unwrap_or(0)
    }

    /// Returns all the actions that share the highest `score`.
    pub fn best_by(self, score: impl Fn(usize) -> f64) -> Self {
        let mut top_score = f64::NEG_INFINITY;
        let mut best = 0;
        for action in self.iter() {
            let action_score = score(action);
            if action_score > top_score {
                top_score = action_score;
                best = 1 << action;
            } else if action_score == top_score {
                best |= 1 << action;
            }
        }
        Self(best)
    }
}
