//! The baseline agent, which plays at random.

use crate::{Agent, Game, Message, Turn, no_move, why};

/// An agent that plays any game by choosing uniformly among the legal moves.
pub struct Uniform<G: Game> {
    /// A buffer for the legal moves, kept so that a decision allocates nothing.
    moves: Vec<G::Move>,
}

impl<G: Game> Default for Uniform<G> {
    fn default() -> Self {
        Self { moves: Vec::new() }
    }
}

impl<G: Game> Agent<G> for Uniform<G> {
    fn decide(&mut self, turn: Turn<'_, G>) -> Result<G::Move, Box<Message>> {
        why!("It picks any legal move at random.");
        self.moves.clear();
        G::legal_moves(turn.view, &mut self.moves);
        let choice = turn.stream.pick(self.moves.iter().copied());
        choice.ok_or_else(no_move)
    }
}
