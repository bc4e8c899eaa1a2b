//! Whoever sits in a seat.

use crate::learning::Trainable;
use crate::{Agent, Belief, Game, GameId, Insight, Message, Seat, Stream, Turn, why};

/// Whoever sits in a seat: an agent and the source of its beliefs.
pub struct Player<G: Game> {
    pub(crate) agent: Box<dyn Agent<G>>,
    pub(crate) insight: Insight<G>,
    stream: Stream,
}

impl<G: Game> Player<G> {
    /// `agent`, acting on `insight`.
    pub fn new(agent: Box<dyn Agent<G>>, insight: Insight<G>) -> Self {
        Self { agent, insight, stream: Stream::new(0) }
    }

    /// Its agent, if that learns across games.
    pub fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        self.agent.trainable()
    }

    /// Takes `seat` for a set of `games` that starts with game `id`, among strangers.
    pub fn meet(&mut self, id: GameId, seat: Seat, games: u32) {
        self.agent.meet(&mut id.character(seat));
        if let Some(learner) = self.insight.learner() {
            learner.meet(games);
        }
    }

    /// Takes `seat` in a new game, and says whether it wants events.
    pub fn sit(&mut self, game: &G, id: GameId, seat: Seat) -> bool {
        let view = game.view(seat);
        self.stream = id.agent(seat);
        self.agent.conspire(&|| id.pact());
        self.agent.begin(view, &mut self.stream);
        let mut stream = id.estimator(seat);
        if let Insight::Given(oracle) = &mut self.insight {
            oracle.brief(game, seat, stream.fork());
        }
        let learner_listens = self.insight.learner().is_some_and(|learner| {
            learner.begin(view, stream);
            learner.listens()
        });
        learner_listens || self.agent.listens()
    }

    /// Its belief now.
    pub fn belief(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        self.insight.estimate(view)
    }

    #[inline]
    pub(crate) fn decide(&mut self, game: &G, seat: Seat) -> Result<G::Move, Box<Message>> {
        self.agent.decide(Turn::new(game.view(seat), &mut self.stream, &mut self.insight))
    }

    /// The same, with its reasons. A learner's are its values.
    pub(crate) fn decide_aloud(
        &mut self,
        game: &G,
        seat: Seat,
    ) -> (Result<G::Move, Box<Message>>, why::Reason) {
        why::ask(|| {
            let choice = self.decide(game, seat);
            if let Some(learner) = self.agent.trainable() {
                crate::learning::explain(learner);
            }
            choice
        })
    }

    /// The seat saw `event`.
    #[inline]
    pub fn observe(&mut self, event: &G::Event) {
        self.agent.observe(event);
        if let Some(learner) = self.insight.learner() {
            learner.observe(event);
        }
    }
}
