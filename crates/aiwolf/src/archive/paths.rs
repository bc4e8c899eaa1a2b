//! Decides by their paths which files of a folder or an archive matter.

use turncoat_lab::Problem;

/// The endings of logs, and of the archives that we can open.
const LOG_ENDINGS: [&str; 6] = [".log", ".gz", ".zip", ".tar", ".tgz", ".txt"];

/// The endings that a spreadsheet gives to a log, and also to any other table.
const TABLE_ENDINGS: [&str; 2] = [".csv", ".tsv"];

/// The endings of archives that we can't open. They are reported, since they may hold logs.
const OTHER_ARCHIVE_ENDINGS: [&str; 5] = [".xz", ".bz2", ".zst", ".7z", ".rar"];

/// Returns whether a file that was found in a folder or an archive is worth reading. A file that
/// the user named should be read whatever it is called.
pub fn is_wanted(path: &str) -> bool {
    let is_hidden = file_name(path).starts_with('.');
    !is_hidden
        && (has_ending(path, &LOG_ENDINGS)
            || has_ending(path, &TABLE_ENDINGS)
            || has_ending(path, &OTHER_ARCHIVE_ENDINGS))
}

/// Returns whether the file at `path`, which was refused with `problem`, is a table that does not
/// even start as a log. Such a file is passed over in silence, unless the user named it.
pub fn is_other_table(path: &str, problem: &Problem) -> bool {
    let passed_first_line = problem.line.is_some_and(|line| line > 1);
    let starts_as_log = passed_first_line || problem.message.key == "unknown-role";
    has_ending(path, &TABLE_ENDINGS) && !starts_as_log
}

/// Returns the last part of `path`, which may have been written on Unix or on Windows.
pub(super) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// Returns whether `path` ends in one of `endings`, in capitals or not.
fn has_ending(path: &str, endings: &[&str]) -> bool {
    endings.iter().any(|ending| {
        let tail = path.get(path.len().saturating_sub(ending.len())..);
        tail.is_some_and(|tail| tail.eq_ignore_ascii_case(ending))
    })
}
