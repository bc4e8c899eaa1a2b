//! Turning an experiment back into keys and values, for a file, a link or JSON.

use std::fmt;

use serde::{Serialize, Serializer};
use turncoat_core::setting::{Settings, Value};

use super::pins::{CURRENT_LABEL_KEY, Pin};
use super::{Arm, Axis, Chart, Design, Experiment, Published};
use crate::input::Entry;
use crate::input::fragment::{self, CUSTOM};
use crate::schema::Schema;

/// The value of one key of an experiment, ready to be written.
#[derive(PartialEq)]
pub(crate) enum EntryValue {
    /// A single value.
    Value(Value),
    /// A list, such as the values of a sweep.
    List(Vec<EntryValue>),
}

impl EntryValue {
    fn text(text: &str) -> Self {
        Self::Value(Value::Name(text.to_owned()))
    }

    fn keys(keys: &[String]) -> Self {
        Self::List(keys.iter().map(|key| Self::text(key)).collect())
    }

    fn is_empty(&self) -> bool {
        match self {
            Self::Value(value) => *value == Value::Name(String::new()),
            Self::List(items) => items.is_empty(),
        }
    }
}

/// Writes the value as a link holds it, with commas between the items of a list.
impl fmt::Display for EntryValue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(value) => value.fmt(out),
            Self::List(items) => {
                let items: Vec<String> = items.iter().map(Self::to_string).collect();
                items.join(",").fmt(out)
            }
        }
    }
}

/// Serialises the value as a plain flag, number, string or list.
impl Serialize for EntryValue {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Value(Value::Flag(flag)) => flag.serialize(serializer),
            Self::Value(Value::Whole(whole)) => whole.serialize(serializer),
            Self::Value(Value::Number(number)) => number.serialize(serializer),
            Self::Value(Value::Name(name)) => name.serialize(serializer),
            Self::List(items) => items.serialize(serializer),
        }
    }
}

impl Axis {
    fn sweep_key(&self) -> String {
        format!("sweep.{}", self.key)
    }

    fn written_values(&self) -> EntryValue {
        EntryValue::List(self.values.iter().cloned().map(EntryValue::Value).collect())
    }

    /// Returns the entry that sweeps this axis.
    pub fn entry(&self) -> Entry {
        Entry::new(&self.sweep_key(), self.written_values())
    }
}

/// Collects the keys and values of one experiment.
struct EntryWriter<'a> {
    /// The schema, which gives the settings their order.
    schema: &'a Schema,
    /// The keys and values so far.
    entries: Vec<(String, EntryValue)>,
}

impl<'a> EntryWriter<'a> {
    fn new(schema: &'a Schema) -> Self {
        Self { schema, entries: Vec::new() }
    }

    /// Returns the entries as a link holds them.
    fn into_changes(self) -> Vec<Entry> {
        self.entries.into_iter().map(|(key, value)| Entry::new(&key, value)).collect()
    }

    /// Adds an entry, unless its value is an empty text or an empty list.
    fn add(&mut self, key: impl Into<String>, value: EntryValue) {
        if !value.is_empty() {
            self.entries.push((key.into(), value));
        }
    }

    /// Adds `settings`, with `prefix` before each key.
    fn add_settings(&mut self, prefix: &str, settings: &Settings) {
        for (key, value) in in_schema_order(self.schema, settings) {
            self.add(format!("{prefix}{key}"), EntryValue::Value(value.clone()));
        }
    }

    fn add_arm(&mut self, number: usize, arm: &Arm) {
        let prefix = format!("arms.{number}.");
        self.add(format!("{prefix}label"), EntryValue::text(&arm.label));
        if arm.baseline {
            self.add(format!("{prefix}baseline"), EntryValue::Value(Value::Flag(true)));
        }
        if let Some(key) = &arm.best_of {
            self.add(format!("{prefix}best_of"), EntryValue::text(key));
        }
        self.add_settings(&prefix, &arm.settings);
    }

