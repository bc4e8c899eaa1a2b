//! One complete table: its roles, its players and its rules.

use turncoat_core::setting::{Settings, Value};
use turncoat_core::text;
use turncoat_lab::schema::Field;

use super::game::Game;

/// The key of the agent in every seat that has no other.
pub const EVERYONE_KEY: &str = "others.agent";
/// The key of the agent in the one seat under study.
pub const SUBJECT_KEY: &str = "subject.agent";

/// The seats that play differently from the rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Who {
    /// Everyone plays alike.
    Nobody,
    /// The players of the side with this index.
    Side(usize),
    /// One seat, whatever role it is dealt.
    OneSeat,
}

impl Who {
    /// Every choice that `game` has.
    pub fn all(game: Game) -> Vec<Self> {
        let sides = (0..game.spec().sides.len()).map(Self::Side);
        [Self::Nobody].into_iter().chain(sides).chain([Self::OneSeat]).collect()
    }

    /// Its name in an address. For any but `Nobody`, that is also a value of the key `measure`.
    pub fn name(self, game: Game) -> &'static str {
        match self {
            Self::Nobody => "nobody",
            Self::Side(side) => game.spec().sides[side].name,
            Self::OneSeat => "subject",
        }
    }

    pub fn label(self, game: Game) -> String {
        match self {
            Self::Nobody => text!("No one"),
            Self::Side(side) => game.side_label(side),
            Self::OneSeat => text!("One player"),
        }
    }
}

/// A table with nothing left to choose.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub game: Game,
    /// The number of players.
    pub seats: u8,
    /// The number of players of each role.
    pub counts: Vec<u8>,
    /// The name of the agent in most seats.
    pub everyone: &'static str,
    /// The seats that have the agent `exception` instead.
    pub who: Who,
    /// The name of the agent in those seats.
    pub exception: &'static str,
    /// The main rules that have been changed.
    pub rules: Settings,
}

impl Setup {
    /// The seats that really play differently. There are none if they have everyone's agent.
    pub fn who_differs(&self) -> Who {
        if self.exception == self.everyone { Who::Nobody } else { self.who }
    }

    /// The names of the agents that have a seat.
    pub fn agents(&self) -> Vec<&'static str> {
        match self.who_differs() {
            Who::Nobody => vec![self.everyone],
            _ => vec![self.everyone, self.exception],
        }
    }

    /// The value of a main `rule`.
    pub fn rule(&self, rule: &Field) -> Value {
        self.rules.get(&rule.key).cloned().unwrap_or_else(|| rule.setting.kind.default_value())
    }

    /// This table with `count` players of `role`, and the same number of seats.
    pub fn with_count(&self, role: usize, count: u8) -> Self {
        let mut counts = self.counts.clone();
        counts[role] = count;
        Self { counts: self.game.filled(self.seats, counts), ..self.clone() }
    }

    /// Checks that the roles can be dealt, or says in plain words why not.
    pub fn check_table(&self) -> Result<(), String> {
        self.game.check_table(self.seats, &self.counts)
    }

    /// Whether the roles can be dealt, and every agent can play with them.
    pub fn can_run(&self) -> bool {
        self.check_table().is_ok()
            && self.agents().iter().all(|agent| self.game.admits(agent, &self.counts))
    }

    /// The settings of an experiment that plays this table.
    pub fn settings(&self) -> Settings {
        let mut settings = self.game.table_settings(self.seats, &self.counts);
        settings.extend(self.rules.clone());
        settings.insert(EVERYONE_KEY.to_owned(), Value::Name(self.everyone.to_owned()));
        let exception_key = match self.who_differs() {
            Who::Nobody => return settings,
            side @ Who::Side(_) => format!("seats.{}.agent", side.name(self.game)),
            Who::OneSeat => SUBJECT_KEY.to_owned(),
        };
        settings.insert(exception_key, Value::Name(self.exception.to_owned()));
        settings
    }

    /// The number of players, in words.
    pub fn size_in_words(&self) -> String {
        text!("{count} players", count = self.seats)
    }

    /// The roles that are dealt, in words.
    pub fn roles_in_words(&self) -> String {
        let dealt = self.game.guide.roles.iter().zip(&self.counts).filter(|(_, count)| **count > 0);
        dealt.map(|(role, &count)| role.counted(count)).collect::<Vec<_>>().join(&text!(", "))
    }

    /// Who plays differently and how, in words.
    pub fn exception_in_words(&self) -> String {
        match self.who_differs() {
            Who::Nobody => text!("Everyone plays alike"),
            who => named_value(&who.label(self.game), &self.game.agent_label(self.exception)),
        }
    }

    /// Names each thing that sets this table apart from `other`. A different size stands for the
    /// standard roles that come with it.
    pub fn differences_from(&self, other: &Self) -> Vec<String> {
        let game = self.game;
        let mut differences = Vec::new();
        let is_standard = |setup: &Self| setup.counts == game.standard_counts(setup.seats);
        if self.seats != other.seats {
            differences.push(self.size_in_words());
        }
        if !(is_standard(self) && is_standard(other)) {
            let roles =
                game.counted_roles().filter(|&role| self.counts[role] != other.counts[role]);
            differences.extend(roles.map(|role| game.guide.roles[role].counted(self.counts[role])));
        }
        if self.everyone != other.everyone {
            differences.push(game.agent_label(self.everyone));
        }
        if self.exception_in_words() != other.exception_in_words() {
            differences.push(self.exception_in_words());
        }
        for rule in game.main_rules().filter(|rule| self.rule(rule) != other.rule(rule)) {
            differences.push(named_value(&rule.title(), &rule.show(&self.rule(rule))));
        }
        differences
    }
}

/// Puts a `value` after the `name` of what has it.
pub fn named_value(name: &str, value: &str) -> String {
    text!("{name}: {value}", name, value)
}
