//! One setting under its full key.

use turncoat_core::setting::{Kind, Setting, Settings, Value};
use turncoat_core::{message, tr};

use crate::words;

/// A setting in its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The full dotted key.
    pub key: String,
    /// The heading that it goes under.
    pub section: &'static str,
    /// What it is.
    pub setting: Setting,
    /// It applies while each of these earlier fields has one of these values.
    pub when: Vec<(String, Vec<&'static str>)>,
}

impl Field {
    /// Its label, saying whose it is where that isn't plain.
    pub fn title(&self) -> String {
        let plain = matches!(
            self.key.split_once('.'),
            None | Some(("rules" | "subject" | "training" | "sets", _))
        );
        if plain { tr(self.setting.label) } else { self.full_title() }
    }

    /// Its label, after its section's.
    pub fn full_title(&self) -> String {
        format!("{}: {}", tr(self.section), words::in_sentence(&tr(self.setting.label)))
    }

    /// `value` as people read it.
    pub fn show(&self, value: &Value) -> String {
        match (value, &self.setting.kind, self.setting.percent_of.zip(value.as_f64())) {
            (.., Some((whole, part))) => format!("{}%", (part / whole * 1e8).round() / 1e6),
            (Value::Flag(true), ..) => message!("yes", "Yes").to_string(),
            (Value::Flag(false), ..) => message!("no", "No").to_string(),
            (Value::Name(name), Kind::Choice { options, .. }, _) => {
                let option = options.iter().find(|option| option.name == name);
                option.map_or_else(|| name.clone(), |option| tr(option.label))
            }
            _ => value.to_string(),
        }
    }

    /// The start of the keys whose presence changes its default, and what to.
    pub fn implied(&self) -> Option<(String, &'static str)> {
        let (prefix, value) = self.setting.implied_by?;
        Some((format!("{}{prefix}", self.key.strip_suffix(self.setting.key)?), value))
    }

    /// The first condition that `resolved` does not meet.
    pub(crate) fn unmet(&self, resolved: &Settings) -> Option<&(String, Vec<&'static str>)> {
        self.when.iter().find(|(key, values)| {
            !resolved.get(key).is_some_and(
                |value| matches!(value, Value::Name(name) if values.contains(&name.as_str())),
            )
        })
    }
}
