//! A player: an agent together with the source of its beliefs.

use crate::learning::{self, Trainable};
use crate::why::{self, Reason};
use crate::{Agent, Belief, BeliefSource, Game, GameId, Message, Seat, Stream, Turn};

/// An [`Agent`] together with the source of its beliefs.
///
/// A [`Referee`](crate::Referee) makes most of the calls below. They are public so that a player
/// can also take part in a game that is run elsewhere, such as on another program's server. In that
/// case call [`begin`](Player::begin), then [`observe`](Player::observe) and
/// [`decide`](Player::decide) as the game goes, and finally [`end`](Player::end).
pub struct Player<G: Game> {
    /// The agent that chooses the moves.
    pub(crate) agent: Box<dyn Agent<G>>,
    /// The estimator or oracle that the agent consults.
    pub(crate) belief_source: BeliefSource<G>,
    /// The agent's randomness. It is replaced at the start of every game.
    stream: Stream,
}

impl<G: Game> Player<G> {
    /// Creates a player whose `agent` acts on the beliefs of `belief_source`.
    pub fn new(agent: Box<dyn Agent<G>>, belief_source: BeliefSource<G>) -> Self {
        Self { agent, belief_source, stream: Stream::new(0) }
    }

    /// Takes the player apart, so that its agent or its belief source can be wrapped in another.
    pub fn into_parts(self) -> (Box<dyn Agent<G>>, BeliefSource<G>) {
        (self.agent, self.belief_source)
    }

    /// Returns the player's agent if it is trained by Q-learning.
    pub fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        self.agent.trainable()
    }

    /// Returns whether the player's beliefs come from an oracle.
    pub fn has_oracle(&self) -> bool {
        matches!(self.belief_source, BeliefSource::Given(_))
    }

    /// Starts a set of `games` games in `seat`, against new opponents. `id` is the set's first game.
    pub fn meet(&mut self, id: GameId, seat: Seat, games: u32) {
        self.agent.meet(&mut id.character(seat));
        if let Some(estimator) = self.belief_source.estimator() {
            estimator.meet(games);
        }
    }

    /// Starts a game in `seat` when the whole state is at hand, so that an oracle can be told its
    /// roles. The agent and the estimator still get only the seat's view.
    ///
    /// Returns whether the player needs to [`observe`](Player::observe) events.
    pub fn begin_refereed(&mut self, game: &G, id: GameId, seat: Seat) -> bool {
        let mut estimator_stream = id.estimator(seat);
        if let BeliefSource::Given(oracle) = &mut self.belief_source {
            oracle.begin(game, seat, estimator_stream.fork());
        }
        self.begin(game.view(seat), id, seat, estimator_stream)
    }

    /// Starts a game in `seat` from its view alone. An oracle is told nothing in this way, so a
    /// player that has one needs [`Player::begin_refereed`].
    ///
    /// Returns whether the player needs to [`observe`](Player::observe) events.
    #[inline]
    pub fn begin(
        &mut self,
        view: G::View<'_>,
        id: GameId,
        seat: Seat,
        estimator_stream: Stream,
    ) -> bool {
        self.stream = id.agent(seat);
        self.agent.conspire(&|| id.pact());
        self.agent.begin(view, &mut self.stream);
        if let Some(estimator) = self.belief_source.estimator() {
            estimator.begin(view, estimator_stream);
            if estimator.listens() {
                return true;
            }
        }
        self.agent.listens()
    }

    /// Passes an event, as the player's seat saw it, to the agent and the estimator.
    #[inline]
    pub fn observe(&mut self, event: &G::Event) {
        self.agent.observe(event);
        if let Some(estimator) = self.belief_source.estimator() {
            estimator.observe(event);
        }
    }

    /// Returns the player's current belief.
    pub fn belief(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        self.belief_source.estimate(view)
    }

    /// Asks the agent for its move.
    ///
    /// # Errors
    /// Fails if [`Agent::decide`] does.
    #[inline]
    pub fn decide<'a>(&'a mut self, view: G::View<'a>) -> Result<G::Move, Box<Message>> {
        self.agent.decide(Turn::new(view, &mut self.stream, &mut self.belief_source))
    }

    /// Asks the agent for its move and its reasons. The reasons of a Q-learning agent include the
    /// values that it chose among.
    pub(crate) fn decide_explained(
        &mut self,
        game: &G,
        seat: Seat,
    ) -> Result<(G::Move, Reason), Box<Message>> {
        let (choice, reason) = why::ask(|| {
            let choice = self.decide(game.view(seat));
            if let Some(agent) = self.agent.trainable() {
                learning::explain(agent);
            }
            choice
        });
        Ok((choice?, reason))
    }

    /// Ends a game that was played without a referee. `roles` has every seat's true role, in seat
    /// order.
    pub fn end(&mut self, view: G::View<'_>, won: bool, roles: &[G::Role]) {
        self.agent.end(view, won);
        if let Some(estimator) = self.belief_source.estimator()
            && estimator.listens()
        {
            estimator.reveal(roles);
        }
    }

    /// Adds the agent's own report of the game that has just ended to `marks`.
    pub fn mark(&self, marks: &mut G::Marks) {
        self.agent.mark(marks);
    }
}
