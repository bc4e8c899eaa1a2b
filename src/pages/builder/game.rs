//! What the form asks about a game: its sizes, its standard roles, and what can be played.

use std::fmt;

use turncoat_core::catalog::{Deal, GameSpec};
use turncoat_core::setting::{Kind, Scope, Settings, Value};
use turncoat_core::setup::{AgentGuide, SetupGuide};
use turncoat_core::{text, tr};
use turncoat_lab::RegisteredGame;
use turncoat_lab::games::DEFAULT_GAME;
use turncoat_lab::schema::Field;

use crate::registry::registry;

/// A rule that takes a whole number is offered up to this far above its lowest value.
const RULE_SPAN: u64 = 10;

/// A game that has a guide to setting it up. A role or a side is named by its index in the game's
/// description, and `counts` has the number of players of each role.
#[derive(Clone, Copy)]
pub struct Game {
    /// The game's settings, and what the lobby knows of it.
    pub registered: &'static RegisteredGame,
    /// Its roles and agents in plain words.
    pub guide: &'static SetupGuide,
}

impl PartialEq for Game {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl fmt::Debug for Game {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.registered.fmt(out)
    }
}

impl Default for Game {
    fn default() -> Self {
        Self::named(DEFAULT_GAME).expect("the default game has a setup guide")
    }
}

impl Game {
    /// Every game that can be set up, with the default one first.
    pub fn all() -> Vec<Self> {
        let mut games: Vec<Self> =
            registry().games().filter_map(|game| Self::named(game.name())).collect();
        games.sort_by_cached_key(|game| usize::from(game.name() != DEFAULT_GAME));
        games
    }

    pub fn named(name: &str) -> Option<Self> {
        let registered = registry().game(name)?;
        Some(Self { registered, guide: registered.setup_guide()? })
    }

    pub fn name(self) -> &'static str {
        self.registered.name()
    }

    pub fn spec(self) -> &'static GameSpec {
        self.registered.spec()
    }

    pub fn role_label(self, role: usize) -> String {
        tr(self.spec().roles[role].label)
    }

    pub fn side_label(self, side: usize) -> String {
        tr(self.spec().sides[side].label)
    }

    pub fn agent_label(self, name: &str) -> String {
        let entry = self.spec().agents.iter().find(|agent| agent.choice.name == name);
        entry.map(|agent| tr(agent.choice.label)).unwrap_or_default()
    }

    pub fn agent(self, name: &str) -> Option<&'static AgentGuide> {
        self.guide.agents.iter().find(|agent| agent.name == name)
    }

    /// The name of the agent that can play at any table.
    pub fn default_agent(self) -> &'static str {
        self.guide.agents[0].name
    }

    /// The numbers of players to choose from, in rising order. There are none if the rules fix it.
    pub fn sizes(self) -> Vec<u8> {
        let mut sizes = self.registered.player_counts();
        sizes.sort_unstable();
        sizes
    }

    pub fn usual_size(self) -> u8 {
        let usual = self.registered.player_counts().first().copied();
        usual.unwrap_or_else(|| self.deal(&Settings::new()).seats)
    }

    /// The roles whose count can be chosen.
    pub fn counted_roles(self) -> impl Iterator<Item = usize> {
        let roles = self.guide.roles;
        (0..roles.len()).filter(move |&role| roles[role].count_key.is_some())
    }

    /// The role that takes the seats which the others leave, unless the roles are fixed.
    pub fn remaining_role(self) -> Option<usize> {
        self.guide.mix?;
        self.guide.roles.iter().position(|role| role.count_key.is_none())
    }

    pub fn seats_key(self) -> Option<String> {
        Some(rule_key(self.guide.mix?.seats_key))
    }

    pub fn count_key(self, role: usize) -> Option<String> {
        self.guide.roles[role].count_key.map(rule_key)
    }

    /// The rules that are most worth comparing.
    pub fn main_rules(self) -> impl Iterator<Item = &'static Field> {
        let schema = self.registered.schema();
        self.guide.main_rules.iter().filter_map(move |key| schema.field(&rule_key(key)))
    }

    /// The roles that the game itself deals to this many players.
    pub fn standard_counts(self, seats: u8) -> Vec<u8> {
        let mut settings = Settings::new();
        for entry in self.registered.rules_for_players(seats) {
            let value = entry.value.parse().map_or(Value::Name(entry.value), Value::Whole);
            settings.insert(entry.key, value);
        }
        self.filled(seats, self.deal(&settings).cards)
    }

    /// Whether setting the number of players, and nothing else, deals the standard roles.
    pub fn has_roles_for_each_size(self) -> bool {
        let Some(key) = self.seats_key() else { return false };
        self.sizes().into_iter().all(|seats| {
            let settings = Settings::from([(key.clone(), Value::Whole(seats.into()))]);
            self.deal(&settings).cards == self.standard_counts(seats)
        })
    }

    /// Returns `counts` with the remaining role in all the seats that the others leave.
    pub fn filled(self, seats: u8, mut counts: Vec<u8>) -> Vec<u8> {
        if let Some(remaining) = self.remaining_role() {
            let left = |left: u8, role: usize| left.saturating_sub(counts[role]);
            counts[remaining] = self.counted_roles().fold(seats, left);
        }
        counts
    }

    /// The settings that deal these roles to this many players.
    pub fn table_settings(self, seats: u8, counts: &[u8]) -> Settings {
        let mut settings = Settings::new();
        let Some(mix) = self.guide.mix else { return settings };
        settings.insert(rule_key(mix.deal_key), Value::Name(mix.deal_option.to_owned()));
        settings.insert(rule_key(mix.seats_key), Value::Whole(seats.into()));
        for (role, &count) in counts.iter().enumerate() {
            if let Some(key) = self.count_key(role) {
                settings.insert(key, Value::Whole(count.into()));
            }
        }
        settings
    }

    /// Checks that these roles can be dealt to this many players, or says in plain words why not.
    pub fn check_table(self, seats: u8, counts: &[u8]) -> Result<(), String> {
        let Some(mix) = self.guide.mix else { return Ok(()) };
        let taken: usize = self.counted_roles().map(|role| usize::from(counts[role])).sum();
        if taken > seats.into() {
            return Err(text!("Every seat is taken. Add a player, or take another role away."));
        }
        let settings = self.table_settings(seats, counts);
        match (self.spec().deal)(&Scope::new(&settings).table("rules")) {
            Ok(_) => Ok(()),
            Err(refusal) => Err((mix.explain)(&refusal)),
        }
    }

    /// Whether `agent` can play at a table with these roles.
    pub fn admits(self, agent: &str, counts: &[u8]) -> bool {
        let deal = Deal::exactly(counts.to_vec());
        (self.spec().admit)(agent, &Scope::new(&Settings::new()), &deal).is_ok()
    }

    /// The cards that `settings` deal, or none if they can't be played.
    fn deal(self, settings: &Settings) -> Deal {
        (self.spec().deal)(&Scope::new(settings).table("rules")).unwrap_or_default()
    }
}

fn rule_key(key: &str) -> String {
    format!("rules.{key}")
}

/// The values of a main `rule` that the form offers.
pub fn rule_values(rule: &Field) -> Vec<Value> {
    match &rule.setting.kind {
        Kind::Flag { .. } => vec![Value::Flag(false), Value::Flag(true)],
        &Kind::Whole { min, max, .. } => {
            (min..=max.min(min + RULE_SPAN)).map(Value::Whole).collect()
        }
        Kind::Choice { options, .. } => {
            options.iter().map(|option| Value::Name(option.name.to_owned())).collect()
        }
        other => vec![other.default_value()],
    }
}
