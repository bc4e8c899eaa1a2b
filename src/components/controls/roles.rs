//! The settings that say how many seats there are, and how many of them each role has.
//!
//! This knows no game. The schema says which settings count a role and when each applies, and the
//! game's `deal` says what they come to.

use turncoat_core::catalog::Deal;
use turncoat_core::setting::{Kind, Scope, Settings, Value};
use turncoat_lab::schema::Field;
use turncoat_lab::{Axis, Entry, Experiment};

use super::edits::is_swept;

/// The key of the number of players.
const SIZE_KEY: &str = "rules.players";

/// A way to choose the roles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    /// The number of players decides them.
    Standard,
    /// The number of players is given, with a count for each role but one, which fills the rest.
    Filled,
    /// Every role has a count, and the number of players is their sum.
    Counted,
}

/// The seats and roles of an experiment.
pub struct Roles<'a> {
    /// The experiment.
    experiment: &'a Experiment,
    /// The setting whose options are the ways to choose the roles.
    pub method: &'a Field,
    /// The setting for the number of players.
    pub size: &'a Field,
    /// The setting that counts each of the game's roles, if it has one.
    pub counts: Vec<Option<&'a Field>>,
    /// The present rules. A number that is swept has the most usual of its values.
    rules: Settings,
    /// What those rules deal.
    pub deal: Deal,
}

impl<'a> Roles<'a> {
    /// The roles of `experiment`. It has none to set if its game fixes them, if its arms do, or if
    /// it compares the ways to choose them.
    pub fn of(experiment: &'a Experiment) -> Option<Self> {
        let schema = experiment.schema();
        let counts: Vec<Option<&Field>> =
            (0..schema.game.roles.len()).map(|role| count_field(experiment, role)).collect();
        let (method_key, _) = counts.iter().flatten().find_map(|count| count.when.first())?;
        let method = schema.field(method_key)?;
        if is_swept(experiment, method_key) {
            return None;
        }
        let rules: Settings = schema
            .fields
            .iter()
            .filter(|field| field.key.starts_with("rules."))
            .filter_map(|field| Some((field.key.clone(), experiment.value(&field.key)?.clone())))
            .collect();
        let deal = deal_of(experiment, &rules)?;
        let size = schema.field(SIZE_KEY)?;
        let mut roles = Self { experiment, method, size, counts, rules, deal };
        let option = roles.rules.get(method_key)?.to_string();
        if !roles.numbers_under(&option).all(|field| roles.rules.contains_key(&field.key)) {
            return None;
        }
        roles.choose_usual_values();
        Some(roles)
    }

    /// Whether `key` is the setting that says how the roles of `experiment` are chosen.
    pub fn is_method(experiment: &Experiment, key: &str) -> bool {
        Roles::of(experiment).is_some_and(|roles| roles.method.key == key)
    }

    /// Lets the most usual value of each swept number stand for it in the present rules.
    fn choose_usual_values(&mut self) {
        self.choose_value(self.size, self.size.setting.kind.default_value());
        let standard = self.standard_deal().map(|deal| deal.cards).unwrap_or_default();
        for (count, cards) in self.counts.clone().into_iter().zip(standard) {
            if let Some(count) = count {
                self.choose_value(count, Value::Whole(cards.into()));
            }
        }
    }

    /// Puts `value` into the present rules, if `field` is swept over it.
    fn choose_value(&mut self, field: &Field, value: Value) {
        let has_value = |axis: &Axis| axis.key == field.key && axis.values.contains(&value);
        if self.experiment.axes().iter().any(has_value) {
            let mut rules = self.rules.clone();
            rules.insert(field.key.clone(), value);
            if let Some(deal) = deal_of(self.experiment, &rules) {
                self.rules = rules;
                self.deal = deal;
            }
        }
    }

