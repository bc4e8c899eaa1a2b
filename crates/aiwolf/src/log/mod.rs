//! Reading one game's log, from the Java server of versions 0.3 to 0.6 or from the server of the
//! natural-language contest.

mod entries;
mod reader;
mod spreadsheet;

use turncoat_core::{Message, Role as _, message};
use turncoat_lab::{Problem, quoted};
use turncoat_werewolf::{Cast, Record, Role};

/// What one log holds.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Log {
    /// The game. Its names are those of the agents.
    pub record: Record,
    /// By seat, the name that the agent went by in this game. It is empty if the log has no
    /// characters.
    pub characters: Vec<String>,
}

impl Log {
    /// Reads the log in `text`, as a server wrote it or as a spreadsheet saved it again.
    ///
    /// # Errors
    /// If it is empty, unfinished, abandoned or broken, or has roles that we don't play.
    pub fn read(text: &str) -> Result<Self, Problem> {
        Self::read_rows(text).or_else(|problem| match spreadsheet::without_titles(text) {
            Some(rows) => Self::read_rows(&rows).map_err(|_| problem),
            None => Err(problem),
        })
    }

    fn read_rows(text: &str) -> Result<Self, Problem> {
        if let Some(delimiter) = spreadsheet::delimiter(text) {
            return reader::read(&spreadsheet::restore(text, delimiter));
        }
        reader::read(text).or_else(|problem| {
            // A spreadsheet that took each line for one cell has quoted only some of them.
            if text.contains("\n\"") {
                reader::read(&spreadsheet::restore(text, b';')).map_err(|_| problem)
            } else {
                Err(problem)
            }
        })
    }
}

/// The game in `text`, without its characters.
///
/// # Errors
/// As for [`Log::read`].
pub fn read(text: &str) -> Result<Record, Problem> {
    Log::read(text).map(|log| log.record)
}

/// The cast that `roles` were dealt from.
///
/// # Errors
/// If it can't be played.
pub(crate) fn cast_of(roles: &[Role]) -> Result<Cast, Message> {
    Cast::new(std::array::from_fn(|at| {
        roles.iter().filter(|role| role.index() == at).count() as u8
    }))
}

pub(crate) fn unknown_role(code: &str) -> Message {
    message!(
        "unknown-role",
        "The role {role} is not one of the six that Turncoat plays.",
        role = quoted(code)
    )
}
