//! The paper's agent with the learning taken out.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting, Settings};
use turncoat_core::{Agent, Choices, Message, Stream, Turn, tr, why};

use super::matrix::PaperAction;
use super::paper_play::{COME_OUT, PaperPlay, PaperPlayOptions, SEER_REPORTS, SELF_TARGET};
use crate::{Move, View, Werewolf};

const ACTION: Setting = Setting::new(
    "action",
    "Always picks",
    "Whenever it must choose a player, it picks one of this kind. These are the six choices that \
     the paper's learner has.",
    Kind::choice(PaperAction::CHOICES),
);

const SETTINGS: &[Setting] = &[ACTION, COME_OUT, SELF_TARGET, SEER_REPORTS];

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("fixed", "One fixed action"),
    "It always picks the same kind of player, such as the quietest, and never learns. Otherwise it \
     plays as the paper's Q-learner does.",
    SETTINGS,
)
.without_estimator();

pub(crate) fn build(settings: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(FixedAction::new(FixedActionOptions::read(settings)))
}

/// The options of a [`FixedAction`] agent.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FixedActionOptions {
    /// The action that the agent always takes.
    pub action: PaperAction,
    /// How the agent plays otherwise.
    pub play: PaperPlayOptions,
}

impl FixedActionOptions {
    fn read(settings: &Scope<'_>) -> Self {
        Self { action: settings.choice(&ACTION), play: PaperPlayOptions::read(settings) }
    }
}

impl Default for FixedActionOptions {
    fn default() -> Self {
        Self::read(&Scope::new(&Settings::new()))
    }
}

/// Plays as the [`QLearner`](super::QLearner) does, but always takes the same one of its actions.
///
/// The agent is Turncoat's own. It is the baseline that learning has to beat.
pub struct FixedAction {
    /// The action that it always takes.
    action: PaperAction,
    /// The rest of its play.
    play: PaperPlay,
}

impl FixedAction {
    /// Makes the agent.
    pub fn new(options: FixedActionOptions) -> Self {
        Self { action: options.action, play: PaperPlay::new(options.play) }
    }
}

impl Agent<Werewolf> for FixedAction {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.play.begin(view, stream);
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        self.play.decide(turn.view, turn.stream, |_, _| {
            why!("It always picks “{action}”.", action = tr(self.action.choice().label));
            self.action
        })
    }
}
