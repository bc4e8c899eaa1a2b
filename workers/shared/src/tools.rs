//! The messages of the tools worker.

use js_sys::ArrayBuffer;
use serde::{Deserialize, Serialize};
use turncoat_aiwolf::summary::LogSummary;
use turncoat_classroom::drafts::Draft;
use turncoat_classroom::tournament::{Round, Setup};
use turncoat_lab::Plan;
use turncoat_lab::replay::{BuiltinScene, Replay, ReplayRequest, Sight};
use turncoat_lab::saved::Saved;
use web_sys::File;

use crate::Failure;
use crate::batch::BatchRequest;

/// What the page asks of the tools worker. Each kind of request has its own type of reply.
#[derive(Serialize, Deserialize)]
pub enum ToolsRequest {
    /// The worker runs an experiment that has a script, just as the engine worker runs any other.
    Batch(BatchRequest),
    /// The worker plays one game, and sends a [`ReplayReply`].
    Replay {
        /// The experiment that the game belongs to.
        plan: Plan,
        /// Which game it is, and the moves that a person has made in it.
        request: ReplayRequest,
    },
    /// The worker parses an experiment or a trained table, and sends a [`FileReply`].
    ParseFile {
        /// The name of the file.
        name: String,
        /// The content of the file, in any encoding that Turncoat reads.
        #[serde(with = "serde_wasm_bindgen::preserve")]
        bytes: ArrayBuffer,
    },
    /// The worker reads these logs in place of any earlier ones, and sends several [`LogsReply`]s.
    ReadLogs(Vec<ChosenFile>),
    /// The worker looks for a game among its logs, and sends a [`LogsReply`].
    FindLoggedGame(LoggedGameQuery),
    /// The worker compiles a script without running it, and sends a [`CheckReply`].
    CheckScript(Draft),
    /// The worker sets up this tournament. It does not reply.
    PrepareTournament(Setup),
    /// The worker plays the tournament's round of this number, and sends a [`RoundReply`].
    PlayRound(u32),
}

/// A replay, or the reason why its game could not be played.
pub type ReplayReply = Result<Replay<BuiltinScene>, String>;

/// The first error in a script, if it has one.
pub type CheckReply = Option<Failure>;

/// A round's results, or the reason why it could not be played.
pub type RoundReply = Result<Round, String>;

/// What a file turned out to hold.
#[derive(Serialize, Deserialize)]
pub enum FileReply {
    /// The file holds the experiment that has this link.
    Experiment(String),
    /// The file holds a trained table.
    Table(Saved),
    /// The file can't be used, for this reason.
    Refused(String),
}

/// A file that the reader has dropped or chosen.
#[derive(Serialize, Deserialize)]
pub struct ChosenFile {
    /// The file's path from the folder that was chosen, or else just its name.
    pub path: String,
    /// The browser's handle on the file.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub file: File,
}

impl ChosenFile {
    /// Whether the file came with a whole folder, rather than being picked by itself.
    pub fn is_in_folder(&self) -> bool {
        self.path.contains('/')
    }
}

/// Which logged game to show, and how.
#[derive(Serialize, Deserialize)]
pub struct LoggedGameQuery {
    /// The game's number, counted from 1, or a part of its file's name.
    pub wanted: String,
    /// How much of the game is shown.
    pub sight: Sight,
}

impl LoggedGameQuery {
    /// Asks for the `wanted` game with everything shown.
    pub fn new(wanted: String) -> Self {
        Self { wanted, sight: Sight::Everything }
    }
}

/// What the worker reports about the logs.
#[derive(Serialize, Deserialize)]
pub enum LogsReply {
    /// The worker is still reading or scoring.
    Progress(LogsProgress),
    /// Every file is read and summarised. The estimators have yet to be scored.
    Read(Box<LogSummary>),
    /// The estimators are scored too, which ends the work.
    Scored {
        /// The summary, now with the scores.
        summary: Box<LogSummary>,
        /// The models that were learned from the logs, as a file. It is empty if there are none.
        models: String,
    },
    /// This is the game that was asked for.
    Game(Box<LoggedGame>),
    /// No game matches the query.
    NoSuchGame,
}

/// How far the worker has got with the logs.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct LogsProgress {
    /// The files that have been read to their end.
    pub files_read: usize,
    /// The games that have been found in the files.
    pub games_read: usize,
    /// The games on which the estimators have been scored.
    pub games_scored: usize,
}

/// One game from the logs, ready to be watched.
#[derive(Serialize, Deserialize)]
pub struct LoggedGame {
    /// The game's number, counted from 1.
    pub number: usize,
    /// The name of the file that holds the game.
    pub file: String,
    /// The game, step by step.
    pub replay: Replay<BuiltinScene>,
}
