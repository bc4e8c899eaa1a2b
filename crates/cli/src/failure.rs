//! The ways in which the command can end without its results, and their exit codes.

use std::process::ExitCode;

use turncoat_core::Message;
use turncoat_lab::Experiment;
use turncoat_lab::replay::ReplayRequest;

use crate::output::{WriteError, print, say};

/// The exit code when the input is at fault.
const REFUSED: u8 = 2;
/// The exit code when the program or the machine is at fault.
const FAILED: u8 = 1;
/// The exit code after Ctrl-C. Shells use it for a program that SIGINT has ended.
pub const INTERRUPTED: u8 = 130;

/// Why the command gave up.
pub enum Failure {
    /// The input is at fault.
    Refused(String),
    /// The program or the machine is at fault.
    Failed(String),
    /// Ctrl-C was pressed. The `results` so far go to stdout, and the `note` to stderr.
    Interrupted { results: String, note: Option<String> },
}

/// A failure that the input is to blame for.
pub fn refused(why: impl ToString) -> Failure {
    Failure::Refused(why.to_string())
}

/// A failure that the input is not to blame for.
pub fn failed(why: impl ToString) -> Failure {
    Failure::Failed(why.to_string())
}

/// The failure for a game of `experiment` that could not be finished. If the experiment has a
/// script, that is taken to be at fault, and the message says how to watch the game.
pub fn game_failed(why: &Message, experiment: &Experiment) -> Failure {
    if experiment.scripts().is_empty() {
        return failed(why);
    }
    match ReplayRequest::of_fault(why) {
        Some(request) => refused(format!(
            "{why}\nTo see it: turncoat replay, with the same arguments and --point {} --game {}",
            request.point, request.game
        )),
        None => refused(why),
    }
}

impl Failure {
    /// Tells the user, and returns the code to exit with.
    pub fn report(self) -> ExitCode {
        match self {
            Self::Refused(why) => {
                say(format!("error: {why}"));
                ExitCode::from(REFUSED)
            }
            Self::Failed(why) => {
                say(format!("error: {why}"));
                ExitCode::from(FAILED)
            }
            Self::Interrupted { results, note } => {
                if let Some(note) = note {
                    say(note);
                }
                match print(results) {
                    Ok(()) => ExitCode::from(INTERRUPTED),
                    Err(error) => Self::from(error).report(),
                }
            }
        }
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        failed(error)
    }
}
