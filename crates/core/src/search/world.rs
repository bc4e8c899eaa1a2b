//! The game as the search sees it.

use crate::Stream;

/// A game, or a lighter model of one, in which nothing is hidden.
pub trait World {
    /// One decision by one player.
    type Move: Copy + PartialEq;

    /// Returns the player who makes the next decision that is worth searching, or `None` if no such
    /// decision is left. The world numbers its players as it likes.
    fn mover(&self) -> Option<usize>;

    /// Calls `offer` with each of the mover's moves. Of moves that tie, the first is preferred.
    fn moves(&self, offer: impl FnMut(Self::Move));

    /// Makes the mover's move, and plays on to the next decision.
    fn play(&mut self, choice: Self::Move, stream: &mut Stream);

    /// Plays the rest of the game by some quick policy, such as at random.
    fn finish(&mut self, stream: &mut Stream);

    /// Returns what the finished game is worth to `player`, from 0 to 1.
    fn reward(&self, player: usize) -> f32;
}
