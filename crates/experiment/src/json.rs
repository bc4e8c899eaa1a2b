//! Writing JSON. We never read it, and `serde_json` would add a twentieth to the page's first load.

use std::fmt::{self, Display, Formatter, Write};

use turncoat_core::setting::Value;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Json {
    #[default]
    Null,
    /// A number or a flag, as written.
    Bare(String),
    Text(String),
    List(Vec<Json>),
    /// In the order given.
    Object(Vec<(String, Json)>),
}

impl Json {
    /// The member `key`, added as null if need be. Anything else becomes an object first.
    pub fn member(&mut self, key: &str) -> &mut Self {
        match self {
            Self::Object(members) => {
                let at =
                    members.iter().position(|(known, _)| known == key).unwrap_or(members.len());
                members.resize(members.len().max(at + 1), (key.to_owned(), Self::Null));
                &mut members[at].1
            }
            _ => {
                *self = Self::Object(Vec::new());
                self.member(key)
            }
        }
    }

    /// The item at `index`, added as null if need be. Anything else becomes a list first.
    pub fn item(&mut self, index: usize) -> &mut Self {
        match self {
            Self::List(items) => {
                items.resize(items.len().max(index + 1), Self::Null);
                &mut items[index]
            }
            _ => {
                *self = Self::List(Vec::new());
                self.item(index)
            }
        }
    }

    pub fn set(&mut self, key: &str, value: impl Into<Self>) {
        *self.member(key) = value.into();
    }

    fn write(&self, out: &mut Formatter<'_>, depth: usize) -> fmt::Result {
        let (brackets, members): (_, Vec<(Option<&str>, &Self)>) = match self {
            Self::Null => return out.write_str("null"),
            Self::Bare(text) => return out.write_str(text),
            Self::Text(text) => return quote(text, out),
            Self::List(items) => (['[', ']'], items.iter().map(|item| (None, item)).collect()),
            Self::Object(members) => (
                ['{', '}'],
                members.iter().map(|(key, value)| (Some(key.as_str()), value)).collect(),
            ),
        };
        out.write_char(brackets[0])?;
        for (at, (key, value)) in members.iter().enumerate() {
            write!(out, "{}\n{}", if at > 0 { "," } else { "" }, "  ".repeat(depth + 1))?;
            key.iter().try_for_each(|key| quote(key, out).and_then(|()| out.write_str(": ")))?;
            value.write(out, depth + 1)?;
        }
        if !members.is_empty() {
            write!(out, "\n{}", "  ".repeat(depth))?;
        }
        out.write_char(brackets[1])
    }
}

fn quote(text: &str, out: &mut Formatter<'_>) -> fmt::Result {
    out.write_char('"')?;
    text.chars().try_for_each(|letter| match letter {
        '"' | '\\' => write!(out, "\\{letter}"),
        ..' ' => write!(out, "\\u{:04x}", letter as u32),
        _ => out.write_char(letter),
    })?;
    out.write_char('"')
}

impl Display for Json {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        self.write(out, 0)
    }
}

impl From<f64> for Json {
    fn from(number: f64) -> Self {
        if number.is_finite() { Self::Bare(number.to_string()) } else { Self::Null }
    }
}

impl From<u64> for Json {
    /// JavaScript would round a number past 2^53, so that is written as text.
    fn from(whole: u64) -> Self {
        if whole < 1 << 53 { Self::Bare(whole.to_string()) } else { Self::Text(whole.to_string()) }
    }
}

impl From<bool> for Json {
    fn from(flag: bool) -> Self {
        Self::Bare(flag.to_string())
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<&Value> for Json {
    fn from(value: &Value) -> Self {
        match *value {
            Value::Flag(flag) => flag.into(),
            Value::Whole(whole) => whole.into(),
            Value::Number(number) => number.into(),
            Value::Name(ref name) => name.as_str().into(),
        }
    }
}

impl<T: Into<Self>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
