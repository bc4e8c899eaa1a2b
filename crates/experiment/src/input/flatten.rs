//! Reading TOML as a list of dotted keys, in the order in which they are written.

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use turncoat_core::message;

use super::Entry;
use crate::problem::{Problem, quoted, with_lookalike};
use crate::{limits, words};

/// The deepest nesting that is followed. A deeper key is cut short, and then refused as unknown.
const MOST_DEPTH: usize = 12;
/// The longest key that is followed. A longer one is cut short, and then refused as unknown.
const MOST_KEY_BYTES: usize = 120;

/// The entries of an experiment's file, each with its line.
pub(crate) fn toml_entries(text: &str) -> Result<Vec<Entry>, Problem> {
    if text.len() > limits::FILE_BYTES {
        let most = words::count(limits::FILE_BYTES as u64);
        return Err(message!(
            "big-file",
            "The file is too large: an experiment has at most {most} bytes.",
            most
        )
        .into());
    }
    let mut flattener = Flattener {
        line_breaks: text.match_indices('\n').map(|(offset, _)| offset).collect(),
        entries: Vec::new(),
    };
    let document = DeTable::parse(text).map_err(|error| {
        let line = error.span().map(|span| flattener.line_at(span.start));
        let written = line.and_then(|line| text.lines().nth(line - 1)).unwrap_or_default();
        let near = quoted(written.trim());
        let why = with_lookalike(error.message(), written);
        Problem::at(line, message!("bad-toml", "{near} is not valid TOML: {why}.", near, why))
    })?;
    flattener.add_table("", document.get_ref(), 0);
    Ok(flattener.entries)
}

/// Walks a parsed file, and makes an entry of each value.
struct Flattener {
    /// The offset of each line break in the file.
    line_breaks: Vec<usize>,
    /// The entries so far.
    entries: Vec<Entry>,
}

impl Flattener {
    /// The number of the line that holds the byte at `offset`.
    fn line_at(&self, offset: usize) -> usize {
        self.line_breaks.partition_point(|&line_break| line_break < offset) + 1
    }

    /// Adds the entries of `table`, with `prefix` before each key.
    fn add_table(&mut self, prefix: &str, table: &DeTable<'_>, depth: usize) {
        let mut pairs: Vec<_> = table.iter().collect();
        pairs.sort_by_key(|(key, _)| key.span().start);
        for (key, value) in pairs {
            self.add_value(&format!("{prefix}{}", key.get_ref()), value, depth);
        }
    }

    /// Adds the entries of `value`. The tables of a list are numbered from 1.
    fn add_value(&mut self, key: &str, value: &Spanned<DeValue<'_>>, depth: usize) {
        let offset = value.span().start;
        if depth > MOST_DEPTH || key.len() > MOST_KEY_BYTES {
            self.add_entry(key, "", offset);
            return;
        }
        match value.get_ref() {
            DeValue::Table(table) => self.add_table(&format!("{key}."), table, depth + 1),
            DeValue::Array(items)
                if items.first().is_some_and(|item| item.get_ref().is_table()) =>
            {
                for (number, item) in (1..).zip(items.iter()) {
                    self.add_value(&format!("{key}.{number}"), item, depth + 1);
                }
            }
            DeValue::Array(items) => {
                let texts: Vec<String> =
                    items.iter().map(|item| scalar_text(item.get_ref())).collect();
                self.add_entry(key, &format!("[{}]", texts.join(", ")), offset);
            }
            scalar => self.add_entry(key, &scalar_text(scalar), offset),
        }
    }

    fn add_entry(&mut self, key: &str, text: &str, offset: usize) {
        let line = Some(self.line_at(offset));
        self.entries.push(Entry { line, ..Entry::new(key, text) });
    }
}

/// Returns a value as a link would give it. A date or a nested list gives the name of its type.
fn scalar_text(value: &DeValue<'_>) -> String {
    match value {
        DeValue::String(text) => text.to_string(),
        // A hexadecimal, octal or binary number becomes decimal.
        DeValue::Integer(integer) => match u64::from_str_radix(integer.as_str(), integer.radix()) {
            Ok(whole) => whole.to_string(),
            Err(_) => integer.to_string(),
        },
        DeValue::Float(number) => number.as_str().to_owned(),
        DeValue::Boolean(flag) => flag.to_string(),
        other => format!("({})", other.type_str()),
    }
}
