//! Reading the values of settings.

use super::declaration::{Kind, Setting};
use super::value::{Settings, Value};
use crate::Choices;

/// A reader for one table of settings, such as `rules` or `subject.estimator`.
///
/// A value that is missing reads as its default. The values are taken to have been checked against
/// their settings. Each read builds a key and looks it up, so read settings when an agent is built,
/// and not at every move.
#[derive(Clone, Debug)]
pub struct Scope<'a> {
    /// The values of the whole experiment.
    settings: &'a Settings,
    /// What every key of this table starts with. It ends in a dot, except at the top level.
    prefix: String,
}

impl<'a> Scope<'a> {
    /// Returns the top level of `settings`.
    pub fn new(settings: &'a Settings) -> Self {
        Self { settings, prefix: String::new() }
    }

    /// Returns the table `name` within this one.
    #[must_use]
    pub fn table(&self, name: &str) -> Self {
        Self { settings: self.settings, prefix: format!("{}{name}.", self.prefix) }
    }

    /// Copies the values of this table, with their keys made relative to it.
    pub fn to_settings(&self) -> Settings {
        let mut copy = Settings::new();
        for (full_key, value) in self.settings {
            if let Some(key) = full_key.strip_prefix(&self.prefix) {
                copy.insert(key.to_owned(), value.clone());
            }
        }
        copy
    }

    /// Returns the name that is stored under `key`, or `None` if there is none. This method knows
    /// no default.
    pub fn name(&self, key: &str) -> Option<&'a str> {
        match self.get(key) {
            Some(Value::Name(name)) => Some(name),
            _ => None,
        }
    }

    /// Returns whether a [`Kind::Flag`] is on.
    ///
    /// # Panics
    /// If `setting` is declared as another kind.
    pub fn flag(&self, setting: &Setting) -> bool {
        check_kind(setting, "flag", matches!(setting.kind, Kind::Flag { .. }));
        self.value_or_default(setting) == Value::Flag(true)
    }

    /// Returns the value of a [`Kind::Whole`].
    ///
    /// # Panics
    /// If `setting` is declared as another kind.
    pub fn whole(&self, setting: &Setting) -> u64 {
        check_kind(setting, "whole", matches!(setting.kind, Kind::Whole { .. }));
        match self.value_or_default(setting) {
            Value::Whole(whole) => whole,
            _ => 0,
        }
    }

    /// Returns the value of a [`Kind::Number`] or a [`Kind::Whole`].
    ///
    /// # Panics
    /// If `setting` is declared as another kind.
    pub fn number(&self, setting: &Setting) -> f64 {
        let is_numeric = matches!(setting.kind, Kind::Number { .. } | Kind::Whole { .. });
        check_kind(setting, "number", is_numeric);
        self.value_or_default(setting).as_f64().unwrap_or(0.0)
    }

    /// Returns the value of a [`Kind::Choice`] whose options are the variants of `T`. A name that
    /// `T` lacks reads as its first variant.
    pub fn choice<T: Choices>(&self, setting: &Setting) -> T {
        let default = match &setting.kind {
            Kind::Choice { default, .. } => default,
            _ => "",
        };
        let name = self.name(setting.key).unwrap_or(default);
        T::named(name).unwrap_or(T::ALL[0])
    }

    /// Returns the value that is stored under `key` in this table.
    fn get(&self, key: &str) -> Option<&'a Value> {
        if self.prefix.is_empty() {
            return self.settings.get(key);
        }
        self.settings.get(&[&self.prefix, key].concat())
    }

    fn value_or_default(&self, setting: &Setting) -> Value {
        self.get(setting.key).cloned().unwrap_or_else(|| setting.kind.default_value())
    }
}

/// Stops a program that reads `setting` with a `method` that does not fit its kind. Every value
/// would otherwise read as zero, and a sweep would seem to show that the setting does nothing.
#[track_caller]
fn check_kind(setting: &Setting, method: &str, fits: bool) {
    assert!(
        fits,
        "the setting `{}` is declared with a kind that `Scope::{method}` can't read",
        setting.key
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[should_panic(expected = "the setting `reach` is declared with a kind that `Scope::whole`")]
    fn a_number_is_not_silently_read_as_zero() {
        let reach = Setting::new("reach", "Reach", "", Kind::chance(1.0));
        Scope::new(&Settings::new()).whole(&reach);
    }
}
