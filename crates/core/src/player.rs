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

    /// Its agent and its insight.
    pub fn into_parts(self) -> (Box<dyn Agent<G>>, Insight<G>) {
        (self.agent, self.insight)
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
        let mut stream = id.estimator(seat);
        if let Insight::Given(oracle) = &mut self.insight {
            oracle.brief(game, seat, stream.fork());
        }
        self.begin(game.view(seat), id, seat, stream)
    }

    /// The same with no referee, as at another's server. `stream` is for its estimator, which can be no oracle.
    #[inline]
    pub fn begin(&mut self, view: G::View<'_>, id: GameId, seat: Seat, stream: Stream) -> bool {
        self.stream = id.agent(seat);
        self.agent.conspire(&|| id.pact());
        self.agent.begin(view, &mut self.stream);
        let learner_listens = self.insight.learner().is_some_and(|learner| {
            learner.begin(view, stream);
            learner.listens()
        });
        learner_listens || self.agent.listens()
    }

    /// Whether its beliefs come from an oracle.
    pub fn is_told(&self) -> bool {
        matches!(self.insight, Insight::Given(_))
    }

    /// Its belief now.
    pub fn belief(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        self.insight.estimate(view)
    }

    /// Its move.
    ///
    /// # Errors
    /// As [`Agent::decide`].
    #[inline]
    pub fn decide<'a>(&'a mut self, view: G::View<'a>) -> Result<G::Move, Box<Message>> {
        self.agent.decide(Turn::new(view, &mut self.stream, &mut self.insight))
    }

    /// The same, with its reasons. A learner's are its values.
    pub(crate) fn decide_aloud(
        &mut self,
        game: &G,
        seat: Seat,
    ) -> (Result<G::Move, Box<Message>>, why::Reason) {
        why::ask(|| {
            let choice = self.decide(game.view(seat));
            if let Some(learner) = self.agent.trainable() {
                crate::learning::explain(learner);
            }
            choice
        })
    }

    /// With no referee: the game is over, and these were the roles.
    pub fn end(&mut self, view: G::View<'_>, won: bool, roles: &[G::Role]) {
        self.agent.end(view, won);
        if let Some(learner) = self.insight.learner()
            && learner.listens()
        {
            learner.reveal(roles);
        }
    }

    /// Adds its own account of the game that has just ended to `marks`.
    pub fn mark(&self, marks: &mut G::Marks) {
        self.agent.mark(marks);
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
