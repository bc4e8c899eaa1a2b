//! Refusals, and help with their wording.

use std::fmt;

use turncoat_core::{Message, message, text};

/// Why some input was refused.
#[derive(Clone, PartialEq, Eq)]
pub struct Problem {
    /// The cause, and what is allowed.
    pub message: Message,
    /// The line of the file, from 1.
    pub line: Option<usize>,
}

impl Problem {
    /// Creates a problem with the given `line` of a file.
    pub fn at(line: Option<usize>, message: Message) -> Self {
        Self { message, line }
    }
}

impl From<Message> for Problem {
    fn from(message: Message) -> Self {
        Self::at(None, message)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => {
                message!("at-line", "Line {line}: {cause}", line, cause = &self.message).fmt(out)
            }
            None => self.message.fmt(out),
        }
    }
}

/// Shows the same sentence as `Display` does, because this is what a `main` that fails prints.
impl fmt::Debug for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl std::error::Error for Problem {}

/// Puts a user's text in quotes. A long text is cut short, and nothing is left in it that a
/// terminal would obey.
pub fn quoted(text: &str) -> String {
    const MOST_SHOWN: usize = 60;
    let safe =
        |letter: char| if letter.is_control() { char::REPLACEMENT_CHARACTER } else { letter };
    let shown: String = text.chars().take(MOST_SHOWN).map(safe).collect();
    let ellipsis = if text.chars().nth(MOST_SHOWN).is_some() { "…" } else { "" };
    format!("\"{shown}{ellipsis}\"")
}

/// Returns `why` the `line` can't be parsed, and names any character that a word processor or a
/// Japanese keyboard has left in it. A reader can't see that such a space or quote is not the plain
/// one.
pub fn with_lookalike(why: &str, line: &str) -> String {
    let Some(lookalike) = line.chars().find(|&letter| is_lookalike(letter)) else {
        return why.to_owned();
    };
    text!(
        "{why}. The line has {code}, which may look like a plain space or sign but is not one",
        why,
        code = format!("U+{:04X}", u32::from(lookalike))
    )
}

/// Whether `letter` is a special space, typographic punctuation, or a full-width form of ASCII.
fn is_lookalike(letter: char) -> bool {
    matches!(
        letter,
        '\u{a0}' | '\u{2000}'..='\u{202f}' | '\u{2212}' | '\u{3000}' | '\u{feff}'..='～'
    )
}

/// Returns the candidate that `typed` looks most like.
pub(crate) fn nearest<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    // The work grows with the length of the text, and no key is this long.
    const MOST_COMPARED: usize = 80;
    let typed: String = typed.chars().take(MOST_COMPARED).collect();
    candidates.into_iter().min_by_key(|candidate| distance(&typed, candidate))
}

/// Measures how far `typed` is from `candidate`, at 2 for each edit.
///
/// A key is often typed without its table, as `known` for `subject.estimator.known`. To leave
/// tables out costs only 1.
fn distance(typed: &str, candidate: &str) -> usize {
    let edit_cost = |form: &str| 2 * strsim::osa_distance(typed, form);
    let tails = candidate.match_indices('.').map(|(dot, _)| &candidate[dot + 1..]);
    tails.map(|tail| edit_cost(tail) + 1).fold(edit_cost(candidate), usize::min)
}
