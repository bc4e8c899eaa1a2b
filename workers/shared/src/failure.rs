//! An error on its way from a worker to the page.

use serde::{Deserialize, Serialize};
use turncoat_core::{Message, message};

/// A [`Message`] in a form that can be sent: its words, and where in a run or a script it arose.
#[derive(Serialize, Deserialize)]
pub struct Failure {
    /// The words of the error, already in the reader's language.
    text: String,
    /// The point of the sweep that was being played.
    point: Option<u64>,
    /// The number of the game that was being played.
    game: Option<u64>,
    /// The line of the script that is at fault.
    line: Option<u64>,
    /// The column of the fault within that line.
    column: Option<u64>,
}

impl From<Message> for Failure {
    fn from(error: Message) -> Self {
        Self {
            text: error.to_string(),
            point: error.number("point"),
            game: error.number("game"),
            line: error.number("line"),
            column: error.number("column"),
        }
    }
}

impl From<Failure> for Message {
    fn from(Failure { text, point, game, line, column }: Failure) -> Self {
        let mut error = message!("worker-failed", "{why}", why = text);
        let numbers = [("point", point), ("game", game), ("line", line), ("column", column)];
        for (name, number) in numbers {
            if let Some(number) = number {
                error = error.noting(name, number);
            }
        }
        error
    }
}
