//! TOML as dotted keys, in the order written.

use toml::Spanned;
use toml::de::{DeTable, DeValue};
use turncoat_core::message;

use super::Entry;
use crate::problem::{Problem, quoted, with_lookalike};
use crate::{limits, words};

/// Deeper or longer keys are cut short, to be refused as unknown.
const NESTING: usize = 12;
const KEY_BYTES: usize = 120;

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
    Ok(entries.collect())
}

/// Each value's key, its text and its offset in `text`.
fn flatten(text: &str) -> Result<Vec<(String, String, usize)>, toml::de::Error> {
    let mut flat = Vec::new();
    table("", DeTable::parse(text)?.get_ref(), 0, &mut flat);
    Ok(flat)
}

fn table(prefix: &str, table: &DeTable<'_>, depth: usize, flat: &mut Vec<(String, String, usize)>) {
    let mut pairs: Vec<_> = table.iter().collect();
    pairs.sort_by_key(|(key, _)| key.span().start);
    pairs
        .into_iter()
        .for_each(|(key, item)| value(format!("{prefix}{}", key.get_ref()), item, depth, flat));
}

fn value(
    key: String,
    item: &Spanned<DeValue<'_>>,
    depth: usize,
    flat: &mut Vec<(String, String, usize)>,
) {
    let text = match item.get_ref() {
        _ if depth > NESTING || key.len() > KEY_BYTES => String::new(),
        DeValue::Table(inner) => return table(&format!("{key}."), inner, depth + 1, flat),
        DeValue::Array(items) if items.first().is_some_and(|item| item.get_ref().is_table()) => {
            return (1..).zip(items.iter()).for_each(|(number, item)| {
                value(format!("{key}.{number}"), item, depth + 1, flat)
            });
        }
        DeValue::Array(items) => format!(
            "[{}]",
            items.iter().map(|item| scalar(item.get_ref())).collect::<Vec<_>>().join(", ")
        ),
        other => scalar(other),
    };
    flat.push((key, text, item.span().start));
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
