//! A user's script in an experiment. This crate only carries its text: whoever runs one brings the
//! [`Interpreter`], so that no other download holds it.

use std::any::Any;

use turncoat_core::setting::{Kind, Scope, Setting, Settings};
use turncoat_core::{Message, message};

use crate::{limits, words};

/// The setting that holds the text of a script.
pub(crate) const SCRIPT: Setting = Setting::new(
    "script",
    "Script",
    "A short program, in the language Rhai, that plays the seat under study. A built-in player \
     makes any decision that the program leaves out.",
    Kind::Script,
);
/// The script of an arm that is to have none.
pub const NONE: &str = "none";
/// The names of the scripts that ship with each game.
pub const STARTERS: [&str; 3] = ["starter-1", "starter-2", "starter-3"];

/// Puts a script in charge of each player of a `Vec<Player<G>>`, for any game `G` that it knows.
pub type Interpreter = fn(script: &str, players: &mut dyn Any) -> Result<(), Message>;

/// Returns the script of `point`, if it has one.
pub(crate) fn of(point: &Settings) -> Option<&str> {
    Scope::new(point).name(SCRIPT.key).filter(|script| *script != NONE)
}

/// Returns `text` as an experiment keeps it, with plain line ends and no white space at its end.
///
/// # Errors
/// If it is empty or too long, or holds a control character.
pub fn tidy(text: &str) -> Result<String, Message> {
    let text = text
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .trim_end()
        .to_owned();
    if text.is_empty() {
        return Err(message!("empty-script", "The script is empty."));
    }
    if text.len() > limits::SCRIPT_BYTES {
        return Err(message!(
            "big-script",
            "The script is too long: it has at most {most} bytes.",
            most = words::count(limits::SCRIPT_BYTES as u64)
        ));
    }
    let is_forbidden = |letter: char| letter.is_control() && letter != '\t';
    if let Some(index) = text.split('\n').position(|line| line.contains(is_forbidden)) {
        return Err(message!(
            "control-script",
            "Line {line} of the script holds a control character.",
            line = index + 1
        ));
    }
    Ok(text)
}
