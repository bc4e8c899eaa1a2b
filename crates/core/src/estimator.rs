//! Estimators, which work out who has which role.

use crate::{Belief, Game, Stream};

/// Turns what one seat has seen into a [`Belief`].
///
/// An estimator makes no moves. An [`Agent`](crate::Agent) reads its belief through
/// [`Turn::belief`](crate::Turn::belief), and the referee can [`Score`](crate::Score) that belief
/// against the truth. Like an agent, an estimator sees only its seat's views and events.
///
/// # Order of calls
///
/// | When | Calls |
/// |---|---|
/// | A set of games against the same opponents starts | [`meet`](Estimator::meet) |
/// | A game starts | [`begin`](Estimator::begin), [`listens`](Estimator::listens) |
/// | During the game | [`observe`](Estimator::observe) for each event, [`estimate`](Estimator::estimate) whenever the belief is needed |
/// | The game ends | [`reveal`](Estimator::reveal) |
///
/// # Example
///
/// This estimator for [Spy Hunt](Game#example) applies Bayes' rule to the rumour.
///
/// ```
/// # mod spy_hunt { include!(concat!(env!("CARGO_MANIFEST_DIR"), "/doc/spy_hunt.rs")); }
/// use spy_hunt::{Card, SpyHunt, View};
/// use turncoat_core::{Belief, Estimator, Game, Seat, Seats, Stream};
///
/// struct RumourReader {
///     reliability: f32,
///     belief: Belief<Card>,
/// }
///
/// impl Estimator<SpyHunt> for RumourReader {
///     fn begin(&mut self, view: View, _: Stream) {
///         self.belief = SpyHunt::blank_belief(view);
///         let suspects = self.belief.in_doubt(Seats::all(3));
///
///         // This is the chance of the rumour that was heard, if `spy` is the spy.
///         let reliability = self.reliability;
///         let likelihood = |spy: Seat| {
///             if spy == view.rumoured { reliability } else { (1.0 - reliability) / 2.0 }
///         };
///         for suspect in suspects {
///             self.belief.weigh(suspect, |card| match card {
///                 Card::Spy => likelihood(suspect),
///                 Card::Citizen => suspects.without(suspect).map(likelihood).sum(),
///             });
///         }
///     }
///
///     fn estimate(&mut self, _: View) -> &Belief<Card> {
///         &self.belief
///     }
/// }
///
/// let view = View { me: Seat(0), card: Card::Citizen, rumoured: Seat(2), is_my_turn: true };
/// let mut estimator = RumourReader { reliability: 0.6, belief: Belief::default() };
/// estimator.begin(view, Stream::new(1));
///
/// // The odds are 0.6 to 0.2 that the rumoured player is the spy.
/// let chance = estimator.estimate(view).chance(Seat(2), Card::Spy);
/// assert!((chance - 0.75).abs() < 1e-6);
/// ```
pub trait Estimator<G: Game> {
    /// Starts a set of this many games against new opponents. The estimator must forget what it
    /// knows of the last ones.
    fn meet(&mut self, _games: u32) {}

    /// Starts a game. The estimator may keep its memory of the set's earlier games.
    ///
    /// The stream is the estimator's own, so its draws never change those of the agent.
    fn begin(&mut self, view: G::View<'_>, stream: Stream);

    /// Returns whether the estimator needs [`Estimator::observe`] and [`Estimator::reveal`] to be
    /// called in this game.
    ///
    /// An estimator that overrides either must return `true`. A game in which nobody listens
    /// records no events, and runs faster.
    fn listens(&self) -> bool {
        false
    }

    /// Receives an event as the estimator's seat saw it.
    fn observe(&mut self, _event: &G::Event) {}

    /// Returns the current belief. It is called only when the belief is used, so costly work
    /// belongs here and not in [`Estimator::observe`].
    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role>;

    /// Reports the numbers behind the belief through [`why::figures`](crate::why::figures), for a
    /// replay to show. It must not change anything that the estimator will later believe.
    fn explain(&mut self, _view: G::View<'_>) {}

    /// Receives every seat's true role, in seat order, once the game is over.
    fn reveal(&mut self, _roles: &[G::Role]) {}
}
