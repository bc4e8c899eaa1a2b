//! Monte Carlo tree search for any game: UCT, after Kocsis and Szepesvári.
//!
//! A node stands for the moves that led to it and not for a position, so every playout may start
//! from a different deal of what is hidden.

mod branches;
mod tree;

pub use branches::{Appraisal, Search};

use crate::Stream;

/// A game, or a lighter model of one, with nothing hidden.
pub trait World {
    /// One decision.
    type Move: Copy + PartialEq;

    /// The player whose decision the tree should weigh next; `None` if there are no more.
    fn mover(&self) -> Option<usize>;

    /// Gives `offer` each of the mover's moves. Of equals, the first is preferred.
    fn moves(&self, offer: impl FnMut(Self::Move));

    /// Makes the mover's move, and plays on to the next decision.
    fn play(&mut self, choice: Self::Move, stream: &mut Stream);

    /// Plays to the end without search.
    fn finish(&mut self, stream: &mut Stream);

    /// What the finished game is worth to `player`, from 0 to 1.
    fn reward(&self, player: usize) -> f32;
}
