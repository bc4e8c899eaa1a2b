//! Prints values as a script would write them.

use std::fmt;

use rhai::{Array, Dynamic, Map};

use crate::data::{List, Record};

/// The most items that are printed of one array, list or map.
const MOST_ITEMS: usize = 18;

/// Displays a value as a Rhai literal, such as `#{kind: "vote", seat: 2}`. A long one is cut short.
pub struct Literal<'a>(pub &'a Dynamic);

impl Literal<'_> {
    /// The start of the literal, with at most this many characters.
    pub fn truncated(&self, most_chars: usize) -> String {
        self.to_string().chars().take(most_chars).collect()
    }
}

impl fmt::Display for Literal<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(value) = self;
        if let Some(record) = value.read_lock::<Record>() {
            write_fields(out, record.fields.iter().map(|(name, field)| (*name, field)))
        } else if let Some(map) = value.read_lock::<Map>() {
            let entries = map.iter().take(MOST_ITEMS);
            write_fields(out, entries.map(|(name, field)| (name.as_str(), field)))
        } else if let Some(list) = value.read_lock::<List>() {
            write_items(out, &list.items)
        } else if let Some(array) = value.read_lock::<Array>() {
            write_items(out, &array)
        } else {
            fmt::Debug::fmt(value, out)
        }
    }
}

/// Writes names and values in the form `#{a: 1, b: 2}`.
fn write_fields<'a>(
    out: &mut fmt::Formatter<'_>,
    fields: impl Iterator<Item = (&'a str, &'a Dynamic)>,
) -> fmt::Result {
    let written: Vec<String> =
        fields.map(|(name, value)| format!("{name}: {}", Literal(value))).collect();
    write!(out, "#{{{}}}", written.join(", "))
}

/// Writes items in the form `[1, 2, …]`.
fn write_items(out: &mut fmt::Formatter<'_>, items: &[Dynamic]) -> fmt::Result {
    let mut written: Vec<String> =
        items.iter().take(MOST_ITEMS).map(|item| Literal(item).to_string()).collect();
    if items.len() > MOST_ITEMS {
        written.push("…".to_owned());
    }
    write!(out, "[{}]", written.join(", "))
}
