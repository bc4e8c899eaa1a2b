//! Agents, which choose moves.

use crate::learning::Trainable;
use crate::{Belief, BeliefSource, Game, Message, Stream, message, why};

/// A strategy that plays one seat. It is given views and events, never the game itself.
///
/// Only [`Agent::decide`] is required. An agent must take all of its randomness from the streams
/// that it is handed, or its games can't be replayed.
///
/// # Order of calls
///
/// Games are played in *sets*: runs of one or more games against the same opponents. An agent may
/// remember earlier games of the set.
///
/// | When | Calls |
/// |---|---|
/// | A set starts | [`meet`](Agent::meet) |
/// | A game starts | [`conspire`](Agent::conspire), [`begin`](Agent::begin), [`listens`](Agent::listens) |
/// | During the game | [`observe`](Agent::observe) for each event, [`decide`](Agent::decide) for each of its moves |
/// | The game ends | [`end`](Agent::end), [`mark`](Agent::mark), and sometimes [`forget_game`](Agent::forget_game) |
///
/// # Example
///
/// This agent for [Spy Hunt](Game#example) acts on its belief, so it works with any estimator.
/// Here an oracle tells it every role.
///
/// ```
/// # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
/// use spy_hunt::{Card, Rules, SpyHunt};
/// use turncoat_core::{Agent, BeliefSource, Best, Events, Game, GameId, Message, OracleKind};
/// use turncoat_core::{Player, Seat, Seats, Turn, no_move, why};
///
/// struct Prosecutor;
///
/// impl Agent<SpyHunt> for Prosecutor {
///     fn decide(&mut self, mut turn: Turn<'_, SpyHunt>) -> Result<Seat, Box<Message>> {
///         why!("It accuses the likeliest spy.");
///         let belief = turn.belief().clone();
///         let mut likeliest = Best::new(turn.stream);
///         for other in Seats::all(3).without(turn.view.me) {
///             likeliest.offer(other, belief.chance(other, Card::Spy));
///         }
///         likeliest.choice().ok_or_else(no_move)
///     }
/// }
///
/// let id = GameId { seed: 1, number: 0 };
/// let rules = Rules { reliability: 0.8 };
/// let game = SpyHunt::deal(&rules, &[Card::Citizen], id.chance(), &mut Events::muted());
///
/// let oracle = BeliefSource::from_oracle(OracleKind::Known(2), None);
/// let mut player = Player::new(Box::new(Prosecutor), oracle);
/// player.begin_refereed(&game, id, Seat(0));
/// assert_eq!(player.decide(game.view(Seat(0))), Ok(game.spy));
/// ```
pub trait Agent<G: Game> {
    /// Starts a set against new opponents. The agent must forget what it knows of the last ones.
    ///
    /// The stream is for traits that the agent draws once and keeps through the set.
    fn meet(&mut self, _stream: &mut Stream) {}

    /// Lets teammates agree on a plan before a game, without talking.
    ///
    /// Calling `pact` gives every seat the same stream, so agents that draw a plan from it in the
    /// same way get the same plan. The stream says nothing about the deal.
    fn conspire(&mut self, _pact: &dyn Fn() -> Stream) {}

    /// Starts a game. The agent may keep its memory of the set's earlier games.
    fn begin(&mut self, _view: G::View<'_>, _stream: &mut Stream) {}

    /// Returns whether the agent needs [`Agent::observe`] to be called in this game.
    ///
    /// An agent that overrides `observe` must return `true`. A game in which nobody listens records
    /// no events, and runs faster.
    fn listens(&self) -> bool {
        false
    }

    /// Receives an event as the agent's seat saw it.
    fn observe(&mut self, _event: &G::Event) {}

    /// Chooses the seat's move.
    ///
    /// # Errors
    /// Fails if the agent can't go on. The referee then stops the game and reports the message.
    /// The message is boxed to keep the usual result small.
    fn decide(&mut self, turn: Turn<'_, G>) -> Result<G::Move, Box<Message>>;

    /// Ends a game, with the seat's last view and whether the seat won.
    fn end(&mut self, _view: G::View<'_>, _won: bool) {}

    /// Adds the agent's own report of the finished game to `marks`, such as which of its moves it
    /// meant as signals. It is called after [`Agent::end`].
    fn mark(&self, _marks: &mut G::Marks) {}

    /// Discards what the agent learned in the finished game, which must not change how it plays
    /// later ones. It is called after [`Agent::mark`], and only for the seats that
    /// [`Referee::play_remembered_by`](crate::Referee::play_remembered_by) leaves out.
    fn forget_game(&mut self) {}

    /// Returns the agent itself if it is trained by Q-learning, and `None` otherwise.
    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        None
    }
}

/// Returns the error for an agent that is asked to move when it has no legal move.
#[cold]
pub fn no_move() -> Box<Message> {
    Box::new(message!("no-legal-move", "There is no legal move."))
}

/// Everything that an agent may use for one decision.
pub struct Turn<'a, G: Game> {
    /// What the seat knows.
    pub view: G::View<'a>,
    /// The seat's own source of randomness.
    pub stream: &'a mut Stream,
    /// Where [`Turn::belief`] comes from.
    belief_source: &'a mut BeliefSource<G>,
}

impl<'a, G: Game> Turn<'a, G> {
    /// Creates a turn. This is needed only to test an agent, or to let one agent consult another.
    pub fn new(
        view: G::View<'a>,
        stream: &'a mut Stream,
        belief_source: &'a mut BeliefSource<G>,
    ) -> Self {
        Self { view, stream, belief_source }
    }

    /// Returns the seat's belief about everyone's role. The belief is worked out only when this is
    /// called, so an agent that never asks pays nothing for it.
    #[inline]
    pub fn belief(&mut self) -> &Belief<G::Role> {
        if why::is_asked()
            && let Some(estimator) = self.belief_source.estimator()
        {
            estimator.explain(self.view);
        }
        self.belief_source.estimate(self.view)
    }
}
