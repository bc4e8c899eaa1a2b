//! Experiments as TOML.

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use turncoat_core::message;

use super::{Entry, VERSION};
use crate::experiment::Written;
use crate::problem::quoted;
use crate::{Experiment, Problem, limits, sorted_by, words};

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
    let breaks = text.match_indices('\n').map(|(at, _)| at).collect();
    let mut reader = Reader { breaks, entries: Vec::new() };
    let table = DeTable::parse(text).map_err(|error| {
        let line = error.span().map(|span| reader.line_of(span.start));
        let near =
            quoted(line.and_then(|line| text.lines().nth(line - 1)).unwrap_or_default().trim());
        Problem::at(
            line,
            message!("bad-toml", "{near} is not valid TOML: {why}.", near, why = error.message()),
        )
    })?;
    reader.table("", table.get_ref(), 0)?;
    Experiment::from_entries(&reader.entries)
}

/// Flattens a document into dotted keys, in the order written.
struct Reader {
    breaks: Vec<usize>,
    entries: Vec<Entry>,
}

impl Reader {
    fn line_of(&self, offset: usize) -> usize {
        self.breaks.partition_point(|&at| at < offset) + 1
    }

    fn table(&mut self, prefix: &str, table: &DeTable<'_>, depth: usize) -> Result<(), Problem> {
        let pairs = sorted_by(table, |(key, _)| key.span().start as f64);
        pairs.into_iter().try_for_each(|(key, value)| {
            self.value(&format!("{prefix}{}", key.get_ref()), value, depth)
        })
    }

    fn value(
        &mut self,
        key: &str,
        value: &Spanned<DeValue<'_>>,
        depth: usize,
    ) -> Result<(), Problem> {
        let line = Some(self.line_of(value.span().start));
        if depth > limits::NESTING || key.len() > limits::LABEL_CHARS {
            let key = quoted(key);
            return Err(Problem::at(
                line,
                message!("deep-key", "{key} is too long or too deeply nested.", key),
            ));
        }
        let text = match value.get_ref() {
            DeValue::Table(table) => return self.table(&format!("{key}."), table, depth + 1),
            DeValue::Array(items)
                if items.first().is_some_and(|item| item.get_ref().is_table()) =>
            {
                let mut numbered = items.iter().zip(1..);
                return numbered
                    .try_for_each(|(item, n)| self.value(&format!("{key}.{n}"), item, depth + 1));
            }
            DeValue::Array(items) => {
                let items: Vec<String> = items.iter().map(|item| scalar(item.get_ref())).collect();
                format!("[{}]", items.join(", "))
            }
            other => scalar(other),
        };
        self.entries.push(Entry { line, ..Entry::new(key, text) });
        Ok(())
    }
}

fn scalar(value: &DeValue<'_>) -> String {
    match value {
        DeValue::String(text) => text.to_string(),
        DeValue::Integer(whole) => u64::from_str_radix(whole.as_str(), whole.radix())
            .map_or_else(|_| whole.to_string(), |whole| whole.to_string()),
        DeValue::Float(number) => number.as_str().to_owned(),
        DeValue::Boolean(flag) => flag.to_string(),
        other => format!("({})", other.type_str()),
    }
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
    let depth = match parts[..] {
        [_] => 0,
        ["published", "figures", ..] => 3,
        ["seats" | "arms", ..] | ["published", "given", ..] => 2,
        _ => 1,
    };
    let (table, rest) = (&parts[..depth], parts[depth..].join("."));
    let header = match table {
        [path @ .., number] if number.parse::<usize>().is_ok() => format!("[[{}]]", path.join(".")),
        _ => format!("[{}]", table.join(".")),
    };
    let key = if table == ["sweep"] { format!("\"{rest}\"") } else { rest };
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
