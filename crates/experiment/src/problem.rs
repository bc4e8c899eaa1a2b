//! Refusals, and help with their wording.

use std::fmt;

use turncoat_core::{Message, message, text};

/// Why some input was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// The cause, and what is allowed.
    pub message: Message,
    /// The line of the file, from 1.
    pub line: Option<usize>,
}

impl Problem {
    /// `message`, about `line`.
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

impl std::error::Error for Problem {}

/// A user's text in quotes: short, and with nothing in it that a terminal would obey.
pub fn quoted(text: &str) -> String {
    let safe =
        |letter: char| if letter.is_control() { char::REPLACEMENT_CHARACTER } else { letter };
    let shown: String = text.chars().take(60).map(safe).collect();
    format!("\"{shown}{}\"", if text.chars().nth(60).is_some() { "…" } else { "" })
}

/// Why `line` can't be parsed, naming what a word processor or a Japanese keyboard left in it:
/// a reader can't see that such a space or quote is not the plain one.
pub fn with_lookalike(why: &str, line: &str) -> String {
    let found = line.chars().find(|letter| {
        matches!(letter, '\u{a0}' | '\u{2000}'..='\u{202f}' | '\u{2212}' | '\u{3000}' | '\u{feff}'..='～')
    });
    found.map_or_else(
        || why.to_owned(),
        |letter| {
            text!(
                "{why}. The line has {code}, which may look like a plain space or sign but is not one",
                why,
                code = format!("U+{:04X}", u32::from(letter))
            )
        },
    )
}

/// The candidate that `typed` most looks like.
pub(crate) fn nearest<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    let typed: String = typed.chars().take(80).collect();
    let distance = |candidate: &&str| {
        // A key is often given without its table: `known` for `subject.estimator.known`.
        let tails = candidate.match_indices('.').map(|(dot, _)| (&candidate[dot + 1..], 1));
        let forms = tails.chain([(*candidate, 0)]);
        forms.map(|(form, cost)| 2 * strsim::osa_distance(&typed, form) + cost).min()
    };
    candidates.into_iter().min_by_key(distance)
}
