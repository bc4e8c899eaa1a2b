//! The wording of what can go wrong with a script.

use rhai::{EvalAltResult, Position};
use turncoat_core::{Message, message, text};
use turncoat_lab::{quoted, words};

use crate::limits;

/// The most characters of a cause that a message shows. A script can throw any text as a cause.
const CAUSE_CHARS: usize = 400;

/// The error for a game, an agent or an estimator that does not exist.
pub fn missing(name: &str) -> Message {
    message!("missing", "This build of Turncoat has no {name}.", name)
}

/// Words the errors of one script.
pub struct ErrorReporter {
    /// The words by which a message refers to the script.
    script: String,
}

impl ErrorReporter {
    /// A reporter for the script with this `name`, or for one that has no name.
    pub fn new(name: Option<&str>) -> Self {
        let script = match name {
            Some(name) => text!("The script {name}", name = quoted(name)),
            None => text!("The script"),
        };
        Self { script }
    }

    /// A message that names the script, the `position` in it and the `cause`.
    pub fn at(&self, position: Position, cause: &str) -> Message {
        let cause: String = cause
            .trim_end_matches('.')
            .chars()
            .take(CAUSE_CHARS)
            .map(|letter| if letter.is_control() { ' ' } else { letter })
            .collect();
        message!(
            "script-fault",
            "{script}, line {line}, column {column}: {cause}.",
            script = self.script,
            line = position.line().unwrap_or(1),
            column = position.position().unwrap_or(1),
            cause
        )
    }

    /// A message for an error from a running script. It gives the innermost position that Rhai
    /// knows, or else the `fallback`.
    pub fn runtime_error(&self, mut error: EvalAltResult, fallback: Position) -> Message {
        let mut position = error.take_position().or_else(fallback);
        while let EvalAltResult::ErrorInFunctionCall(_, _, inner, _) = error {
            error = *inner;
            position = error.take_position().or_else(position);
        }
        self.at(position, &cause_of(error))
    }
}

/// Says what `error` means, in our own words wherever Rhai's would not help a beginner.
fn cause_of(error: EvalAltResult) -> String {
    match error {
        EvalAltResult::ErrorTooManyOperations(_) => text!(
            "It passed {most} operations in one call. A loop may have no end",
            most = words::count(limits::OPERATIONS)
        ),
        EvalAltResult::ErrorTerminated(..) => text!(
            "It passed {most} operations in one call, counting those inside functions such as map \
             and sort",
            most = words::count(limits::TOTAL_OPERATIONS)
        ),
        EvalAltResult::ErrorStackOverflow(_) => {
            text!("Its calls go more than {most} deep", most = limits::CALL_DEPTH)
        }
        EvalAltResult::ErrorDataTooLarge(..) => text!(
            "A value is too large. One holds at most {items} items, {depth} deep, and {text} bytes \
             of text",
            items = words::count(limits::ITEMS as u64),
            depth = limits::VALUE_DEPTH,
            text = words::count(limits::STRING_BYTES as u64)
        ),
        EvalAltResult::ErrorVariableNotFound(name, _) => text!(
            "There is no variable {name} here. A helper or a |…| function sees only what it is \
             passed",
            name
        ),
        EvalAltResult::ErrorDotExpr(wording, _) if wording.starts_with("Unknown property") => {
            // Rhai's wording has the property's name between single quotes.
            let name = wording.split('\'').nth(1).unwrap_or_default();
            text!("There is no {name} there. The reference lists what there is", name)
        }
        EvalAltResult::ErrorRuntime(thrown, _) => thrown.to_string(),
        other => other.to_string(),
    }
}
