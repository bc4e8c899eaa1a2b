//! Choosing moves.

use crate::learning::Trainable;
use crate::{Belief, Game, Insight, Message, Stream, message, why};

/// Plays one seat. It is given views and events, never the game.
pub trait Agent<G: Game> {
    /// A new set starts, with new opponents: whatever it knows of the last ones must go.
    fn meet(&mut self, _stream: &mut Stream) {}

    /// Before each game. `pact` gives every seat the same stream, for a plan that some agreed beforehand.
    fn conspire(&mut self, _pact: &dyn Fn() -> Stream) {}

    /// A new game starts. Memory of the set's earlier games may be kept.
    fn begin(&mut self, _view: G::View<'_>, _stream: &mut Stream) {}

    /// Whether to call [`Agent::observe`]. Games in which nobody listens record no events.
    fn listens(&self) -> bool {
        false
    }

    /// The seat saw `event`.
    fn observe(&mut self, _event: &G::Event) {}

    /// The seat's move.
    ///
    /// # Errors
    /// If the agent can't go on. The referee stops the game and reports the message, which is
    /// boxed to keep the usual answer small.
    fn decide(&mut self, turn: Turn<'_, G>) -> Result<G::Move, Box<Message>>;

    /// The game is over.
    fn end(&mut self, _view: G::View<'_>, _won: bool) {}

    /// After [`Agent::end`]: adds its own account of the game, such as which moves it meant as signals.
    fn mark(&self, _marks: &mut G::Marks) {}

    /// After [`Agent::mark`]: the game that has just ended must not change how it plays later ones.
    fn forget_game(&mut self) {}

    /// Itself, if it learns across games.
    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        None
    }
}

/// The error of an agent that was asked to move when it has none.
#[cold]
pub fn no_move() -> Box<Message> {
    Box::new(message!("no-legal-move", "There is no legal move."))
}

/// All that an agent may use for one decision.
pub struct Turn<'a, G: Game> {
    /// What the seat knows.
    pub view: G::View<'a>,
    /// The seat's own randomness.
    pub stream: &'a mut Stream,
    insight: &'a mut Insight<G>,
}

impl<'a, G: Game> Turn<'a, G> {
    /// A decision on `view`.
    pub fn new(view: G::View<'a>, stream: &'a mut Stream, insight: &'a mut Insight<G>) -> Self {
        Self { view, stream, insight }
    }

    /// Whom the seat's estimator suspects. Worked out only if asked for.
    #[inline]
    pub fn belief(&mut self) -> &Belief<G::Role> {
        if why::is_asked()
            && let Some(learner) = self.insight.learner()
        {
            learner.explain(self.view);
        }
        self.insight.estimate(self.view)
    }
}

/// Plays any game by choosing uniformly among the legal moves.
pub struct Uniform<G: Game> {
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
