//! Where a player's belief comes from: an estimator or an oracle.

use crate::{Belief, Estimator, Game, Oracle, OracleKind, Stream};

/// The source of a player's beliefs.
///
/// Only an [`Oracle`] is ever shown the truth. It is a variant of its own, and not an
/// [`Estimator`], so that no estimator can cheat by accident.
pub enum BeliefSource<G: Game> {
    /// An estimator works the belief out from the seat's own views and events.
    Earned(Box<dyn Estimator<G>>),
    /// An oracle is told roles at the deal.
    Given(Box<Oracle<G>>),
}

impl<G: Game> BeliefSource<G> {
    /// Creates a source whose beliefs come from `estimator`.
    pub fn from_estimator(estimator: impl Estimator<G> + 'static) -> Self {
        Self::Earned(Box::new(estimator))
    }

    /// Creates a source that is told roles at the deal.
    ///
    /// An `estimator` judges the seats whose roles were not told, and overrules a told role that
    /// play has proved impossible. Without one, the belief never changes during a game.
    pub fn from_oracle(kind: OracleKind<G>, estimator: Option<Box<dyn Estimator<G>>>) -> Self {
        Self::Given(Box::new(Oracle::new(kind, estimator)))
    }

    /// Creates a source that never learns anything: its belief is always [`Game::blank_belief`].
    pub fn blank() -> Self {
        Self::from_estimator(BlankEstimator { belief: None })
    }

    /// Returns the current belief.
    #[inline]
    pub fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        match self {
            Self::Earned(estimator) => estimator.estimate(view),
            Self::Given(oracle) => oracle.estimate(view),
        }
    }

    /// Returns the estimator that reads the seat's views and events. An oracle may have none.
    pub(crate) fn estimator(&mut self) -> Option<&mut (dyn Estimator<G> + 'static)> {
        match self {
            Self::Earned(estimator) => Some(estimator.as_mut()),
            Self::Given(oracle) => oracle.estimator.as_deref_mut(),
        }
    }
}

/// An estimator that ignores all evidence.
struct BlankEstimator<G: Game> {
    /// The blank belief of this game, once it has been asked for.
    belief: Option<Belief<G::Role>>,
}

impl<G: Game> Estimator<G> for BlankEstimator<G> {
    fn begin(&mut self, _: G::View<'_>, _: Stream) {
        self.belief = None;
    }

    fn estimate(&mut self, view: G::View<'_>) -> &Belief<G::Role> {
        self.belief.get_or_insert_with(|| G::blank_belief(view))
    }
}
