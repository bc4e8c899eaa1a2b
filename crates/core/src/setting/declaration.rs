//! How a setting is declared.

use std::borrow::Cow;

use super::value::Value;
use crate::choices::Choice;

/// A setting's type, range and default.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    /// A switch that is on or off.
    Flag {
        /// The value when none is given.
        default: bool,
    },
    /// A whole number in `min..=max`.
    Whole {
        /// The lowest value allowed.
        min: u64,
        /// The highest value allowed.
        max: u64,
        /// The value when none is given.
        default: u64,
    },
    /// A real number in `min..=max`.
    Number {
        /// The lowest value allowed.
        min: f64,
        /// The highest value allowed.
        max: f64,
        /// How far a slider moves at a time. Values between its steps are allowed too.
        step: f64,
        /// The value when none is given.
        default: f64,
    },
    /// One of several named options.
    Choice {
        /// The options, in the order in which they are offered.
        options: Cow<'static, [Choice]>,
        /// The name of the option that is chosen when none is given.
        default: &'static str,
    },
    /// The name of one of the user's files. It is empty until a file is chosen.
    File,
    /// The text of a script. It is empty unless a script is given.
    Script,
}

impl Kind {
    /// Returns a choice among `options` whose default is the first of them.
    pub const fn choice(options: &'static [Choice]) -> Self {
        Self::Choice { options: Cow::Borrowed(options), default: options[0].name }
    }

    /// Returns a probability: a number from 0 to 1.
    pub const fn chance(default: f64) -> Self {
        Self::Number { min: 0.0, max: 1.0, step: 0.05, default }
    }

    /// Returns the value that applies when none is given.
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

/// The declaration of something that a user can change.
///
/// List it in the [`Entry`](crate::catalog::Entry) of an agent or an estimator, or in the rules of
/// a [`GameSpec`](crate::catalog::GameSpec), and read it through a [`Scope`](super::Scope). The
/// [module's page](super) has an example.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    /// The key within its table, such as `known` in `subject.estimator.known`.
    pub key: &'static str,
    /// A few English words that name it on a control or an axis.
    pub label: &'static str,
    /// An English sentence or two on what it does.
    pub help: &'static str,
    /// Its type, range and default.
    pub kind: Kind,
    /// The key and the values that were passed to [`Setting::only_if()`], if it was called.
    pub only_if: Option<(&'static str, &'static [&'static str])>,
    /// The prefix and the value that were passed to [`Setting::implied_by()`], if it was called.
    pub implied_by: Option<(&'static str, &'static str)>,
    /// The value that is shown as 100%, if values are shown as percentages.
    pub percent_of: Option<f64>,
}

impl Setting {
    /// Declares a setting that always applies.
    pub const fn new(
        key: &'static str,
        label: &'static str,
        help: &'static str,
        kind: Kind,
    ) -> Self {
        Self { key, label, help, kind, only_if: None, implied_by: None, percent_of: None }
    }

    /// Makes the setting apply only while the choice `key` has one of `values`. That choice must be
    /// listed earlier in the same table.
    #[must_use]
    pub const fn only_if(mut self, key: &'static str, values: &'static [&'static str]) -> Self {
        self.only_if = Some((key, values));
        self
    }

    /// Makes `value` the default whenever the user gives any key of the same table that starts
    /// with `prefix`.
    #[must_use]
    pub const fn implied_by(mut self, prefix: &'static str, value: &'static str) -> Self {
        self.implied_by = Some((prefix, value));
        self
    }

    /// Makes values show as a percentage of `whole`.
    #[must_use]
    pub const fn percent_of(mut self, whole: f64) -> Self {
        self.percent_of = Some(whole);
        self
    }
}
