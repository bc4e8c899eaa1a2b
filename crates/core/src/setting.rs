//! Settings, each declared once. Controls, validation, links and the reference all come from these.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Choices;

/// A setting's value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// On or off.
    Flag(bool),
    /// A count or a seed.
    Whole(u64),
    /// A finite real number.
    Number(f64),
    /// The name of a [`Choice`] or a file.
    Name(String),
}

impl Value {
    /// The value as a number, if it is one.
    pub fn as_f64(&self) -> Option<f64> {
        match *self {
            Self::Whole(whole) => Some(whole as f64),
            Self::Number(number) => Some(number),
            Self::Flag(_) | Self::Name(_) => None,
        }
    }
}

impl fmt::Display for Value {
    /// As it is written in a link or after `--set`.
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Flag(flag) => flag.fmt(out),
            Self::Whole(whole) => whole.fmt(out),
            Self::Number(number) => number.fmt(out),
            Self::Name(name) => name.fmt(out),
        }
    }
}

/// One option of a setting that is chosen by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// As written in files and links.
    pub name: &'static str,
    /// As shown to people.
    pub label: &'static str,
}

impl Choice {
    /// An option with this name and label.
    pub const fn new(name: &'static str, label: &'static str) -> Self {
        Self { name, label }
    }
}

/// A setting's type, range and default.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs, reason = "the fields are their own description")]
pub enum Kind {
    /// On or off.
    Flag { default: bool },
    /// A whole number in `min..=max`.
    Whole { min: u64, max: u64, default: u64 },
    /// A number in `min..=max`. A slider moves by `step`; any value in range is allowed.
    Number { min: f64, max: f64, step: f64, default: f64 },
    /// One of `options`.
    Choice { options: Cow<'static, [Choice]>, default: &'static str },
    /// The name of a file of the user's; empty until one is chosen.
    File,
    /// The text of a script; there is none unless it is given.
    Script,
}

impl Kind {
    /// One of `options`, the first by default.
    pub const fn choice(options: &'static [Choice]) -> Self {
        Self::Choice { options: Cow::Borrowed(options), default: options[0].name }
    }

    /// A probability.
    pub const fn chance(default: f64) -> Self {
        Self::Number { min: 0.0, max: 1.0, step: 0.05, default }
    }

    /// The value when none is given.
    pub fn default_value(&self) -> Value {
        match *self {
            Self::Flag { default } => Value::Flag(default),
            Self::Whole { default, .. } => Value::Whole(default),
            Self::Number { default, .. } => Value::Number(default),
            Self::Choice { default, .. } => Value::Name(default.to_owned()),
            Self::File | Self::Script => Value::Name(String::new()),
        }
    }
}

/// Something that a user can change.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    /// Its key within its table.
    pub key: &'static str,
    /// A few words, for a control or an axis.
    pub label: &'static str,
    /// A sentence or two on what it does.
    pub help: &'static str,
    /// Its type, range and default.
    pub kind: Kind,
    /// It applies only while the earlier choice of this table with this key has one of these values.
    pub only_if: Option<(&'static str, &'static [&'static str])>,
    /// If any key of this table that starts with the first text is given, the default is the second.
    pub implied_by: Option<(&'static str, &'static str)>,
    /// If set, values are shown as a percentage of this.
    pub percent_of: Option<f64>,
}

impl Setting {
    /// A setting that always applies.
    pub const fn new(
        key: &'static str,
        label: &'static str,
        help: &'static str,
        kind: Kind,
    ) -> Self {
        Self { key, label, help, kind, only_if: None, implied_by: None, percent_of: None }
    }

    /// Applies only while `key` has one of `values`.
    #[must_use]
    pub const fn only_if(mut self, key: &'static str, values: &'static [&'static str]) -> Self {
        self.only_if = Some((key, values));
        self
    }

    /// Defaults to `value` where a key that starts with `prefix` is given.
    #[must_use]
    pub const fn implied_by(mut self, prefix: &'static str, value: &'static str) -> Self {
        self.implied_by = Some((prefix, value));
        self
    }

    /// Shown as a percentage of `whole`.
    #[must_use]
    pub const fn percent_of(mut self, whole: f64) -> Self {
        self.percent_of = Some(whole);
        self
    }
}

/// Checked values by dotted key.
pub type Settings = BTreeMap<String, Value>;

/// The settings of one table, such as `rules` or `subject.estimator`. A missing value reads as
/// its default.
#[derive(Clone, Debug)]
pub struct Scope<'a> {
    settings: &'a Settings,
    prefix: String,
}

// Read only while setting up: inlined at every use, these would only add to the download.
impl<'a> Scope<'a> {
    /// The top level of `settings`.
    pub fn new(settings: &'a Settings) -> Self {
        Self { settings, prefix: String::new() }
    }

    /// The table `name` within this one.
    #[must_use]
    #[inline(never)]
    pub fn table(&self, name: &str) -> Self {
        Self { settings: self.settings, prefix: format!("{}{name}.", self.prefix) }
    }

    /// Its settings, by their keys within it.
    pub fn to_settings(&self) -> Settings {
        let mut own = Settings::new();
        for (key, value) in self.settings {
            key.strip_prefix(&self.prefix).map(|key| own.insert(key.to_owned(), value.clone()));
        }
        own
    }

    #[inline(never)]
    fn get(&self, key: &str) -> Option<&'a Value> {
        self.settings.get(&format!("{}{key}", self.prefix))
    }

    #[inline(never)]
    fn value(&self, setting: &Setting) -> Value {
        self.get(setting.key).cloned().unwrap_or_else(|| setting.kind.default_value())
    }

    /// The name chosen under `key`, if that setting applies.
    #[inline(never)]
    pub fn name(&self, key: &str) -> Option<&'a str> {
        match self.get(key) {
            Some(Value::Name(name)) => Some(name),
            _ => None,
        }
    }

    /// Whether a [`Kind::Flag`] is on.
    pub fn flag(&self, setting: &Setting) -> bool {
        self.value(setting) == Value::Flag(true)
    }

    /// The value of a [`Kind::Whole`].
    pub fn whole(&self, setting: &Setting) -> u64 {
        if let Value::Whole(whole) = self.value(setting) { whole } else { 0 }
    }

    /// The value of a [`Kind::Number`].
    pub fn number(&self, setting: &Setting) -> f64 {
        self.value(setting).as_f64().unwrap_or(0.0)
    }

    /// The variant of `T` that a [`Kind::Choice`] names, where its options are those of `T`.
    pub fn choice<T: Choices>(&self, setting: &Setting) -> T {
        let default = match &setting.kind {
            Kind::Choice { default, .. } => default,
            _ => "",
        };
        let name = self.name(setting.key).unwrap_or(default);
        T::named(name).unwrap_or(T::ALL[0])
    }

    /// The place among its options of a [`Kind::Choice`]'s value.
    #[inline(never)]
    pub fn option(&self, setting: &Setting) -> usize {
        let Kind::Choice { options, default } = &setting.kind else { return 0 };
        let name = self.name(setting.key).unwrap_or(default);
        options.iter().position(|option| option.name == name).unwrap_or(0)
    }
}
