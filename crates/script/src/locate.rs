//! Finding the line at which a function passed a limit.
//!
//! Rhai forgets that position when the error leaves the function. So a call that has failed in this
//! way is repeated with the text of the function's body as a script, only to read the position.

use rhai::{EvalAltResult, Position, ScriptFuncDef};

/// Whether `error` is a passed limit that has lost its position.
pub fn is_needed(error: &EvalAltResult) -> bool {
    error.position().is_none()
        && matches!(
            error,
            EvalAltResult::ErrorTooManyOperations(_)
                | EvalAltResult::ErrorTooManyVariables(_)
                | EvalAltResult::ErrorStackOverflow(_)
                | EvalAltResult::ErrorDataTooLarge(..)
                | EvalAltResult::ErrorTerminated(..)
        )
}

/// The body of `function` with its braces, at the line and column that it has in `source`.
pub fn body_text(source: &str, function: &ScriptFuncDef) -> Option<String> {
    let start = function.body.start_position();
    let end = function.body.end_position();
    let body = source.get(offset(source, start)?..=offset(source, end)?)?;
    Some(["\n".repeat(start.line()? - 1), " ".repeat(start.position()? - 1), body.into()].concat())
}

/// The byte of `source` at which `position` stands.
fn offset(source: &str, position: Position) -> Option<usize> {
    let line: usize = source.split_inclusive('\n').take(position.line()? - 1).map(str::len).sum();
    let (column, _) = source[line..].char_indices().nth(position.position()? - 1)?;
    Some(line + column)
}
