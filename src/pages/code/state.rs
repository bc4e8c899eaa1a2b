//! The state of the page for writing a script.

use std::rc::Rc;

use turncoat_classroom::DEFAULT_GAME;
use turncoat_classroom::drafts::{Draft, Drafts, adjustable_settings};
use turncoat_core::Message;
use turncoat_lab::{Entry, Experiment, RegisteredGame};
use yew::Reducible;

use crate::components::consent;
use crate::registry::registry;

/// A way to try a script out.
#[derive(Clone, Copy, PartialEq)]
pub enum TestKind {
    /// The script's win rate is compared with that of built-in players.
    WinRate,
    /// The accuracy of the script's beliefs is charted.
    Accuracy,
    /// One of the script's games is shown.
    Watch,
}

/// The test that is on screen.
#[derive(Clone)]
pub struct Test {
    /// What the reader asked for.
    pub kind: TestKind,
    /// The experiment, with the script as it was when the reader asked.
    pub experiment: Rc<Experiment>,
}

/// The draft in the editor, and what has been found out about it.
#[derive(Clone, Default)]
pub struct CodeState {
    /// The draft in the editor.
    pub draft: Draft,
    /// How many times another draft has been opened in its place.
    pub load_count: u32,
    /// How many tests of this draft have been asked for.
    pub test_count: u32,
    /// Whether the draft has been changed since it was opened.
    pub is_edited: bool,
    /// Whether the draft came in a link.
    pub is_from_link: bool,
    /// The settings of the tests, where the reader or the link has given them.
    pub adjustments: Vec<Entry>,
    /// The last test, unless it could not be set up.
    pub test: Option<Test>,
    /// The script's first error, as far as is known.
    pub fault: Option<Message>,
}

/// Something that happens on the page.
pub enum CodeAction {
    /// The reader has opened this draft.
    Open(Draft),
    /// The reader has changed the script to this.
    EditScript(String),
    /// The reader has given the draft this name.
    Rename(String),
    /// The reader has asked for a test.
    StartTest(TestKind),
    /// The reader has changed a setting of the test, whose experiment is now this.
    AdjustTest(Box<Experiment>),
    /// The test has stopped with this error.
    TestFailed(Message),
    /// The worker has compiled a draft, which may have been edited since.
    Checked {
        /// The draft that was compiled.
        draft: Draft,
        /// The first error in its script, if there is one.
        fault: Option<Message>,
    },
}

impl CodeState {
    /// Opens the script of the `linked` experiment if it has one, or else the latest saved draft.
    pub fn new(linked: Option<&Experiment>, saved: &Drafts) -> Self {
        if let Some(experiment) = linked
            && let Some(draft) = Draft::from_experiment(experiment)
        {
            let adjustments = adjustable_settings(experiment);
            return Self { draft, adjustments, is_from_link: true, ..Self::default() };
        }
        let latest = saved.drafts.first().cloned();
        let draft = latest.unwrap_or_else(|| Draft::starter(DEFAULT_GAME, 0));
        Self { draft, ..Self::default() }
    }

    /// The name of the draft's game, or of the first game if the draft's is unknown.
    pub fn game_name(&self) -> &'static str {
        let game = registry().game(&self.draft.game).or_else(|| registry().games().next());
        game.map_or(DEFAULT_GAME, RegisteredGame::name)
    }

    /// The experiment for this `kind` of test of the draft.
    pub fn experiment(&self, kind: TestKind) -> Result<Experiment, Message> {
        let adjustments = &self.adjustments;
        let experiment = match kind {
            TestKind::Accuracy => self.draft.accuracy_experiment(registry(), adjustments),
            TestKind::WinRate | TestKind::Watch => {
                self.draft.win_rate_experiment(registry(), adjustments)
            }
        };
        experiment.map_err(|problem| problem.message)
    }

    /// Starts afresh with `draft`. The adjustments are kept if it is for the same game.
    fn open(self, draft: Draft) -> Self {
        let adjustments = if draft.game == self.draft.game { self.adjustments } else { Vec::new() };
        Self { draft, adjustments, load_count: self.load_count + 1, ..Self::default() }
    }

    fn start_test(&mut self, kind: TestKind) {
        self.test_count += 1;
        match self.experiment(kind) {
            Ok(experiment) => {
                // By asking for a test, the reader has agreed to run the script.
                consent::give(&experiment);
                self.test = Some(Test { kind, experiment: Rc::new(experiment) });
                self.fault = None;
            }
            Err(fault) => {
                self.test = None;
                self.fault = Some(fault);
            }
        }
    }
}

impl Reducible for CodeState {
    type Action = CodeAction;

    fn reduce(self: Rc<Self>, action: CodeAction) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match action {
            CodeAction::Open(draft) => state = state.open(draft),
            CodeAction::EditScript(script) => {
                state.draft.script = script;
                state.is_edited = true;
                state.fault = None;
            }
            CodeAction::Rename(name) => {
                state.draft.name = name;
                state.is_edited = true;
            }
            CodeAction::StartTest(kind) => state.start_test(kind),
            CodeAction::AdjustTest(experiment) => {
                state.adjustments = adjustable_settings(&experiment);
                if let Some(test) = &mut state.test {
                    test.experiment = experiment.into();
                }
            }
            CodeAction::TestFailed(fault) => state.fault = Some(fault),
            CodeAction::Checked { draft, fault } => {
                // A script that compiles may still have failed a test, so its fault is not cleared.
                if draft == state.draft && fault.is_some() {
                    state.fault = fault;
                }
            }
        }
        Rc::new(state)
    }
}
