//! Finds the line at which a function passed a limit.
//!
//! Rhai forgets that position when the error leaves the function. A call that has failed in this
//! way is therefore repeated with the function's body as a script of its own, only to read the
//! position.

use rhai::{EvalAltResult, Position, ScriptFuncDef};

/// Whether `error` says that a limit was passed, but not where.
pub fn is_limit_without_position(error: &EvalAltResult) -> bool {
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

/// The body of `function` with its braces, padded to stand at the line and column that it has in
/// `source`.
pub fn body_text(source: &str, function: &ScriptFuncDef) -> Option<String> {
    let start = function.body.start_position();
    let end = function.body.end_position();
    let body = source.get(byte_offset(source, start)?..=byte_offset(source, end)?)?;
    let blank_lines = "\n".repeat(start.line()? - 1);
    let indent = " ".repeat(start.position()? - 1);
    Some(format!("{blank_lines}{indent}{body}"))
}

/// The byte of `source` at which `position` stands.
fn byte_offset(source: &str, position: Position) -> Option<usize> {
    let earlier_lines = source.split_inclusive('\n').take(position.line()? - 1);
    let line_start: usize = earlier_lines.map(str::len).sum();
    let (offset_in_line, _) = source[line_start..].char_indices().nth(position.position()? - 1)?;
    Some(line_start + offset_in_line)
}
