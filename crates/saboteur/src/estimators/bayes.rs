//! The estimator that applies Bayes' rule to everything that a player sees.

use turncoat_core::catalog::Entry;
use turncoat_core::evidence::Deduction;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Belief, BeliefSource, Estimator, Stream};

use crate::{Dwarf, Event, Saboteur, View};

pub(super) const ENTRY: Entry = Entry::new(
    Choice::new("bayes", "Bayes"),
    "It works out how likely each deal of roles is, from the cards laid, the turns passed, and who \
     breaks and mends whose tools. It has practised against the paper's players and skilled ones, \
     so saboteurs who pretend for longer than those can fool it.",
    &[],
);

pub(super) fn build(_: &Scope<'_>) -> BeliefSource<Saboteur> {
    Bayes::new().into()
}

/// Keeps a weight for every possible deal of roles, and updates it by Bayes' rule.
///
/// It weighs each deal by the cards that players lay and the turns that they pass, given how far
/// the tunnel has to go, and by who breaks and mends whose tools.
///
/// The likelihoods are counted from 1,500 games among the paper's players and skilled ones, which
/// each thread plays once for each set of rules. Saboteurs who stay hidden for longer than those
/// mislead it. The design is this project's own.
#[derive(Default)]
pub struct Bayes(Deduction<Saboteur>);

impl Bayes {
    /// Creates the estimator, which has no settings.
    pub fn new() -> Self {
        Self::default()
    }
}

impl Estimator<Saboteur> for Bayes {
    fn begin(&mut self, view: View<'_>, stream: Stream) {
        self.0.begin(view, stream);
    }

    fn listens(&self) -> bool {
        self.0.listens()
    }

    fn observe(&mut self, event: &Event) {
        self.0.observe(event);
    }

    fn estimate(&mut self, view: View<'_>) -> &Belief<Dwarf> {
        self.0.estimate(view)
    }
}

impl From<Bayes> for BeliefSource<Saboteur> {
    fn from(estimator: Bayes) -> Self {
        Self::from_estimator(estimator)
    }
}