    /// Adds the pins of `design`, each as its differences from the `current` settings.
    fn add_pins(&mut self, design: &Design, current: &Settings) {
        self.add(CURRENT_LABEL_KEY, EntryValue::text(&design.current_label));
        let inherited = Pin::of(current).settings;
        for (pin, number) in design.pins.iter().zip(1..) {
            let prefix = format!("pins.{number}.");
            // A list can't have an empty table, so a pin with no differences still has a label.
            if !pin.label.is_empty() || pin.settings == inherited {
                self.entries.push((format!("{prefix}label"), EntryValue::text(&pin.label)));
            }
            let unset = inherited.keys().filter(|key| !pin.settings.contains_key(*key));
            let unset: Vec<String> = unset.cloned().collect();
            self.add(format!("{prefix}defaults"), EntryValue::keys(&unset));
            for (key, value) in in_schema_order(self.schema, &pin.settings) {
                if inherited.get(key) != Some(value) {
                    self.entries.push((format!("{prefix}{key}"), EntryValue::Value(value.clone())));
                }
            }
        }
    }

    fn add_published(&mut self, paper: &Published) {
        self.add("published.source", EntryValue::text(&paper.source));
        self.add("published.label", EntryValue::text(&paper.label));
        self.add("published.formula", EntryValue::text(paper.formula.unwrap_or_default()));
        self.add("published.why", EntryValue::text(&paper.why));
        self.add("published.ignore", EntryValue::keys(&paper.ignore));
        let costliest = paper.costliest.iter().map(|&row| EntryValue::Value(Value::Whole(row)));
        self.add("published.costliest", EntryValue::List(costliest.collect()));
        self.add_settings("published.given.", &paper.given);
        for (figure, number) in paper.figures.iter().zip(1..) {
            let prefix = format!("published.figures.{number}.");
            self.add_settings(&format!("{prefix}at."), &figure.at);
            if let Some(win_rate) = figure.win_rate {
                self.add(format!("{prefix}win_rate"), EntryValue::Value(Value::Number(win_rate)));
            }
            if let Some(games) = figure.games {
                self.add(format!("{prefix}games"), EntryValue::Value(Value::Whole(games)));
            }
            if let Some(states) = figure.states {
                self.add(format!("{prefix}states"), EntryValue::Value(Value::Whole(states)));
            }
        }
    }
}

/// Goes through `settings` in the order of `schema`, which keeps the keys of each table together.
fn in_schema_order<'a>(
    schema: &'a Schema,
    settings: &'a Settings,
) -> impl Iterator<Item = (&'a String, &'a Value)> {
    schema.fields.iter().filter_map(|field| settings.get_key_value(&field.key))
}

impl Experiment {
    /// Returns every dotted key of the experiment with its value, in the order of a file.
    pub(crate) fn entries(&self) -> Vec<(String, EntryValue)> {
        let design = &self.design;
        let mut writer = EntryWriter::new(self.schema());
        writer.add("game", EntryValue::text(self.game().choice.name));
        // The words of a built-in experiment must not pass for those of a changed one.
        let is_outdated = self.changed_original().is_some() && self.own_title().is_none();
        let title = if is_outdated { self.automatic_heading() } else { design.title.clone() };
        writer.add("title", EntryValue::text(&title));
        writer.add("about", EntryValue::text(self.current_about()));
        writer.add("note", EntryValue::text(self.current_note()));
        writer.add("controls", EntryValue::keys(&design.controls));
        if design.along_arms {
            writer.add("along", EntryValue::text("arms"));
        }
        if design.chart != Chart::Lines {
            writer.add("chart", EntryValue::text(design.chart.choice().name));
        }
        writer.add_settings("", &design.settings);
        for axis in &design.axes {
            writer.add(axis.sweep_key(), axis.written_values());
        }
        for (arm, number) in design.arms.iter().zip(1..) {
            writer.add_arm(number, arm);
        }
        writer.add_pins(design, &design.settings);
        for (part, number) in design.parts.iter().zip(1..) {
            for (key, value) in part.entries() {
                writer.add(format!("parts.{number}.{key}"), value);
            }
        }
        if let Some(paper) = &design.published {
            writer.add_published(paper);
        }
        writer.entries
    }

    /// Returns the link to the experiment, from the `#` on. Where it can, the link names the
    /// experiment that this one started from, and holds only the changes.
    pub(crate) fn link(&self) -> String {
        if let Some(name) = self.origin
            && let Some(changes) = self.changes_from_original()
        {
            if changes.is_empty() {
                return fragment::to_named(name);
            }
            return fragment::with_entries(name, changes);
        }
        let entries = self.entries().into_iter().map(|(key, value)| Entry::new(&key, value));
        fragment::with_entries(CUSTOM, entries.collect())
    }

