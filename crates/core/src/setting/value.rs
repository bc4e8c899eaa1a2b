//! The values that settings take.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// The values of an experiment by their dotted keys, after they have been checked.
pub type Settings = BTreeMap<String, Value>;

/// The value of one setting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// A switch that is on or off.
    Flag(bool),
    /// A whole number, such as a count or a seed.
    Whole(u64),
    /// A finite real number.
    Number(f64),
    /// The name of a [`Choice`](super::Choice) or of a file, or the text of a script.
    Name(String),
}

impl Value {
    /// Returns the value as a real number, if it is a number of either kind.
    pub fn as_f64(&self) -> Option<f64> {
        match *self {
            Self::Whole(whole) => Some(whole as f64),
            Self::Number(number) => Some(number),
            Self::Flag(_) | Self::Name(_) => None,
        }
    }
}

impl fmt::Display for Value {
    /// Writes the value as it appears in a link or after `--set`.
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flag(flag) => flag.fmt(formatter),
            Self::Whole(whole) => whole.fmt(formatter),
            Self::Number(number) => number.fmt(formatter),
            Self::Name(name) => name.fmt(formatter),
        }
    }
}
