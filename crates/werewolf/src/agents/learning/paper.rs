//! The Q-learning paper's agent: it learns which of six ways to choose each target.

use turncoat_core::catalog::Entry;
use turncoat_core::learning::settings::{
    ALPHA, CONFIDENCE, EPSILON, EXPLORATION, GAMMA, MAX_STATES, STEP, TARGET, TEMPERATURE,
};
use turncoat_core::learning::{Learner, Sketch, State, Trainable, Update};
use turncoat_core::setting::{Choice, Scope, Setting};
use turncoat_core::{Agent, Message, Stream, Turn};

use super::conduct::{COME_OUT, Conduct, SEER_REPORTS, SELF_TARGET};
use super::matrix::{self, ACTIONS, MOST_SEATS};
use crate::{Move, View, Werewolf};

const SETTINGS: &[Setting] = &[
    EXPLORATION,
    EPSILON,
    TEMPERATURE,
    CONFIDENCE,
    STEP,
    ALPHA,
    TARGET,
    GAMMA,
    MAX_STATES,
    COME_OUT,
    SELF_TARGET,
    SEER_REPORTS,
];

pub(crate) const ENTRY: Entry = Entry {
    learns: true,
    most_seats: MOST_SEATS,
    ..Entry::new(
        Choice::new("q-learning", "The paper's Q-learner"),
        "Learns whom to vote for, divine and attack from a matrix of claims and attitudes. It \
         hardly speaks.",
        SETTINGS,
    )
    .unadvised()
};

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Paper {
        learner: Learner::new(table, Update::read(table)),
        conduct: Conduct::new(table),
        seats: 0,
    })
}

struct Paper {
    learner: Learner,
    conduct: Conduct,
    seats: usize,
}

impl Agent<Werewolf> for Paper {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.seats = view.village.seats.len();
        self.conduct.begin(view, stream);
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        let (view, all) = (turn.view, (1 << ACTIONS.len()) - 1);
        self.conduct.decide(view, turn.stream, |matrix, stream| {
            self.learner.choose(matrix.state(view), all, stream)
        })
    }

    fn end(&mut self, _: View<'_>, won: bool) {
        self.learner.reward(won);
    }

    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        Some(self)
    }
}

impl Trainable for Paper {
    fn learner(&mut self) -> &mut Learner {
        &mut self.learner
    }

    fn sketch(&self, state: State) -> Sketch {
        matrix::sketch(state, self.seats)
    }
}