    /// Returns the changes that turn the original into this experiment, if any list of changes
    /// does. The shortest lists are tried first.
    fn changes_from_original(&self) -> Option<Vec<Entry>> {
        let original = self.original()?;
        let common = self.changes_besides_sweep(&original.design);
        for arms in self.ways_to_give_arms(&original.design) {
            for axes in self.ways_to_give_axes(&original.design) {
                let mut changes = [common.as_slice(), &arms, &axes].concat();
                changes.extend(self.pin_changes(original, &changes));
                if original.changed(&changes).is_ok_and(|changed| self.says_the_same_as(changed)) {
                    return Some(changes);
                }
            }
        }
        None
    }

    /// Returns two ways to change the axes of `original`. The shorter gives only those that differ.
    /// The longer starts the sweep afresh, which also removes axes and reorders them.
    fn ways_to_give_axes(&self, original: &Design) -> [Vec<Entry>; 2] {
        let axes = &self.design.axes;
        let new_axes = axes.iter().filter(|axis| !original.axes.contains(axis));
        let mut all_axes = vec![Entry::new("sweep", "none")];
        all_axes.extend(axes.iter().map(Axis::entry));
        [new_axes.map(Axis::entry).collect(), all_axes]
    }

    /// Returns the ways to change the arms of `original`. The shorter gives only new labels, and
    /// the longer starts the arms afresh.
    fn ways_to_give_arms(&self, original: &Design) -> Vec<Vec<Entry>> {
        let mut new_labels = Vec::new();
        let mut all_arms = EntryWriter::new(self.schema());
        if !original.arms.is_empty() {
            all_arms.add("arms", EntryValue::text("none"));
        }
        for (index, arm) in self.design.arms.iter().enumerate() {
            if original.arms.get(index).is_some_and(|old| old.label != arm.label) {
                new_labels.push(Entry::new(&format!("arms.{}.label", index + 1), &arm.label));
            }
            all_arms.add_arm(index + 1, arm);
        }
        if self.design.arms.len() == original.arms.len() {
            vec![new_labels, all_arms.into_changes()]
        } else {
            vec![all_arms.into_changes()]
        }
    }

    /// Returns the entries that give this experiment's pins to `original`, after other `changes`.
    fn pin_changes(&self, original: &Self, changes: &[Entry]) -> Vec<Entry> {
        if self.design.pins.is_empty() && original.design.pins.is_empty() {
            return Vec::new();
        }
        let mut writer = EntryWriter::new(self.schema());
        if !original.design.pins.is_empty() {
            writer.add("pins", EntryValue::text("none"));
        }
        // A pin starts from the settings as they are read, before any idle one is dropped.
        let mut design = original.design.clone();
        if design.amend(&self.registry, self.schema(), changes).is_ok() {
            writer.add_pins(&self.design, &design.settings);
        }
        writer.into_changes()
    }

    /// Lists how the settings, the words and the chart differ from those of `original`.
    fn changes_besides_sweep(&self, original: &Design) -> Vec<Entry> {
        let design = &self.design;
        let mut settings = design.settings.clone();
        // What the original sets, and this experiment leaves to its default, has to be spelled out.
        for key in original.settings.keys() {
            if !design.sweeps(key)
                && let Some(value) = self.value(key)
            {
                settings.insert(key.clone(), value.clone());
            }
        }
        settings.retain(|key, value| original.settings.get(key) != Some(value));

        let changed = in_schema_order(self.schema(), &settings);
        let mut changes: Vec<Entry> = changed.map(|(key, value)| Entry::new(key, value)).collect();
        if design.is_renamed {
            changes.push(Entry::new("title", &design.title));
        }
        if design.about != original.about {
            changes.push(Entry::new("about", &design.about));
        }
        if design.note != original.note {
            changes.push(Entry::new("note", &design.note));
        }
        if design.chart != original.chart {
            changes.push(Entry::new("chart", design.chart.choice().name));
        }
        changes
    }

    /// Whether `other` is this experiment, apart from which default values it spells out.
    fn says_the_same_as(&self, other: Self) -> bool {
        let other_design = Design { settings: self.design.settings.clone(), ..other.design };
        other.points == self.points && other_design == self.design
    }
}
