//! Every setting of a game under its full dotted key, and when each applies.

mod build;
mod field;
mod settings;

use turncoat_core::catalog::{Entry, GameSpec};
use turncoat_core::setting::{Settings, Value};

use crate::script::SCRIPT;
pub use field::Field;
pub(crate) use settings::*;

/// A game's fields, each after those that it depends on.
#[derive(Clone, Debug)]
pub struct Schema {
    /// The game that the fields are of.
    pub game: &'static GameSpec,
    /// The fields, each after those that it depends on.
    pub fields: Vec<Field>,
}

impl PartialEq for Schema {
    fn eq(&self, other: &Self) -> bool {
        self.game.choice == other.game.choice
    }
}

/// Who plays behind a script, unless the experiment names others.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ScriptDefaults {
    /// The agent that makes the decisions that the script leaves out.
    pub agent: &'static str,
    /// The estimator that advises the script.
    pub estimator: Option<&'static str>,
}

impl Schema {
    /// The field with this key.
    pub fn field(&self, key: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.key == key)
    }

    /// What the agent or estimator chosen in `field` does.
    pub fn help_for(&self, field: &Field, value: &Value) -> Option<&'static str> {
        let entries = match field.setting.key {
            "agent" => self.game.agents,
            "kind" => self.game.estimators,
            _ => &[],
        };
        entries.iter().find(|entry| entry.choice.name == value.to_string()).map(|entry| entry.help)
    }

    /// Returns a value for exactly those fields that apply. Each is the one that is `given`, or
    /// else the default.
    pub(crate) fn resolve(&self, given: &Settings, script: ScriptDefaults) -> Settings {
        let mut resolved = Settings::new();
        // Most fields are in runs that depend on one key, such as the agent of a table that is left
        // out. Once that key is known to have no value, the rest of the run is passed over quickly.
        let mut unset_key = "";
        for field in &self.fields {
            if field.when.first().is_some_and(|(key, _)| key == unset_key) {
                continue;
            }
            if let Some((key, _)) = field.unmet(&resolved) {
                let is_unset =
                    |value: &Value| matches!(value, Value::Name(name) if name == UNSET.name);
                if resolved.get(key).is_none_or(|value| key.ends_with(".agent") && is_unset(value))
                {
                    unset_key = key;
                }
                continue;
            }
            let given_value = given.get(&field.key);
            // A script has no default, so a point that is given none lacks the key.
            if field.key == SCRIPT.key && given_value.is_none() {
                continue;
            }
            let value = match given_value {
                Some(value) => value.clone(),
                None => self.default(field, given, &resolved, script),
            };
            resolved.insert(field.key.clone(), value);
        }
        resolved
    }

    /// Whether any agent or estimator in `resolved` carries something from game to game.
    fn remembers(&self, resolved: &Settings) -> bool {
        let remembers_among = |entries: &[Entry], name: &str| {
            entries.iter().any(|entry| entry.remembers && entry.choice.name == name)
        };
        let agent_remembers = |name: &str| remembers_among(self.game.agents, name);
        let estimator_remembers = |name: &str| remembers_among(self.game.estimators, name);
        resolved.iter().any(|(key, value)| match (key.strip_prefix("field."), value) {
            (Some(agent), Value::Whole(1..)) => {
                agent_remembers(agent)
                    || self.game.default_estimator_of(agent).is_some_and(estimator_remembers)
            }
            (_, Value::Name(name)) if key.ends_with(".kind") => estimator_remembers(name),
            (_, Value::Name(name)) => agent_remembers(name),
            _ => false,
        })
    }

    /// Returns the value of a `field` that is not `given`. It may depend on the fields that have
    /// been `resolved` so far.
    fn default(
        &self,
        field: &Field,
        given: &Settings,
        resolved: &Settings,
        script: ScriptDefaults,
    ) -> Value {
        let scripted = given.contains_key(SCRIPT.key);
        if scripted && field.key == "subject.agent" {
            return Value::Name(script.agent.to_owned());
        }
        if field.key == "sets.games" && (scripted || self.remembers(resolved)) {
            return Value::Whole(CONTEST_SET);
        }
        // An agent brings its own estimator.
        if let Some(table) = field.key.strip_suffix("estimator.kind")
            && let Some(agent) = resolved.get(&format!("{table}agent"))
            && let Some(own) = self.game.default_estimator_of(&agent.to_string())
        {
            let advises_script = scripted && field.key.starts_with("subject.");
            let estimator = if advises_script { script.estimator.unwrap_or(own) } else { own };
            return Value::Name(estimator.to_owned());
        }
        let in_use =
            |table: &str| given.keys().any(|key| key.starts_with(table) && key != "subject.role");
        if let Some((prefix, value)) = field.implied()
            && in_use(&prefix)
        {
            return Value::Name(value.to_owned());
        }
        // A table that says anything about its player has the game's default agent.
        match field.key.strip_suffix("agent") {
            Some(table) if in_use(table) => Value::Name(self.game.agents[0].choice.name.to_owned()),
            _ => field.setting.kind.default_value(),
        }
    }
}
