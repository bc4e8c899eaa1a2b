//! Experiments as TOML.

use turncoat_core::message;

use super::flatten::flatten;
use super::{Entry, VERSION};
use crate::experiment::Written;
use crate::problem::{quoted, with_lookalike};
use crate::{Experiment, Problem, limits, words};

/// The experiment in `text`.
///
/// # Errors
/// If it isn't TOML, or isn't a valid experiment.
pub fn read(text: &str) -> Result<Experiment, Problem> {
    if text.len() > limits::FILE_BYTES {
        let most = words::count(limits::FILE_BYTES as u64);
        return Err(message!(
            "big-file",
            "The file is too large: an experiment has at most {most} bytes.",
            most
        )
        .into());
    }
    let breaks: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
    let line_of = |offset: usize| breaks.partition_point(|&at| at < offset) + 1;
    let flat = flatten(text).map_err(|error| {
        let line = error.span().map(|span| line_of(span.start));
        let written = line.and_then(|line| text.lines().nth(line - 1)).unwrap_or_default();
        let (near, why) = (quoted(written.trim()), with_lookalike(error.message(), written));
        Problem::at(line, message!("bad-toml", "{near} is not valid TOML: {why}.", near, why))
    })?;
    let entries = flat.into_iter().map(|(key, value, offset)| Entry {
        line: Some(line_of(offset)),
        ..Entry::new(&key, value)
    });
    Experiment::from_entries(&entries.collect::<Vec<_>>())
}

/// `experiment` as a file that [`read`] takes back.
pub fn write(experiment: &Experiment) -> String {
    let mut text = format!("version = {VERSION}\n");
    let mut current = String::new();
    for (key, value) in experiment.entries() {
        let (header, key) = place(&key);
        if header.0 != current {
            text += &format!("\n{}\n", header.1);
            current = header.0;
        }
        text += &format!("{key} = {}\n", literal(&value));
    }
    text
}

/// The table that `key` is written in, as (its path, its header), and the key within it.
fn place(key: &str) -> ((String, String), String) {
    let parts: Vec<&str> = key.split('.').collect();
    // A part is laid out as a whole file is, one table down.
    let own = if parts[0] == "parts" { 2 } else { 0 };
    let depth = own
        + match parts[own..] {
            [_] => 0,
            ["published", "figures", ..] => 3,
            ["seats" | "arms", ..] | ["published", "given", ..] => 2,
            _ => 1,
        };
    let (table, rest) = (&parts[..depth], parts[depth..].join("."));
    let is_number = |part: &&str| part.parse::<usize>().is_ok();
    let path = table.iter().copied().filter(|part| !is_number(part)).collect::<Vec<_>>().join(".");
    let header = if table.last().is_some_and(is_number) {
        format!("[[{path}]]")
    } else {
        format!("[{path}]")
    };
    let key = if table[own..] == ["sweep"] { format!("\"{rest}\"") } else { rest };
    ((table.join("."), header), key)
}

fn literal(value: &Written) -> String {
    match value {
        Written::List(items) => {
            format!("[{}]", items.iter().map(literal).collect::<Vec<_>>().join(", "))
        }
        // TOML and JSON write numbers, flags and strings alike.
        single => single.to_json().to_string(),
    }
}
