//! The rules of a game, as seen from outside.

use std::error::Error;
use std::fmt::{self, Debug};

use crate::{Belief, Events, Role, Seat, Seats, Stream};

/// A game that takes this many moves is reported as endless. No real game comes close.
pub(crate) const MAX_MOVES: u32 = 1_000_000;

/// A hidden-role game in progress.
///
/// A game never calls its players. Whoever holds it asks [who must decide](Game::decider), hands
/// that player a [view](Game::view), [applies](Game::apply) the move, and passes on the events that
/// each seat [witnessed](Game::witness). [`Referee`](crate::Referee) is that loop.
///
/// # What an implementation promises
///
/// - **Secrets stay secret.** The value is the whole truth, so no agent gets it. A view and a
///   witnessed event hold only what the rules let that seat know.
/// - **The same deal and moves give the same game.** All chance comes from the stream that
///   [`Game::deal`] is given. A game that rolls dice later keeps that stream in its state.
/// - **Simultaneous moves are taken one seat at a time.** They stay out of every view and event
///   until the last of them is in.
///
/// [`conformance::check`](crate::conformance::check) tests these promises by random play. To use a
/// game in experiments, also implement [`Playable`](crate::catalog::Playable).
///
/// # Example
///
/// This is the whole of Spy Hunt, which the other examples in this crate play. Two citizens and a
/// spy hear a rumour that names one of them. Each player in turn then accuses another. The citizens
/// win if both accuse the spy.
///
/// ```
#[doc = include_str!("../doc/spy_hunt.rs")]
/// // Step through one game by hand, with the spy fixed in the first seat.
/// let mut events = Events::recording();
/// let rules = Rules { reliability: 0.8 };
/// let mut game = SpyHunt::deal(&rules, &[Card::Spy], Stream::new(1), &mut events);
///
/// assert_eq!(game.decider(), Some(Seat(0)));
/// assert_eq!(game.apply(Seat(0), &mut events), Err(IllegalMove));
/// for target in [Seat(1), Seat(0), Seat(0)] {
///     game.apply(target, &mut events)?;
/// }
/// assert_eq!(game.decider(), None);
/// assert_eq!(game.winners(), EVERYONE.without(Seat(0)));
/// # Ok::<(), IllegalMove>(())
/// ```
pub trait Game: Clone + 'static {
    /// Everything that is agreed before the deal, such as the number of players.
    type Rules: Clone;

    /// What a player secretly is.
    type Role: Role;

    /// One decision by one player.
    type Move: Copy + PartialEq + Debug;

    /// One thing that happened. It may hold secrets, which [`Game::witness`] removes.
    type Event: Clone + PartialEq + Debug;

    /// What one seat knows now.
    ///
    /// A view is made for every move, so it should borrow the public state and not copy it. Since
    /// it needs no secrets, a view can be built from a log as well as from a game.
    type View<'a>: Copy + PartialEq + Debug;

    /// What the agents report about a finished game, such as which moves they meant as signals.
    /// Experiments count these reports. Use `()` if there are none.
    type Marks: Default;

    /// Deals a game and plays up to the first decision.
    ///
    /// The first seats, from [`Seat::SUBJECT`] on, get the roles in `fixed`, which must be among
    /// those that `rules` deal. [`Stream::deal`] shuffles cards in that way.
    fn deal(
        rules: &Self::Rules,
        fixed: &[Self::Role],
        chance: Stream,
        events: &mut Events<Self::Event>,
    ) -> Self;

    /// Returns every seat in the game, including those of eliminated players.
    fn seats(&self) -> Seats;

    /// Returns the seat that must decide now, or `None` once the game is over.
    fn decider(&self) -> Option<Seat>;

    /// Returns the number of the current round or day. It never decreases.
    fn round(&self) -> u32;

    /// Returns what `seat` knows now.
    fn view(&self, seat: Seat) -> Self::View<'_>;

    /// Appends the legal moves of the view's seat to `moves`. A seat that does not have to move has
    /// none.
    ///
    /// Where the moves are too many to list, as with talk, it appends a fair sample of every kind.
    fn legal_moves(view: Self::View<'_>, moves: &mut Vec<Self::Move>);

    /// Makes the decider's move, and plays on to the next decision.
    ///
    /// # Errors
    /// Fails if the move is not legal. The game and `events` are then unchanged.
    fn apply(
        &mut self,
        choice: Self::Move,
        events: &mut Events<Self::Event>,
    ) -> Result<(), IllegalMove>;

    /// Returns `event` as `seat` sees it, or `None` if that seat sees nothing of it.
    fn witness(&self, event: &Self::Event, seat: Seat) -> Option<Self::Event>;

    /// Returns the true role of `seat`.
    fn role(&self, seat: Seat) -> Self::Role;

    /// Returns the seats that won. The set is empty until the game is over.
    fn winners(&self) -> Seats;

    /// Returns whether the seat's belief may be scored at the decision that it now faces. Only the
    /// first such decision of each round is scored.
    fn is_scored(_view: Self::View<'_>) -> bool {
        true
    }

    /// Returns what the view's seat believes at the deal, before any evidence. This is the
    /// baseline from which [accuracy](crate::Score::accuracy) is measured.
    fn blank_belief(view: Self::View<'_>) -> Belief<Self::Role>;
}

/// The error of [`Game::apply`] when the rules do not allow a move.
///
/// The referee turns it into a [`Fault`](crate::Fault), which names the game, the seat and the move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IllegalMove;

impl fmt::Display for IllegalMove {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the rules do not allow that move now")
    }
}

impl Error for IllegalMove {}
