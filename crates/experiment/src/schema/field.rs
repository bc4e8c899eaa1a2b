//! One setting under its full key.

use turncoat_core::setting::{Kind, Setting, Settings, Value};
use turncoat_core::{message, tr};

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
    /// Returns the setting's label, which says whose setting it is where that is not obvious.
    pub fn title(&self) -> String {
        let plain = matches!(
            self.key.split_once('.'),
            None | Some(("rules" | "subject" | "training" | "sets", _))
        );
        if plain { tr(self.setting.label) } else { self.full_title() }
    }

    /// Returns the heading of the section, followed by the setting's label.
    pub fn full_title(&self) -> String {
        format!("{}: {}", tr(self.section), words::in_sentence(&tr(self.setting.label)))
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
