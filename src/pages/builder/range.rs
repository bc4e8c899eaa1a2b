//! The settings that can be tried over a range, and the values of each that can run.

use turncoat_core::catalog::Entry;
use turncoat_core::setting::{Settings, Value};
use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;

use super::game::{Game, rule_values};
use super::setup::{SUBJECT_KEY, Setup, Who};

/// The key of the number of roles that an oracle gives away.
const KNOWN_KEY: &str = "subject.estimator.known";
/// A range of a role's count starts with this many values.
const FIRST_COUNTS: usize = 4;

/// What changes over a range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variable {
    /// The number of players of the role with this index, with the total held.
    Role(usize),
    /// The number of players.
    Seats,
    /// How many of the others' roles one player is told.
    Told,
    /// One of the main rules.
    Rule(&'static Field),
}

impl Variable {
    /// All that `game` offers. The first is the default.
    pub fn all(game: Game) -> Vec<Self> {
        let mut all: Vec<Self> = game.counted_roles().map(Self::Role).collect();
        all.extend(game.guide.mix.map(|_| Self::Seats));
        all.push(Self::Told);
        all.extend(game.main_rules().map(Self::Rule));
        all
    }

    /// The key that is swept.
    pub fn key(self, game: Game) -> String {
        match self {
            Self::Role(role) => game.count_key(role).unwrap_or_default(),
            Self::Seats => game.seats_key().unwrap_or_default(),
            Self::Told => KNOWN_KEY.to_owned(),
            Self::Rule(rule) => rule.key.clone(),
        }
    }

    pub fn label(self, game: Game) -> String {
        match self {
            Self::Role(_) => {
                let field = game.registered.schema().field(&self.key(game));
                field.map(Field::title).unwrap_or_default()
            }
            Self::Seats => text!("Number of players"),
            Self::Told => text!("How much one player is told"),
            Self::Rule(rule) => rule.title(),
        }
    }

    /// Returns `value` as it is shown to the reader.
    pub fn show(self, value: &Value) -> String {
        match self {
            Self::Rule(rule) => rule.show(value),
            _ => value.to_string(),
        }
    }
}

/// One variable at one table.
pub struct Range {
    pub variable: Variable,
    /// The table, apart from the variable.
    pub setup: Setup,
    /// Whether the reader has changed the standard roles.
    pub has_own_roles: bool,
}

impl Range {
    /// Whether each point gets the standard roles of its size.
    fn follows_standard_roles(&self) -> bool {
        self.variable == Variable::Seats
            && !self.has_own_roles
            && self.setup.game.has_roles_for_each_size()
    }

    /// The values that can run.
    pub fn values(&self) -> Vec<Value> {
        let setup = &self.setup;
        let game = setup.game;
        let numbers: Vec<u8> = match self.variable {
            Variable::Rule(rule) => return rule_values(rule),
            Variable::Told => (0..setup.seats).collect(),
            Variable::Role(role) => {
                (0..setup.seats).filter(|&count| setup.with_count(role, count).can_run()).collect()
            }
            Variable::Seats => {
                let is_standard = self.follows_standard_roles();
                let can_run = |&seats: &u8| {
                    let counts = if is_standard {
                        game.standard_counts(seats)
                    } else {
                        game.filled(seats, setup.counts.clone())
                    };
                    Setup { seats, counts, ..setup.clone() }.can_run()
                };
                game.sizes().into_iter().filter(can_run).collect()
            }
        };
        numbers.into_iter().map(|number| Value::Whole(number.into())).collect()
    }

    /// The values that are tried until the reader picks others.
    pub fn first_values(&self) -> Vec<Value> {
        let mut values = self.values();
        if let Variable::Role(_) = self.variable {
            values.truncate(FIRST_COUNTS);
        }
        values
    }

    /// The agent of the player who is told things. It has to be one that acts on what it knows.
    fn told_agent(&self) -> &'static str {
        let setup = &self.setup;
        let own = if setup.who == Who::OneSeat { setup.exception } else { setup.everyone };
        let acts_on_belief = own != Entry::UNIFORM.choice.name
            && setup.game.spec().default_estimator_of(own).is_some();
        if acts_on_belief { own } else { setup.game.registered.script_agent() }
    }

    /// The settings that every point shares.
    pub fn shared_settings(&self) -> Settings {
        let game = self.setup.game;
        let mut settings = self.setup.settings();
        if self.follows_standard_roles() {
            let table = game.table_settings(self.setup.seats, &self.setup.counts);
            settings.retain(|key, _| !table.contains_key(key));
        }
        if self.variable == Variable::Told {
            settings.insert(SUBJECT_KEY.to_owned(), Value::Name(self.told_agent().to_owned()));
            settings.insert("subject.estimator.kind".to_owned(), Value::Name("oracle".to_owned()));
        }
        settings.remove(&self.variable.key(game));
        settings
    }

    /// Says what the values mean, and what happens to the rest of the table.
    pub fn explanation(&self) -> String {
        let game = self.setup.game;
        let remaining = game.remaining_role().map(|role| game.role_label(role)).unwrap_or_default();
        match self.variable {
            Variable::Role(_) => text!(
                "There are always {count} players. The role “{remaining}” fills the seats that \
                 are left.",
                count = self.setup.seats,
                remaining
            ),
            Variable::Seats if self.follows_standard_roles() => {
                text!("Each size of table gets its own standard roles.")
            }
            Variable::Seats => text!(
                "The role “{remaining}” fills the seats that are left. The other roles stay as \
                 they are in step 2.",
                remaining
            ),
            Variable::Told => text!(
                "One player is secretly told the roles of this many others. It plays as \
                 “{agent}”, which acts on what it knows.",
                agent = game.agent_label(self.told_agent())
            ),
            Variable::Rule(rule) => tr(rule.setting.help),
        }
    }
}
