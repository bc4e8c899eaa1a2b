//! The state of the page for AIWolf logs.

use std::rc::Rc;

use turncoat_aiwolf::summary::LogSummary;
use turncoat_core::Message;
use turncoat_worker_shared::tools::{LoggedGame, LogsProgress, LogsReply};
use yew::Reducible;

use crate::workers::SharedReplay;

/// What the page knows of the logs.
#[derive(Clone, Default)]
pub struct LogsState {
    /// How many files the worker was given.
    pub file_count: usize,
    /// How far the worker has got. It is `None` unless the worker is reading or scoring.
    pub progress: Option<LogsProgress>,
    /// What the logs show, once they have all been read.
    pub summary: Option<Rc<LogSummary>>,
    /// The models that were learned from the logs, as a file. It is empty if there are none.
    pub models: Rc<str>,
    /// The game that is on screen.
    pub game: Option<ShownGame>,
    /// Whether the last search for a game found none.
    pub found_no_game: bool,
    /// Why the worker has stopped, if it failed.
    pub failure: Option<String>,
}

/// The logged game that is on screen.
#[derive(Clone, PartialEq)]
pub struct ShownGame {
    /// The game's number, counted from 1.
    pub number: usize,
    /// The name of the file that holds the game.
    pub file: String,
    /// The game, step by step.
    pub replay: SharedReplay,
}

/// Something that happens to the worker that reads the logs.
pub enum LogsAction {
    /// A worker has been given this many files.
    Started { file_count: usize },
    /// The worker has sent this reply.
    Replied(LogsReply),
    /// The worker could not be loaded, or has died.
    Failed(Message),
}

impl LogsState {
    fn receive(&mut self, reply: LogsReply) {
        match reply {
            LogsReply::Progress(progress) => self.progress = Some(progress),
            LogsReply::Read(summary) => self.summary = Some(summary.into()),
            LogsReply::Scored { summary, models } => {
                self.progress = None;
                self.summary = Some(summary.into());
                self.models = models.into();
            }
            LogsReply::Game(game) => {
                let LoggedGame { number, file, replay } = *game;
                self.game = Some(ShownGame { number, file, replay: replay.into() });
                self.found_no_game = false;
            }
            LogsReply::NoSuchGame => self.found_no_game = true,
        }
    }
}

impl Reducible for LogsState {
    type Action = LogsAction;

    fn reduce(self: Rc<Self>, action: LogsAction) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match action {
            LogsAction::Started { file_count } => {
                let progress = Some(LogsProgress::default());
                state = Self { file_count, progress, ..Self::default() };
            }
            LogsAction::Replied(reply) => state.receive(reply),
            LogsAction::Failed(why) => {
                state.progress = None;
                state.failure = Some(why.to_string());
            }
        }
        Rc::new(state)
    }
}
