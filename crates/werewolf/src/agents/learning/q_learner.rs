//! The paper's agent, which learns which of six ways to choose each target.

use turncoat_core::catalog::Entry;
use turncoat_core::learning::settings::{
    ALPHA, CONFIDENCE, EPSILON, EXPLORATION, GAMMA, MAX_STATES, STEP, TARGET, TEMPERATURE,
};
use turncoat_core::learning::{Learner, Sketch, State, Trainable, Update};
use turncoat_core::setting::{Choice, Scope, Setting, Settings};
use turncoat_core::{Agent, Choices, Message, Stream, Turn, message};

use super::learner_options::LearnerOptions;
use super::matrix::{self, MAX_SEATS, PaperAction};
use super::paper_play::{COME_OUT, PaperPlay, PaperPlayOptions, SEER_REPORTS, SELF_TARGET};
use crate::{Move, View, Werewolf};

/// The actions that the learner may take, with one bit for each. All six are always open.
const ALL_ACTIONS: u8 = (1 << PaperAction::ALL.len()) - 1;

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
    most_seats: MAX_SEATS,
    ..Entry::new(
        Choice::new("q-learning", "The paper's Q-learner"),
        "It learns by trial and error whom to vote for, check as the seer and attack as a wolf, \
         but it hardly speaks. It goes by who has claimed which role and who has accused whom. It \
         comes from a paper on Q-learning.",
        SETTINGS,
    )
    .without_estimator()
};

pub(crate) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(QLearner::new(QLearnerOptions::read(settings)))
}

/// The options of a [`QLearner`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct QLearnerOptions {
    /// How the agent explores, and how large its table may grow.
    pub learner: LearnerOptions,
    /// How the agent updates its values at the end of a game.
    pub update: Update,
    /// How the agent plays in the matters that it does not learn.
    pub play: PaperPlayOptions,
}

impl QLearnerOptions {
    fn read(settings: &Scope<'_>) -> Self {
        Self {
            learner: LearnerOptions::read(settings),
            update: Update::read(settings),
            play: PaperPlayOptions::read(settings),
        }
    }
}

impl Default for QLearnerOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Learns which [`PaperAction`] to take for each vote, divination, guard and attack.
///
/// Its state is a matrix of who has claimed what, and of who has called whom a human or a wolf. It
/// hardly speaks. It learns from every game that it plays until its [`Learner`] is frozen, which
/// [`Agent::trainable`] gives access to. In a village of more than seven, it fails at its first
/// decision.
///
/// It follows a Japanese paper that compares four rules of exploration on the AIWolf platform,
/// whose title and authors could not be confirmed. That paper gives no constants, so the default
/// options are untuned guesses.
pub struct QLearner {
    /// Its table of values, and the rules for exploring and updating that.
    learner: Learner,
    /// The rest of its play.
    play: PaperPlay,
    /// The size of the latest village, which is needed to draw a state.
    seats: usize,
}

impl QLearner {
    /// Makes an agent that has learned nothing yet.
    pub fn new(options: QLearnerOptions) -> Self {
        Self {
            learner: options.learner.learner(options.update),
            play: PaperPlay::new(options.play),
            seats: 0,
        }
    }
}

impl Agent<Werewolf> for QLearner {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.seats = view.village.seats.len();
        self.play.begin(view, stream);
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        if self.seats > MAX_SEATS {
            return Err(too_many_seats(self.seats));
        }
        self.play.decide(turn.view, turn.stream, |matrix, stream| {
            PaperAction::ALL[self.learner.choose(matrix.state(turn.view), ALL_ACTIONS, stream)]
        })
    }

    fn end(&mut self, _: View<'_>, won: bool) {
        self.learner.reward(won);
    }

    fn trainable(&mut self) -> Option<&mut dyn Trainable> {
        Some(self)
    }
}

impl Trainable for QLearner {
    fn learner(&mut self) -> &mut Learner {
        &mut self.learner
    }

    fn sketch(&self, state: State) -> Sketch {
        matrix::sketch(state, self.seats)
    }
}

/// The error for a village whose matrix does not fit in a state. An experiment is refused before it
/// comes to this, but a program can seat the agent anywhere.
#[cold]
fn too_many_seats(seats: usize) -> Box<Message> {
    Box::new(message!(
        "q-learner-seats",
        "The paper's Q-learner plays with at most {most} players, and this village has {seats}.",
        most = MAX_SEATS,
        seats
    ))
}
