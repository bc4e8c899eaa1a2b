//! Every setting of a game under its full dotted key, and when each applies.

mod field;
mod settings;

use std::borrow::Cow;

use turncoat_core::catalog::{Entry, GameSpec};
use turncoat_core::setting::{Choice, Kind, Setting, Settings, Value};

use crate::script::SCRIPT;
pub use field::Field;
pub(crate) use settings::*;

/// A game's fields, each after those that it depends on.
#[derive(Clone, Debug)]
pub struct Schema {
    /// The game.
    pub game: &'static GameSpec,
    /// Its fields.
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

fn choice(first: Choice, rest: impl IntoIterator<Item = Choice>) -> Kind {
    let options = Cow::Owned([first].into_iter().chain(rest).collect());
    Kind::Choice { options, default: first.name }
}

impl Schema {
    /// The fields of `game`.
    pub fn of(game: &'static GameSpec) -> Self {
        let mut schema = Self { game, fields: Vec::new() };
        // The parts of an experiment on several games each have their own settings.
        if game.agents.is_empty() {
            [GAMES, SEED].into_iter().for_each(|setting| schema.add("", "Run", setting, None));
            return schema;
        }
        let whose = choice(Choice::new("subject", "The subject"), game.sides.iter().copied());
        let help =
            "The subject is the one seat under study. It wins with its side, even if it is out.";
        for setting in
            [GAMES, SEED, Setting::new("measure", "Whose wins count", help, whose), TRIAL]
        {
            schema.add("", "Run", setting, None);
        }
        schema.add("", "Run", SCRIPT, None);
        game.rules.iter().for_each(|rule| schema.add("rules.", "Game", rule.clone(), None));

        let roles = choice(Choice::new("any", "As dealt"), game.roles.iter().copied());
        let role = Setting::new("role", "Role", "Fixes the subject's role in every game.", roles);
        schema.add("subject.", "Subject", role, None);
        schema.add_seats("subject.", "Subject", &[]);
        let fixed = game.roles.iter().map(|role| role.name).collect();
        schema.add("subject.", "Subject", PARTNERS, Some(("subject.role".to_owned(), fixed)));
        let learners: Vec<&str> = game
            .agents
            .iter()
            .filter(|agent| agent.learns)
            .map(|agent| agent.choice.name)
            .collect();
        for setting in [TRAINING_GAMES, TRAINING_RUNS].into_iter().filter(|_| !learners.is_empty())
        {
            schema.add(
                "training.",
                "Training",
                setting,
                Some(("subject.agent".to_owned(), learners.clone())),
            );
        }
        schema.add_seats("others.", "Other seats", &[]);
        // Where each side is one role, a table for each role would only repeat the sides'.
        let roles = if game.roles.len() > game.sides.len() { game.roles } else { &[] };
        for group in game.sides.iter().chain(roles) {
            schema.add_seats(&format!("seats.{}.", group.name), group.label, &[]);
        }
        schema.add_seats("guests.", "Guests", &[GUESTS]);
        if game.agents.iter().chain(game.estimators).any(|entry| entry.remembers) {
            for agent in game.agents.iter().filter(|agent| !agent.learns) {
                schema.add("field.", "Field", entrants(agent.choice), None);
            }
        }
        schema.add("sets.", "Sets", SET_GAMES, None);
        schema
    }

