//! Turning the form into an experiment.

use turncoat_core::setting::Settings;
use turncoat_core::text;
use turncoat_lab::{Axis, Entry, Experiment};

use super::form::{Arm, Form, Mode};
use super::setup::{EVERYONE_KEY, Setup};
use crate::registry::registry;

/// The games for each point.
const GAMES: u64 = 10_000;
/// The games for each point if a slow agent plays.
const GAMES_WITH_SLOW_AGENT: u64 = 1000;
/// An automatic label with more characters than this would crowd the chart.
const LONGEST_AUTOMATIC_LABEL: usize = 60;

impl Form {
    /// The label that `arm` has unless the reader types one. It names what sets the table apart.
    pub fn automatic_label(&self, arm: Arm) -> String {
        let a = self.setup(Arm::A);
        let b = self.setup(Arm::B);
        let label_a = a.differences_from(&b).join(&text!(", "));
        let label_b = b.differences_from(&a).join(&text!(", "));
        let is_too_long = |label: &str| label.chars().count() > LONGEST_AUTOMATIC_LABEL;
        if label_a == label_b || is_too_long(&label_a) || is_too_long(&label_b) {
            return text!("Table {table}", table = arm.letter());
        }
        match arm {
            Arm::A => label_a,
            Arm::B => label_b,
        }
    }

    /// The label of `arm` on the chart.
    pub fn label(&self, arm: Arm) -> String {
        let words: Vec<&str> = self.choices(arm).label.split_whitespace().collect();
        if words.is_empty() { self.automatic_label(arm) } else { words.join(" ") }
    }

    /// Whether table B differs from table A.
    pub fn tables_differ(&self) -> bool {
        self.setup(Arm::A).settings() != self.setup(Arm::B).settings()
    }

    /// Whether some agent thinks for so long that fewer games are played.
    pub fn has_slow_agent(&self) -> bool {
        let is_slow = |name| self.game.agent(name).is_some_and(|agent| agent.is_slow);
        self.setups().iter().flat_map(Setup::agents).any(is_slow)
    }

    /// The number of games for each point.
    pub fn games(&self) -> u64 {
        if self.has_slow_agent() { GAMES_WITH_SLOW_AGENT } else { GAMES }
    }

    /// Returns the experiment that the form describes, or says what the reader has yet to do.
    pub fn experiment(&self) -> Result<Experiment, String> {
        let mut entries = match self.mode {
            Mode::Pair => self.pair_entries()?,
            Mode::Range => self.range_entries()?,
        };
        entries.push(Entry::new("controls", self.controls(&entries).join(",")));
        entries.push(Entry::new("games", self.games()));
        entries.push(Entry::new("measure", self.measured().name(self.game)));
        entries.push(Entry::new("title", self.title.trim()));
        let blank = registry().open_link(&format!("#/experiment/custom?game={}", self.game.name()));
        blank.and_then(|blank| blank.amended(&entries)).map_err(|problem| problem.to_string())
    }

    /// The entries for what A and B share, and an arm for what each has of its own.
    fn pair_entries(&self) -> Result<Vec<Entry>, String> {
        if !self.tables_differ() {
            return Err(text!(
                "A and B are still the same. In step 4, change one thing in table B."
            ));
        }
        if self.label(Arm::A) == self.label(Arm::B) {
            return Err(text!("A and B have the same label. In step 4, change one of them."));
        }
        let of_b = self.setup(Arm::B).settings();
        let mut shared = self.setup(Arm::A).settings();
        shared.retain(|key, value| of_b.get(key) == Some(value));

        let mut entries = entries_under("", &shared);
        for (arm, number) in [Arm::A, Arm::B].into_iter().zip(1..) {
            let mut own = self.setup(arm).settings();
            // A rule that B changes is spelled out in A too, so that the file shows both values.
            for rule in self.game.main_rules().filter(|rule| of_b.contains_key(&rule.key)) {
                own.insert(rule.key.clone(), self.setup(arm).rule(rule));
            }
            own.retain(|key, _| !shared.contains_key(key));
            entries.push(Entry::new(&format!("arms.{number}.label"), self.label(arm)));
            entries.extend(entries_under(&format!("arms.{number}."), &own));
        }
        Ok(entries)
    }

    fn range_entries(&self) -> Result<Vec<Entry>, String> {
        let range = self.range();
        let values = self.range_values();
        if range.values().len() < 2 {
            return Err(text!(
                "This setting has only one value that works with your table and players. In step \
                 4, choose another."
            ));
        }
        if values.len() < 2 {
            return Err(text!("In step 4, pick at least two values to compare."));
        }
        let mut entries = entries_under("", &range.shared_settings());
        entries.push(Axis { key: range.variable.key(self.game), values }.entry());
        Ok(entries)
    }

    /// The keys that are worth a control beside the chart: those that `entries` give to all points.
    fn controls(&self, entries: &[Entry]) -> Vec<String> {
        let mut keys = vec![EVERYONE_KEY.to_owned()];
        keys.extend(self.game.seats_key());
        keys.retain(|key| entries.iter().any(|entry| entry.key == *key));
        keys.push("games".to_owned());
        keys
    }
}

fn entries_under(prefix: &str, settings: &Settings) -> Vec<Entry> {
    settings.iter().map(|(key, value)| Entry::new(&format!("{prefix}{key}"), value)).collect()
}
