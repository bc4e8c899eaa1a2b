//! The paper's agent with the learning taken out: what learning has to beat.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Choice, Kind, Scope, Setting};
use turncoat_core::{Agent, Message, Stream, Turn};

use super::conduct::{COME_OUT, Conduct, SEER_REPORTS, SELF_TARGET};
use super::matrix::ACTIONS;
use crate::{Move, View, Werewolf};

const ACTION: Setting = Setting::new(
    "action",
    "Always picks",
    "One of the Q-learner's six actions.",
    Kind::choice(ACTIONS),
);

const SETTINGS: &[Setting] = &[ACTION, COME_OUT, SELF_TARGET, SEER_REPORTS];

pub(crate) const ENTRY: Entry = Entry::new(
    Choice::new("fixed", "One fixed action"),
    "Plays as the paper's Q-learner does, but always with the same action.",
    SETTINGS,
)
.unadvised();

pub(crate) fn build(table: &Scope<'_>) -> Box<dyn Agent<Werewolf>> {
    Box::new(Fixed { action: table.option(&ACTION), conduct: Conduct::new(table) })
}

struct Fixed {
    action: usize,
    conduct: Conduct,
}

impl Agent<Werewolf> for Fixed {
    fn begin(&mut self, view: View<'_>, stream: &mut Stream) {
        self.conduct.begin(view, stream);
    }

    fn decide(&mut self, turn: Turn<'_, Werewolf>) -> Result<Move, Box<Message>> {
        self.conduct.decide(turn.view, turn.stream, |_, _| {
            turncoat_core::why!(
                "It always picks “{action}”.",
                action = turncoat_core::tr(ACTIONS[self.action].label)
            );
            self.action
        })
    }
}
