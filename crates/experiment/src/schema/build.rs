//! Listing the fields of a game, table by table.

use std::borrow::Cow;

use turncoat_core::catalog::{Entry, GameSpec};
use turncoat_core::setting::{Choice, Kind, Setting};

use super::settings::{
    GAMES, GUESTS, PARTNERS, SEED, SET_GAMES, TABLE, TRAINED, TRAINING_GAMES, TRAINING_RUNS, TRIAL,
    UNSET, entrants,
};
use super::{Field, Schema};
use crate::script::SCRIPT;

/// Where a field goes.
#[derive(Clone, Copy)]
struct Section<'a> {
    /// What comes before the key of each setting, with its dot.
    prefix: &'a str,
    /// The heading that the fields are shown under.
    heading: &'static str,
}

const RUN: Section<'_> = Section { prefix: "", heading: "Run" };
const RULES: Section<'_> = Section { prefix: "rules.", heading: "Game" };
const SUBJECT: Section<'_> = Section { prefix: "subject.", heading: "Subject" };
const TRAINING: Section<'_> = Section { prefix: "training.", heading: "Training" };
const OTHERS: Section<'_> = Section { prefix: "others.", heading: "Other seats" };
const GUEST_SEATS: Section<'_> = Section { prefix: "guests.", heading: "Guests" };
const FIELD: Section<'_> = Section { prefix: "field.", heading: "Field" };
const SETS: Section<'_> = Section { prefix: "sets.", heading: "Sets" };

/// The kinds of table that say who plays some seats.
#[derive(Clone, Copy, PartialEq)]
enum SeatsKind {
    /// The subject's table, which is the only one whose agent can be trained.
    Subject,
    /// The table for the seats that are left, which always has an agent.
    Others,
    /// The table for one role or one side.
    RoleOrSide,
    /// The guests' table, which also says how many seats they take.
    Guests,
}

/// Returns a choice among `default` and `others`, in that order.
fn choice(default: Choice, others: impl IntoIterator<Item = Choice>) -> Kind {
    let options = Cow::Owned([default].into_iter().chain(others).collect());
    Kind::Choice { options, default: default.name }
}

impl Schema {
    /// Lists the fields of `game`.
    pub fn of(game: &'static GameSpec) -> Self {
        let mut schema = Self { game, fields: Vec::new() };
        schema.add(RUN, GAMES);
        schema.add(RUN, SEED);
        // An experiment on several games has no agents, and leaves all else to its parts.
        if game.agents.is_empty() {
            return schema;
        }
        let whose = choice(Choice::new("subject", "The subject"), game.sides.iter().copied());
        let help = "You can count the wins of a whole side, or of the one player that you are \
                    studying, called the subject. A player wins whenever its side does, even if it \
                    is out of the game.";
        schema.add(RUN, Setting::new("measure", "Whose wins count", help, whose));
        schema.add(RUN, TRIAL);
        schema.add(RUN, SCRIPT);
        for rule in game.rules {
            schema.add(RULES, rule.clone());
        }
        schema.add_subject();
        schema.add_training();
        schema.add_seats(OTHERS, SeatsKind::Others);
        schema.add_sides_and_roles();
        schema.add_seats(GUEST_SEATS, SeatsKind::Guests);
        schema.add_field_members();
        schema.add(SETS, SET_GAMES);
        schema
    }

    fn add_subject(&mut self) {
        let roles = self.game.roles;
        let kind = choice(Choice::new("any", "As dealt"), roles.iter().copied());
        let help = "You can give the player that you are studying the same role in every game, or \
                    leave its role to the deal.";
        self.add(SUBJECT, Setting::new("role", "Role", help, kind));
        self.add_seats(SUBJECT, SeatsKind::Subject);
        let role_names = roles.iter().map(|role| role.name).collect();
        self.add_when(SUBJECT, PARTNERS, "subject.role", role_names);
    }

    /// Adds the settings of training, if the game has an agent that learns.
    fn add_training(&mut self) {
        let learners = self.game.agents.iter().filter(|agent| agent.learns);
        let names: Vec<&str> = learners.map(|agent| agent.choice.name).collect();
        if !names.is_empty() {
            self.add_when(TRAINING, TRAINING_GAMES, "subject.agent", names.clone());
            self.add_when(TRAINING, TRAINING_RUNS, "subject.agent", names);
        }
    }

    fn add_sides_and_roles(&mut self) {
        let game = self.game;
        // Where each side is one role, a table for each role would only repeat those of the sides.
        let roles = if game.roles.len() > game.sides.len() { game.roles } else { &[] };
        for group in game.sides.iter().chain(roles) {
            let prefix = format!("seats.{}.", group.name);
            self.add_seats(
                Section { prefix: &prefix, heading: group.label },
                SeatsKind::RoleOrSide,
            );
        }
    }

