//! The state of the page for writing a script.

use std::rc::Rc;

use turncoat_classroom::workshop::{Draft, dials};
use turncoat_core::Message;
use turncoat_core::catalog::GameSpec;
use turncoat_lab::{Entry, Experiment, GAMES};
use yew::Reducible;

use super::test_run::Test;
use crate::components::consent;

#[derive(Clone, Default)]
pub struct CodeState {
    pub draft: Draft,
    /// Counts the drafts that were opened, and the tests that were asked for.
    pub edition: u32,
    pub tests: u32,
    /// Whether the draft has been changed since it was opened, and whether it came in a link.
    pub edited: bool,
    pub linked: bool,
    pub dials: Vec<Entry>,
    pub trial: Option<(Test, Rc<Experiment>)>,
    pub fault: Option<Message>,
}

pub enum CodeAction {
    Open(Draft),
    Type(String),
    Name(String),
    Try(Test),
    Turn(Box<Experiment>),
    /// What a check made of this draft.
    Checked(Draft, Option<Message>),
    Fault(Message),
}

impl CodeState {
    pub fn game(&self) -> &'static GameSpec {
        GAMES.iter().find(|game| game.choice.name == self.draft.game).unwrap_or(&GAMES[0])
    }

    pub fn experiment(&self, test: Test) -> Result<Experiment, Message> {
        let built = match test {
            Test::Accuracy => self.draft.charted(&self.dials),
            Test::Measure | Test::Watch => self.draft.measured(self.game(), &self.dials),
        };
        built.map_err(|problem| problem.message)
    }
}

impl Reducible for CodeState {
    type Action = CodeAction;

    fn reduce(self: Rc<Self>, action: CodeAction) -> Rc<Self> {
        let mut state = (*self).clone();
        match action {
            CodeAction::Open(draft) => {
                let dials = if draft.game == state.draft.game { state.dials } else { Vec::new() };
                state = Self { draft, dials, edition: state.edition + 1, ..Self::default() };
            }
            CodeAction::Type(script) => {
                (state.draft.script, state.edited, state.fault) = (script, true, None)
            }
            CodeAction::Name(name) => (state.draft.name, state.edited) = (name, true),
            CodeAction::Try(test) => {
                let built = state.experiment(test).inspect(consent::give);
                (state.fault, state.tests) = (built.as_ref().err().cloned(), state.tests + 1);
                state.trial = built.ok().map(|experiment| (test, Rc::new(experiment)));
            }
            CodeAction::Turn(experiment) => {
                state.dials = dials(&experiment);
                state.trial = state.trial.map(|(test, _)| (test, experiment.into()));
            }
            CodeAction::Checked(draft, fault) if draft == state.draft => {
                state.fault = fault.or(state.fault)
            }
            CodeAction::Checked(..) => {}
            CodeAction::Fault(why) => state.fault = Some(why),
        }
        Rc::new(state)
    }
}
