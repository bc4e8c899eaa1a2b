//! The state of the page for writing a script.

use std::rc::Rc;

use turncoat_classroom::workshop::{Draft, dials};
use turncoat_core::Message;
use turncoat_core::catalog::GameSpec;
use turncoat_lab::{Entry, Experiment, GAMES};
use yew::Reducible;

use super::trial::Test;
use crate::page::consent;

#[derive(Clone, Default)]
pub struct Bench {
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

pub enum Deed {
    Open(Draft),
    Type(String),
    Name(String),
    Try(Test),
    Turn(Box<Experiment>),
    /// What a check made of this draft.
    Checked(Draft, Option<Message>),
    Fault(Message),
}

impl Bench {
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

impl Reducible for Bench {
    type Action = Deed;

    fn reduce(self: Rc<Self>, deed: Deed) -> Rc<Self> {
        let mut bench = (*self).clone();
        match deed {
            Deed::Open(draft) => {
                let dials = if draft.game == bench.draft.game { bench.dials } else { Vec::new() };
                bench = Self { draft, dials, edition: bench.edition + 1, ..Self::default() };
            }
            Deed::Type(script) => {
                (bench.draft.script, bench.edited, bench.fault) = (script, true, None)
            }
            Deed::Name(name) => (bench.draft.name, bench.edited) = (name, true),
            Deed::Try(test) => {
                let built = bench.experiment(test).inspect(consent::give);
                (bench.fault, bench.tests) = (built.as_ref().err().cloned(), bench.tests + 1);
                bench.trial = built.ok().map(|experiment| (test, Rc::new(experiment)));
            }
            Deed::Turn(experiment) => {
                bench.dials = dials(&experiment);
                bench.trial = bench.trial.map(|(test, _)| (test, experiment.into()));
            }
            Deed::Checked(draft, fault) if draft == bench.draft => {
                bench.fault = fault.or(bench.fault)
            }
            Deed::Checked(..) => {}
            Deed::Fault(why) => bench.fault = Some(why),
        }
        Rc::new(bench)
    }
}