    /// Adds the table `field`, if the game has a player that remembers earlier games.
    fn add_field_members(&mut self) {
        let game = self.game;
        if game.agents.iter().chain(game.estimators).any(|entry| entry.remembers) {
            for agent in game.agents.iter().filter(|agent| !agent.learns) {
                self.add(FIELD, entrants(agent.choice));
            }
        }
    }

    /// Adds a table that says who plays some seats.
    fn add_seats(&mut self, section: Section<'_>, kind: SeatsKind) {
        let game = self.game;
        // Only the subject is trained, but any seat can be given a table that was.
        let entries: Vec<&Entry> = game
            .agents
            .iter()
            .filter(|agent| !agent.learns || kind == SeatsKind::Subject)
            .collect();
        let has_learners = game.agents.iter().any(|agent| agent.learns);
        let mut agents: Vec<Choice> = entries.iter().map(|agent| agent.choice).collect();
        if has_learners {
            agents.push(TRAINED);
        }
        let options = match kind {
            SeatsKind::Others => choice(agents[0], agents[1..].to_vec()),
            _ => choice(UNSET, agents.clone()),
        };
        let help = match kind {
            SeatsKind::Guests => {
                "Guests are players of a different kind, who take a few seats at random so that \
                 the table is mixed."
            }
            _ => "This is the kind of computer player that decides what to say and do.",
        };
        self.add(section, Setting::new("agent", "Player", help, options));

        let agent_key = format!("{}agent", section.prefix);
        let mut agent_names: Vec<&str> = agents.iter().map(|agent| agent.name).collect();
        if kind == SeatsKind::Guests {
            self.add_when(section, GUESTS, &agent_key, agent_names.clone());
        }
        self.add_entry_settings(section, &agent_key, &entries);
        if has_learners {
            self.add_when(section, TABLE, &agent_key, vec![TRAINED.name]);
        }
        agent_names.retain(|name| game.default_estimator_of(name).is_some());
        self.add_estimator(section, &agent_key, agent_names);
    }

    /// Adds the table `estimator` under `seats`. It applies while the field `agent_key` names one
    /// of the `advised` agents, which are those that act on a belief.
    fn add_estimator(&mut self, seats: Section<'_>, agent_key: &str, advised: Vec<&'static str>) {
        let estimators: Vec<&Entry> = self.game.estimators.iter().collect();
        let Some((default, others)) = estimators.split_first() else { return };
        let prefix = format!("{}estimator.", seats.prefix);
        let section = Section { prefix: &prefix, heading: seats.heading };
        let kind = choice(default.choice, others.iter().map(|estimator| estimator.choice));
        let help = "This is how the player guesses the others' hidden roles. The part that guesses \
                    is called an estimator.";
        self.add_when(section, Setting::new("kind", "Estimator", help, kind), agent_key, advised);
        self.add_entry_settings(section, &format!("{prefix}kind"), &estimators);
    }

    /// Adds the settings of agents or estimators. Each applies while the field `choice_key` names
    /// one of the `entries` that have it.
    fn add_entry_settings(&mut self, section: Section<'_>, choice_key: &str, entries: &[&Entry]) {
        for setting in entries.iter().flat_map(|entry| entry.settings) {
            let owners = entries.iter().filter(|entry| entry.settings.contains(setting));
            let owner_names = owners.map(|owner| owner.choice.name).collect();
            self.add_when(section, setting.clone(), choice_key, owner_names);
        }
    }

    /// Adds a field with no conditions but the setting's own.
    fn add(&mut self, section: Section<'_>, setting: Setting) {
        self.add_with_conditions(section, setting, Vec::new());
    }

    /// Adds a field that applies while the earlier field `key` has one of `values`.
    fn add_when(
        &mut self,
        section: Section<'_>,
        setting: Setting,
        key: &str,
        values: Vec<&'static str>,
    ) {
        self.add_with_conditions(section, setting, vec![(key.to_owned(), values)]);
    }

    fn add_with_conditions(
        &mut self,
        section: Section<'_>,
        setting: Setting,
        mut when: Vec<(String, Vec<&'static str>)>,
    ) {
        let key = format!("{}{}", section.prefix, setting.key);
        // Several agents or estimators may share a setting.
        if self.field(&key).is_some() {
            return;
        }
        if let Some((sibling, values)) = setting.only_if {
            when.push((format!("{}{sibling}", section.prefix), values.to_vec()));
        }
        self.fields.push(Field { key, section: section.heading, setting, when });
    }
}