    /// Adds a table that says who plays some seats.
    fn add_seats(&mut self, table: &str, section: &'static str, extras: &[Setting]) {
        // Only the subject is trained; any seat can be given a table that was.
        let entries: Vec<&Entry> =
            self.game.agents.iter().filter(|agent| !agent.learns || table == "subject.").collect();
        let trained = self.game.agents.iter().any(|agent| agent.learns).then_some(TRAINED);
        let agents: Vec<Choice> = entries.iter().map(|agent| agent.choice).chain(trained).collect();
        let kind = match table {
            "others." => choice(agents[0], agents[1..].to_vec()),
            _ => choice(UNSET, agents.clone()),
        };
        let help = match table {
            "guests." => "For a mixed field: a different player in a few seats, drawn at random.",
            _ => "Who chooses the moves.",
        };
        self.add(table, section, Setting::new("agent", "Player", help, kind), None);
        let agent = format!("{table}agent");
        let seated = || Some((agent.clone(), agents.iter().map(|agent| agent.name).collect()));
        extras.iter().for_each(|extra| self.add(table, section, extra.clone(), seated()));
        self.add_entries(table, section, &agent, &entries);
        if trained.is_some() {
            self.add(table, section, TABLE, Some((agent.clone(), vec![TRAINED.name])));
        }

        let estimators: Vec<&Entry> = self.game.estimators.iter().collect();
        let Some((own, rest)) = estimators.split_first() else { return };
        let table = format!("{table}estimator.");
        let kind = choice(own.choice, rest.iter().map(|estimator| estimator.choice));
        let help = "Where its idea of who is who comes from.";
        let advised = agents
            .iter()
            .map(|agent| agent.name)
            .filter(|name| self.game.default_estimator_of(name).is_some());
        self.add(
            &table,
            section,
            Setting::new("kind", "Estimator", help, kind),
            Some((agent, advised.collect())),
        );
        self.add_entries(&table, section, &format!("{table}kind"), &estimators);
    }

    /// Adds the settings of agents or estimators, to apply while `chooser` names their owner.
    fn add_entries(
        &mut self,
        table: &str,
        section: &'static str,
        chooser: &str,
        entries: &[&Entry],
    ) {
        for setting in entries.iter().flat_map(|entry| entry.settings) {
            let owners = entries.iter().filter(|entry| entry.settings.contains(setting));
            let owners = owners.map(|owner| owner.choice.name).collect();
            self.add(table, section, setting.clone(), Some((chooser.to_owned(), owners)));
        }
    }

    fn add(
        &mut self,
        table: &str,
        section: &'static str,
        setting: Setting,
        needs: Option<(String, Vec<&'static str>)>,
    ) {
        let key = format!("{table}{}", setting.key);
        let sibling =
            setting.only_if.map(|(key, values)| (format!("{table}{key}"), values.to_vec()));
        // Entries may share a setting.
        if self.field(&key).is_none() {
            let when = needs.into_iter().chain(sibling).collect();
            self.fields.push(Field { key, section, setting, when });
        }
    }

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

    /// A value for exactly those fields that apply: the one `given`, or else the default.
    pub(crate) fn resolve(&self, given: &Settings, script: ScriptDefaults) -> Settings {
        let mut resolved = Settings::new();
        for field in &self.fields {
            if field.unmet(&resolved).is_none()
                && (field.key != SCRIPT.key || given.contains_key(SCRIPT.key))
            {
                let value = given.get(&field.key).cloned();
                let value = value.unwrap_or_else(|| self.default(field, given, &resolved, script));
                resolved.insert(field.key.clone(), value);
            }
        }
        resolved
    }

    /// Whether any agent or estimator in `resolved` carries something from game to game.
    fn remembers(&self, resolved: &Settings) -> bool {
        let among = |entries: &[Entry], name: &str| {
            entries.iter().any(|entry| entry.remembers && entry.choice.name == name)
        };
        resolved.iter().any(|(key, value)| match (key.strip_prefix("field."), value) {
            (Some(agent), Value::Whole(1..)) => {
                among(self.game.agents, agent)
                    || self
                        .game
                        .default_estimator_of(agent)
                        .is_some_and(|own| among(self.game.estimators, own))
            }
            (_, Value::Name(name)) => among(
                if key.ends_with(".kind") { self.game.estimators } else { self.game.agents },
                name,
            ),
            _ => false,
        })
    }

    /// An agent brings its own estimator, and its sets. A seats table that says anything about its
    /// player has the game's default agent. A script has the game's [`ScriptDefaults`] behind it.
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
        let agent = field
            .key
            .strip_suffix("estimator.kind")
            .and_then(|table| resolved.get(&format!("{table}agent")));
        if let Some(own) =
            agent.and_then(|agent| self.game.default_estimator_of(&agent.to_string()))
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
        match field.key.strip_suffix("agent") {
            Some(table) if in_use(table) => Value::Name(self.game.agents[0].choice.name.to_owned()),
            _ => field.setting.kind.default_value(),
        }
    }
}
