//! Files, links and `--set` all come down to a list of [`Entry`]s, which is checked in one place.

mod flatten;
pub(crate) mod fragment;
mod range;
mod rows;
pub mod text;
mod value;

pub(crate) use flatten::toml_entries;
pub(crate) use range::{RANGE_KEYS, bad_range, not_numeric};
pub(crate) use rows::{CsvRow, csv_rows};
pub(crate) use value::{allowed, parse_flag, parse_list, parse_text, parse_value};

use turncoat_core::{Message, message};

use crate::problem::quoted;

/// The newest version of files and links that we read, and the one that we write.
pub(crate) const VERSION: u64 = 1;

/// One key and its value, not yet checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// The dotted key, in lower case.
    pub key: String,
    /// The value as text; a list is separated by commas.
    pub value: String,
    /// The number of its line, if it came from a file.
    pub line: Option<usize>,
}

impl Entry {
    /// Creates the entry `key = value`, with no line.
    pub fn new(key: &str, value: impl ToString) -> Self {
        Self { key: key.trim().to_ascii_lowercase(), value: value.to_string(), line: None }
    }

    /// Reads an entry from the text `KEY=VALUE`.
    ///
    /// # Errors
    /// If there is no equals sign.
    pub fn parse(text: &str) -> Result<Self, Message> {
        let (key, value) = text.split_once('=').ok_or_else(|| {
            message!("no-value", "{text} has no value. Write it as KEY=VALUE.", text = quoted(text))
        })?;
        Ok(Self::new(key, value))
    }

    /// Refuses a `version` entry that this crate can't read. Call it before reading other entries,
    /// so that the keys of a newer format are not reported as typos.
    pub(crate) fn check_version(&self) -> Result<(), Message> {
        self.check_version_up_to(VERSION)
    }

    /// Refuses the `version` entry of any format, unless it is from 1 to `ours`.
    ///
    /// # Errors
    /// If the value is a newer version, or none.
    pub fn check_version_up_to(&self, ours: u64) -> Result<(), Message> {
        match self.value.trim().parse::<u64>() {
            Ok(version) if (1..=ours).contains(&version) => Ok(()),
            Ok(version @ 1..) => Err(message!(
                "newer-version",
                "This was made by a newer Turncoat: it is version {version}, and this one reads \
                 version {ours}. Update Turncoat, or reload the page.",
                version,
                ours,
            )),
            _ => Err(message!(
                "bad-version",
                "{value} is not a version. This Turncoat reads version {ours}.",
                value = quoted(&self.value),
                ours,
            )),
        }
    }
}
