//! Working out who is who, apart from acting on it.

use crate::{Belief, Game, Oracle, Stream};

/// Turns what one seat has seen into a belief.
pub trait Estimator<G: Game> {
    /// A new set of this many games starts: whatever it knows of the last opponents must go.
    fn meet(&mut self, _games: u32) {}

    /// A new game starts. Memory of the set's earlier games may be kept.
    fn begin(&mut self, view: G::View<'_>, stream: Stream);

    /// Whether to call [`Estimator::observe`]. Games in which nobody listens record no events.
    fn listens(&self) -> bool {
        false
    }

    /// The seat saw `event`.
    fn observe(&mut self, _event: &G::Event) {}

    /// The belief now. Asked for only when it is used, so costly work belongs here.
    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role>;

    /// Gives [`why`](mod@crate::why) the figures behind its belief. It must change nothing that it will later believe.
    fn explain(&mut self, _view: G::View<'_>) {}

    /// The game is over, and every seat's role is shown. Only one that listens is told.
    fn reveal(&mut self, _roles: &[G::Role]) {}
}

struct Blank<G: Game>(Option<Belief<G::Role>>);

impl<G: Game> Estimator<G> for Blank<G> {
    fn begin(&mut self, _: G::View<'_>, _: Stream) {
        self.0 = None;
    }

    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        self.0.get_or_insert_with(|| G::blank_belief(view))
    }
}

/// Where a seat's belief comes from. Only the [`Oracle`] arm is ever shown the truth.
pub enum Insight<G: Game> {
    /// From the seat's own view and events.
    Earned(Box<dyn Estimator<G>>),
    /// Handed over by the referee.
    Given(Box<Oracle<G>>),
}

impl<G: Game> Insight<G> {
    /// An honest estimator's insight.
    pub fn earned(estimator: impl Estimator<G> + 'static) -> Self {
        Self::Earned(Box::new(estimator))
    }

    /// No insight at all: the belief stays as it was at the deal.
    pub fn blank() -> Self {
        Self::earned(Blank(None))
    }

    /// The belief now.
    #[inline]
    pub fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        match self {
            Self::Earned(estimator) => estimator.estimate(view),
            Self::Given(oracle) => oracle.estimate(view),
        }
    }

    /// The part that reads the seat's view and events.
    pub(crate) fn learner(&mut self) -> Option<&mut (dyn Estimator<G> + 'static)> {
        match self {
            Self::Earned(estimator) => Some(estimator.as_mut()),
            Self::Given(oracle) => oracle.learner.as_deref_mut(),
        }
    }
}
