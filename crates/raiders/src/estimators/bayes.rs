//! The estimator that applies Bayes' rule to everything that a player sees.

use turncoat_core::catalog::Entry;
use turncoat_core::evidence::Deduction;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Belief, BeliefSource, Estimator, Stream};

use crate::{Event, Faction, Raiders, View};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("bayes", "Bayes"),
    "It works out how likely each deal of roles is, from its own cards, who hurts and heals whom, \
     which decks the others draw from and what their cards do. It has practised only against the \
     paper's players.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> BeliefSource<Raiders> {
    Bayes::new().into()
}

/// Keeps a weight for every possible deal of factions, and updates it by Bayes' rule.
///
/// It drops the deals that the player's own notes rule out. It weighs the rest by who attacks,
/// hurts, heals and questions whom, by the deck that each player chooses at the Black Mist, and by
/// what other players' reasoning cards do to their receivers.
///
/// The likelihoods are counted from 2,000 games among the paper's players, which each thread plays
/// once for each set of rules. Opponents who play differently can mislead it. The design is this
/// project's own.
#[derive(Default)]
pub struct Bayes(Deduction<Raiders>);

impl Bayes {
    /// Creates the estimator, which has no settings.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Estimator<Raiders> for Bayes {
    fn begin(&mut self, view: View<'_>, stream: Stream) {
        self.0.begin(view, stream);
    }

    fn listens(&self) -> bool {
        self.0.listens()
    }

    fn observe(&mut self, event: &Event) {
        self.0.observe(event);
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Faction> {
        self.0.estimate(view)
    }
}

impl From<Bayes> for BeliefSource<Raiders> {
    fn from(estimator: Bayes) -> Self {
        Self::from_estimator(estimator)
    }
}
