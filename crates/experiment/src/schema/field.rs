//! One setting under its full key.

use turncoat_core::setting::{Kind, Setting, Settings, Value};
use turncoat_core::{message, text, tr};

use crate::words;

/// A setting under its full key, with the conditions under which it applies.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The full dotted key.
    pub key: String,
    /// The heading that the field is shown under.
    pub section: &'static str,
    /// The setting's label, help and allowed values.
    pub setting: Setting,
    /// The conditions under which the field applies. Each is the key of an earlier field and the
    /// values of which that field must have one.
    pub when: Vec<(String, Vec<&'static str>)>,
}

impl Field {
    /// Returns the setting's label for an axis or a point. It follows the heading of the section
    /// where it is not obvious whose setting it is.
    pub fn title(&self) -> String {
        let label = tr(self.setting.label);
        match self.key.split_once('.') {
            None | Some(("rules" | "subject" | "training" | "sets", _)) => label,
            Some(_) => format!("{}: {}", tr(self.section), words::in_sentence(&label)),
        }
    }

    /// Returns a name for the setting in plain words, which tells it from all others of its game.
    pub fn full_title(&self) -> String {
        let label = tr(self.setting.label);
        let whom = words::in_sentence(&tr(self.section));
        let table = self.key.split_once('.').map_or("", |(table, _)| table);
        match (table, self.setting.key) {
            ("rules", "players") => text!("Number of players"),
            ("rules", key) if key.starts_with("roles.") => {
                text!("Number of {role}", role = words::in_sentence(&label))
            }
            ("subject", "role") => text!("Role of the player under study"),
            ("subject", "agent") => text!("Who plays the seat under study"),
            ("subject", "kind") => text!("How it works out roles (estimator)"),
            ("subject", "partners") => text!("Others with its role play as it does"),
            ("guests", "count") => text!("Number of guests"),
            ("field", _) => text!("{player}: how many in the pool", player = label),
            ("others" | "seats" | "guests", "agent") => text!("Who plays the {whom}", whom),
            ("others" | "seats" | "guests", _) => text!("{label} ({whom})", label, whom),
            _ => label,
        }
    }

    /// Returns `value` as it is shown to people.
    pub fn show(&self, value: &Value) -> String {
        if let Some(whole) = self.setting.percent_of
            && let Some(part) = value.as_f64()
        {
            // Six decimal places hide the error of the division.
            return format!("{}%", (part / whole * 1e8).round() / 1e6);
        }
        match (value, &self.setting.kind) {
            (Value::Flag(true), _) => message!("yes", "Yes").to_string(),
            (Value::Flag(false), _) => message!("no", "No").to_string(),
            (Value::Name(name), Kind::Choice { options, .. }) => {
                let option = options.iter().find(|option| option.name == name);
                option.map_or_else(|| name.clone(), |option| tr(option.label))
            }
            _ => value.to_string(),
        }
    }

    /// Returns a prefix and a value. If any key with that prefix is given, the value becomes the
    /// default of this field.
    pub fn implied(&self) -> Option<(String, &'static str)> {
        let (prefix, value) = self.setting.implied_by?;
        Some((format!("{}{prefix}", self.key.strip_suffix(self.setting.key)?), value))
    }

    /// The first condition that `resolved` does not meet.
    pub(crate) fn unmet(&self, resolved: &Settings) -> Option<&(String, Vec<&'static str>)> {
        self.when.iter().find(|(key, values)| match resolved.get(key) {
            Some(Value::Name(name)) => !values.contains(&name.as_str()),
            _ => true,
        })
    }
}
