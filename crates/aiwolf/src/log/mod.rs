//! Reads one game's log, from the Java server of versions 0.3 to 0.6 or from the server of the
//! natural-language contest.
//!
//! Each line of a log has a day, a kind, and then the fields of that kind. Seats count from 1.
//!
//! | Kind | Fields |
//! |---|---|
//! | `status` | seat, role, `ALIVE` or `DEAD`, agent's name, and sometimes a character's name |
//! | `talk`, `whisper` | number, turn (from version 0.4), seat, text, and sometimes a time |
//! | `vote`, `attackVote` | seat, target |
//! | `execute` | seat, role |
//! | `divine` | seat, target, species |
//! | `guard` | seat, target, role |
//! | `attack` | target, whether it died |
//! | `result` | living humans, living wolves, winning side |
//!
//! Every day starts with a status line for each seat. A log looks like CSV but is not: a server
//! quotes nothing, so the last field of a line may hold commas, quotes and line breaks.

mod entries;
mod names;
mod reader;
mod spreadsheet;

use turncoat_lab::Problem;
use turncoat_werewolf::Record;

/// The contents of one log.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Log {
    /// The record of the game. The names in it are those of the agents.
    pub record: Record,
    /// For each seat, the name of the character that its agent played. The list is empty if the
    /// log has no characters.
    pub characters: Vec<String>,
}

impl Log {
    /// Reads the log in `text`, as a server wrote it or as a spreadsheet saved it again.
    ///
    /// # Errors
    /// Fails if the log is empty, unfinished, abandoned or broken, or deals a role that Turncoat
    /// doesn't play.
    pub fn read(text: &str) -> Result<Self, Problem> {
        Self::read_rows(text).or_else(|problem| match spreadsheet::without_titles(text) {
            Some(rows) => Self::read_rows(&rows).map_err(|_| problem),
            None => Err(problem),
        })
    }

    /// Reads a log that has no rows of titles above it.
    fn read_rows(text: &str) -> Result<Self, Problem> {
        if let Some(delimiter) = spreadsheet::delimiter(text) {
            return Self::read_original(&spreadsheet::restore(text, delimiter));
        }
        Self::read_original(text).or_else(|problem| {
            // A spreadsheet that took each line for one cell has quoted only some of the lines.
            let has_quoted_line = text.contains("\n\"");
            if has_quoted_line {
                Self::read_original(&spreadsheet::restore(text, b';')).map_err(|_| problem)
            } else {
                Err(problem)
            }
        })
    }

    /// Reads a log that is as its server wrote it.
    fn read_original(text: &str) -> Result<Self, Problem> {
        let reader::Game { record, characters } = reader::read(text)?;
        Ok(Self { record, characters })
    }
}

/// Reads the log in `text` as [`Log::read`] does, but returns only the record of its game.
///
/// # Errors
/// Fails whenever [`Log::read`] does.
pub fn read(text: &str) -> Result<Record, Problem> {
    Log::read(text).map(|log| log.record)
}