    /// The settings for the number of players and of each role.
    fn numbers(&self) -> impl Iterator<Item = &'a Field> {
        [self.size].into_iter().chain(self.counts.iter().flatten().copied())
    }

    /// Those of the numbers that apply under this `option` of the method.
    fn numbers_under(&self, option: &str) -> impl Iterator<Item = &'a Field> {
        self.numbers().filter(move |field| {
            field.when.iter().all(|(key, names)| *key != self.method.key || names.contains(&option))
        })
    }

    /// Whether `key` is the number of players or of a role.
    pub fn is_number(&self, key: &str) -> bool {
        self.numbers().any(|field| field.key == key)
    }

    /// The sweeps of the number of players or of a role.
    fn swept_numbers(&self) -> impl Iterator<Item = &'a Axis> {
        self.experiment.axes().iter().filter(|axis| self.is_number(&axis.key))
    }

    fn method_of(&self, option: &str) -> Method {
        let has_size = self.numbers_under(option).any(|field| field.key == SIZE_KEY);
        match self.numbers_under(option).count() {
            _ if !has_size => Method::Counted,
            1 => Method::Standard,
            _ => Method::Filled,
        }
    }

    /// The name of the option for `method`, if the game has one.
    fn option_for(&self, method: Method) -> Option<&'static str> {
        let Kind::Choice { options, .. } = &self.method.setting.kind else { return None };
        options.iter().map(|option| option.name).find(|name| self.method_of(name) == method)
    }

    fn present_option(&self) -> String {
        self.rules.get(&self.method.key).map(Value::to_string).unwrap_or_default()
    }

    /// How the roles are chosen now.
    pub fn present_method(&self) -> Method {
        self.method_of(&self.present_option())
    }

    /// The value that stands for `key` now, if that is the number of players or of a role.
    pub fn present_value(&self, key: &str) -> Option<Value> {
        self.rules.get(key).filter(|_| self.is_number(key)).cloned()
    }

    /// Whether `field` is a number that applies where one role fills the seats that are left.
    pub fn applies_when_filled(&self, field: &Field) -> bool {
        self.option_for(Method::Filled)
            .is_some_and(|option| self.numbers_under(option).any(|other| other.key == field.key))
    }

    /// What the game would deal to the present number of players, if it were left to choose.
    fn standard_deal(&self) -> Option<Deal> {
        let option = self.option_for(Method::Standard)?;
        let mut rules = self.rules.clone();
        rules.insert(self.method.key.clone(), Value::Name(option.to_owned()));
        rules.insert(SIZE_KEY.to_owned(), Value::Whole(self.deal.seats.into()));
        deal_of(self.experiment, &rules)
    }

    /// What is dealt at each combination of the swept numbers.
    pub fn all_deals(&self) -> Vec<Deal> {
        self.deals_under(&self.rules, None).into_iter().flatten().collect()
    }

    /// What `rules` deal at each combination of the swept numbers, apart from the `held` one.
    fn deals_under(&self, rules: &Settings, held: Option<&str>) -> Vec<Option<Deal>> {
        let axes: Vec<&Axis> =
            self.swept_numbers().filter(|axis| Some(axis.key.as_str()) != held).collect();
        let combinations = axes.iter().map(|axis| axis.values.len()).product();
        let mut rules = rules.clone();
        let deal_at = |mut number: usize| {
            for axis in &axes {
                rules.insert(axis.key.clone(), axis.values[number % axis.values.len()].clone());
                number /= axis.values.len();
            }
            deal_of(self.experiment, &rules)
        };
        (0..combinations).map(deal_at).collect()
    }

    /// Whether the rules allow `key` to have `value` at every point. They do unless it is the
    /// number of players or of a role.
    pub fn fits(&self, key: &str, value: &Value) -> bool {
        if !self.is_number(key) {
            return true;
        }
        let mut rules = self.rules.clone();
        rules.insert(key.to_owned(), value.clone());
        self.deals_under(&rules, Some(key)).iter().all(Option::is_some)
    }

    /// The settings that give `deal` under this `option` of the method, less those that are swept.
    fn settings_for(&self, option: &str, deal: &Deal) -> Settings {
        let mut settings = Settings::new();
        for field in self.numbers_under(option) {
            let role = self.counts.iter().position(|count| *count == Some(field));
            let number = role.map_or(deal.seats, |role| deal.cards[role]);
            if !is_swept(self.experiment, &field.key) {
                settings.insert(field.key.clone(), Value::Whole(number.into()));
            }
        }
        settings.insert(self.method.key.clone(), Value::Name(option.to_owned()));
        settings
    }

    /// The entries that make `changes`, and take the values that then don't fit out of the sweeps.
    /// A sweep is never cut down to one value, which would compare nothing.
    fn entries(&self, changes: &Settings) -> Vec<Entry> {
        let mut entries: Vec<Entry> =
            changes.iter().map(|(key, value)| Entry::new(key, value)).collect();
        for axis in self.swept_numbers() {
            let mut rules = self.rules.clone();
            rules.extend(changes.clone());
            let mut narrowed = axis.clone();
            narrowed.values.retain(|value| {
                rules.insert(axis.key.clone(), value.clone());
                deal_of(self.experiment, &rules).is_some()
            });
            if (2..axis.values.len()).contains(&narrowed.values.len()) {
                entries.push(narrowed.entry());
            }
        }
        entries
    }

    /// The entries that choose this `option` of the method, and keep the table as far as it allows.
    pub fn switch_to(&self, option: &str) -> Vec<Entry> {
        self.entries(&self.settings_for(option, &self.deal))
    }

    /// The entries that set the number `key`. To count a role ends the standard roles, and holds
    /// the number of players.
    pub fn set_count(&self, key: &str, count: u64) -> Vec<Entry> {
        let mut changes = match self.option_for(Method::Filled) {
            Some(filled) if !self.rules.contains_key(key) => self.settings_for(filled, &self.deal),
            _ => Settings::new(),
        };
        changes.insert(key.to_owned(), Value::Whole(count));
        self.entries(&changes)
    }

    /// The entries that let `field` be swept while the other numbers are held, if it needs any.
    pub fn prepare_sweep(&self, field: &Field) -> Option<Vec<Entry>> {
        let filled = self.option_for(Method::Filled)?;
        let keeps_sweeps = self
            .swept_numbers()
            .all(|axis| self.numbers_under(filled).any(|number| number.key == axis.key));
        let is_ready = match self.present_method() {
            Method::Standard => field.key == SIZE_KEY,
            Method::Filled => true,
            Method::Counted => !keeps_sweeps && field.key != SIZE_KEY,
        };
        (self.applies_when_filled(field) && !is_ready).then(|| self.switch_to(filled))
    }

    /// The entries that give each role that is not swept its standard count. There are none if the
    /// roles have those counts already, or if the game has no counts that are certain.
    pub fn standardise(&self) -> Vec<Entry> {
        let is_certain = |deal: &Deal| deal.cards.iter().sum::<u8>() == deal.seats;
        let Some(standard) = self.standard_deal().filter(is_certain) else { return Vec::new() };
        let mut changes = self.settings_for(&self.present_option(), &standard);
        changes.retain(|key, value| self.rules.get(key) != Some(value));
        let has_one_size = self.all_deals().iter().all(|deal| deal.seats == self.deal.seats);
        if changes.is_empty() || !has_one_size { Vec::new() } else { self.entries(&changes) }
    }
}

/// The setting that counts the role with this index. It is named after the role or, where each
/// side is one role, after the side.
fn count_field(experiment: &Experiment, role: usize) -> Option<&Field> {
    let schema = experiment.schema();
    let game = schema.game;
    schema.field(&format!("rules.roles.{}", game.roles[role].name)).or_else(|| {
        let side = game.sides.get(role).filter(|_| game.sides.len() == game.roles.len())?;
        schema.field(&format!("rules.{}", side.name))
    })
}

/// What the game of `experiment` deals under `rules`, if they can be played.
fn deal_of(experiment: &Experiment, rules: &Settings) -> Option<Deal> {
    (experiment.game().deal)(&Scope::new(rules).table("rules")).ok()
}
