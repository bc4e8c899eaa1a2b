//! An experiment back as keys and values, for a file, a link or JSON.

use std::fmt;

use turncoat_core::setting::{Settings, Value};

use super::{Axis, Chart, Design, Experiment};
use crate::input::Entry;
use crate::input::fragment::{self, CUSTOM};
use crate::json::Json;

/// A value on its way out.
pub(crate) enum Written {
    Value(Value),
    List(Vec<Written>),
}

impl Written {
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

    pub fn to_json(&self) -> Json {
        match self {
            Self::Value(value) => value.into(),
            Self::List(items) => Json::List(items.iter().map(Self::to_json).collect()),
        }
    }
}

impl fmt::Display for Written {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value(value) => value.fmt(out),
            Self::List(items) => {
                items.iter().map(Self::to_string).collect::<Vec<_>>().join(",").fmt(out)
            }
        }
    }
}

impl Axis {
    fn written(&self) -> (String, Written) {
        let values = self.values.iter().cloned().map(Written::Value).collect();
        (format!("sweep.{}", self.key), Written::List(values))
    }

    /// The entry that sweeps this axis.
    pub fn entry(&self) -> Entry {
        let (key, values) = self.written();
        Entry::new(&key, values)
    }
}

impl Experiment {
    /// `settings` under `prefix`, in the order of the schema, which keeps each table together.
    fn listed(&self, prefix: &str, settings: &Settings) -> Vec<(String, Written)> {
        let given =
            self.schema().fields.iter().filter_map(|field| settings.get_key_value(&field.key));
        given
            .map(|(key, value)| (format!("{prefix}{key}"), Written::Value(value.clone())))
            .collect()
    }

    /// The whole experiment, in the order of a file.
    pub(crate) fn entries(&self) -> Vec<(String, Written)> {
        let design = &self.design;
        let texts = [
            ("game", self.game().choice.name),
            ("title", &design.title),
            ("about", &design.about),
            ("note", &design.note),
        ];
        let mut entries: Vec<_> =
            texts.map(|(key, text)| (key.to_owned(), Written::text(text))).into();
        entries.push(("controls".to_owned(), Written::keys(&design.controls)));
        entries.extend(design.along_arms.then(|| ("along".to_owned(), Written::text("arms"))));
        entries.extend(
            (design.chart != Chart::Lines)
                .then(|| ("chart".to_owned(), Written::text(design.chart.choice().name))),
        );
        entries.extend(self.listed("", &design.settings));
        entries.extend(design.axes.iter().map(Axis::written));
        for (arm, number) in design.arms.iter().zip(1..) {
            entries.push((format!("arms.{number}.label"), Written::text(&arm.label)));
            entries.extend(
                arm.baseline.then(|| {
                    (format!("arms.{number}.baseline"), Written::Value(Value::Flag(true)))
                }),
            );
            entries.extend(
                arm.best_of
                    .as_ref()
                    .map(|key| (format!("arms.{number}.best_of"), Written::text(key))),
            );
            entries.extend(self.listed(&format!("arms.{number}."), &arm.settings));
        }
        for (part, number) in design.parts.iter().zip(1..) {
            entries.extend(
                part.entries()
                    .into_iter()
                    .map(|(key, value)| (format!("parts.{number}.{key}"), value)),
            );
        }
        if let Some(paper) = &design.published {
            entries.push(("published.source".to_owned(), Written::text(&paper.source)));
            entries.push(("published.label".to_owned(), Written::text(&paper.label)));
            entries.push((
                "published.formula".to_owned(),
                Written::text(paper.formula.unwrap_or_default()),
            ));
            entries.push(("published.why".to_owned(), Written::text(&paper.why)));
            entries.push(("published.ignore".to_owned(), Written::keys(&paper.ignore)));
            entries.push((
                "published.costliest".to_owned(),
                Written::List(
                    paper.costliest.iter().map(|&row| Written::Value(Value::Whole(row))).collect(),
                ),
            ));
            entries.extend(self.listed("published.given.", &paper.given));
            for (figure, number) in paper.figures.iter().zip(1..) {
                let prefix = format!("published.figures.{number}.");
                entries.extend(self.listed(&format!("{prefix}at."), &figure.at));
                for (key, value) in [
                    ("win_rate", figure.win_rate.map(Value::Number)),
                    ("games", figure.games.map(Value::Whole)),
                    ("states", figure.states.map(Value::Whole)),
                ] {
                    entries.extend(
                        value.map(|value| (format!("{prefix}{key}"), Written::Value(value))),
                    );
                }
            }
        }
        entries.retain(|(_, value)| !value.is_empty());
        entries
    }

    /// The link to it, from the `#` on.
    pub(crate) fn link(&self) -> String {
        match self.as_changes() {
            Some((name, changes)) if changes.is_empty() => fragment::to_named(name),
            Some((name, changes)) => fragment::with_entries(name, changes),
            None => {
                let entries = self.entries().into_iter();
                let entries = entries.map(|(key, value)| Entry::new(&key, value));
                fragment::with_entries(CUSTOM, entries.collect())
            }
        }
    }

    /// A named experiment and the changes that make it this one, if some do.
    fn as_changes(&self) -> Option<(&'static str, Vec<Entry>)> {
        let name = self.origin?;
        let base = self.original()?;
        let (ours, theirs) = (&self.design, &base.design);
        let mut changed = ours.settings.clone();
        // What the built-in sets and we leave to its default has to be spelled out.
        for key in
            theirs.settings.keys().filter(|&key| ours.axes.iter().all(|axis| axis.key != *key))
        {
            changed.extend(self.value(key).map(|value| (key.clone(), value.clone())));
        }
        changed.retain(|key, value| theirs.settings.get(key) != Some(value));
        let mut changes: Vec<Entry> =
            self.listed("", &changed).iter().map(|(key, value)| Entry::new(key, value)).collect();
        if ours.arms.is_empty() && !theirs.arms.is_empty() {
            changes.push(Entry::new("arms", "none"));
        }
        changes.extend(
            (ours.chart != theirs.chart).then(|| Entry::new("chart", ours.chart.choice().name)),
        );
        let new_axes =
            ours.axes.iter().filter(|axis| !theirs.axes.contains(axis)).map(Axis::entry).collect();
        let all_axes = [Entry::new("sweep", "none")]
            .into_iter()
            .chain(ours.axes.iter().map(Axis::entry))
            .collect();
        let tries = [new_axes, all_axes].map(|axes: Vec<Entry>| [&changes[..], &axes].concat());
        let same = |changes: &Vec<Entry>| {
            base.amended(changes).is_ok_and(|again| {
                again.points == self.points
                    && Design { settings: ours.settings.clone(), ..again.design } == *ours
            })
        };
        tries.into_iter().find(same).map(|changes| (name, changes))
    }
}
