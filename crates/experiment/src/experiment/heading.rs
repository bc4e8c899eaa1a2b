//! The title that a reader sees: their own, a built-in experiment's question, or one that is made
//! from what is compared and what has changed.

use turncoat_core::setting::{Kind, Settings, Value};
use turncoat_core::{text, tr};

use super::differences::{self, Difference, Group, SAMPLING_KEYS, deal_of};
use super::phrases::{self, PLAYERS_KEY, all_of, one_of};
use super::{Axis, Experiment, Point};
use crate::limits;
use crate::schema::Field;
use crate::words::in_sentence;

/// A title names no more alternatives than this.
const MOST_ALTERNATIVES: usize = 3;
/// A title names no more changes than this.
const MOST_CHANGES: usize = 2;

/// Whether two points play the same games, however many of them and on whatever seed.
fn is_same_setup(ours: &Point, theirs: &Point) -> bool {
    fn defining(settings: &Settings) -> impl Iterator<Item = (&String, &Value)> {
        let is_sampling = |key: &str| SAMPLING_KEYS.contains(&key) || key == "training.runs";
        settings.iter().filter(move |(key, _)| !is_sampling(key))
    }
    ours.best_of == theirs.best_of && defining(&ours.settings).eq(defining(&theirs.settings))
}

/// Cuts `title` to the length that a file allows.
fn shortened(title: String) -> String {
    if title.chars().count() <= limits::LABEL_CHARS {
        return title;
    }
    title.chars().take(limits::LABEL_CHARS - 1).chain(['…']).collect()
}

impl Experiment {
    /// The title to show to a reader, in the reader's language. It is the reader's own title if
    /// there is one, and otherwise the [`Experiment::automatic_heading`].
    pub fn heading(&self) -> String {
        self.own_title().map_or_else(|| self.automatic_heading(), tr)
    }

    /// The title that its file, its link or its reader gave it. The question of the built-in
    /// experiment that it started from does not count.
    pub fn own_title(&self) -> Option<&str> {
        let is_own = self.origin.is_none() || self.design.is_renamed;
        Some(self.design.title.as_str()).filter(|title| is_own && !title.is_empty())
    }

    /// The heading that it has without a title of its own. An unchanged built-in experiment keeps
    /// its question, and any other is named by what it compares and what has changed.
    pub fn automatic_heading(&self) -> String {
        match self.original() {
            Some(original) if self.changed_original().is_none() => tr(original.title()),
            _ => shortened(self.described_heading()),
        }
    }

    /// The built-in experiment that this one started from, if this one now plays something else.
    /// The number of games, the seed, the chart and the labels make no difference.
    pub fn changed_original(&self) -> Option<&Self> {
        let original = self.original.as_deref()?;
        let is_same = self.points.len() == original.points.len()
            && self.points.iter().zip(original.points()).all(|(a, b)| is_same_setup(a, b));
        (!is_same).then_some(original)
    }

    /// Names the game, what is compared, and what has changed.
    fn described_heading(&self) -> String {
        if self.has_parts() {
            let games: Vec<String> =
                self.design.parts.iter().map(|part| tr(part.game().choice.label)).collect();
            return text!("Win rates in {games}", games = all_of(&games));
        }
        let mut game = tr(self.game().choice.label);
        let seats = self.chosen_seats();
        if let Some(count) = seats {
            game = text!("{game} with {count} players", game, count);
        }
        let compared = self.comparison_in_brief();
        let mut changes = self.changes_in_brief();
        changes.retain(|change| seats.is_none_or(|count| *change != phrases::players(count)));
        if changes.is_empty() {
            return text!("{game}: {compared}", game, compared);
        }
        if changes.len() > MOST_CHANGES {
            changes.truncate(MOST_CHANGES);
            changes.push("…".to_owned());
        }
        text!(
            "{game}: {compared} ({changes})",
            game,
            compared,
            changes = changes.join(&text!("; "))
        )
    }

    /// The number of players, if the game offers a choice and every point has the same.
    fn chosen_seats(&self) -> Option<u64> {
        self.schema().field(PLAYERS_KEY)?;
        let mut seats = self.points.iter().map(|point| deal_of(self.game(), point).seats);
        let first = seats.next()?;
        seats.all(|other| other == first).then_some(first.into())
    }

    /// Says what is compared: "1 seer or 2 seers", or "win rate by number of players".
    fn comparison_in_brief(&self) -> String {
        let field_of = |axis: &Axis| self.schema().field(&axis.key);
        let alternatives = match (self.arms_in_brief(), self.pins_in_brief()) {
            (Some(arms), Some(pins)) => Some(text!("{arms}, each with {pins}", arms, pins)),
            (arms, pins) => arms.or(pins),
        };
        if alternatives.is_none()
            && let [axis] = self.axes()
            && let Some(field) = field_of(axis)
            && let Some(values) = self.values_in_brief(field, &axis.values)
        {
            return values;
        }
        let fields = self.axes().iter().filter_map(field_of);
        let names: Vec<String> =
            fields.map(|field| phrases::setting_name(self.game(), field)).collect();
        let settings = all_of(&names);
        match alternatives {
            Some(alternatives) if names.is_empty() => alternatives,
            Some(alternatives) => text!("{alternatives}, by {settings}", alternatives, settings),
            None if names.is_empty() => match self.counted_side() {
                Some(side) => text!("win rate of the {side}", side = in_sentence(&tr(side.label))),
                None => text!("win rate of one player"),
            },
            None => text!("win rate by {settings}", settings),
        }
    }

    /// Names two `values` of one setting as alternatives. More of them are not named.
    fn values_in_brief(&self, field: &Field, values: &[Value]) -> Option<String> {
        if values.len() != 2 {
            return None;
        }
        let counts = values.iter().map(|value| phrases::count(self.game(), field, value));
        if let Some(counts) = counts.collect::<Option<Vec<String>>>() {
            return Some(one_of(&counts));
        }
        let shown: Vec<String> = values.iter().map(|value| field.show(value)).collect();
        let quoted: Vec<String> = shown.iter().map(|name| phrases::quoted_label(name)).collect();
        let setting = phrases::short_title(field);
        match field.setting.kind {
            Kind::Flag { .. } => Some(text!("with or without “{setting}”", setting)),
            Kind::Choice { .. } if field.setting.key == "agent" && field.key != "others.agent" => {
                let seats = in_sentence(&setting);
                Some(text!("the {seats} played by {players}", seats, players = one_of(&quoted)))
            }
            Kind::Choice { .. } => Some(one_of(&quoted)),
            Kind::Whole { .. } | Kind::Number { .. } => {
                let setting = in_sentence(&setting);
                Some(text!("{setting} at {values}", setting, values = one_of(&shown)))
            }
            Kind::File | Kind::Script => None,
        }
    }

    /// Sums up each run that is played: the pinned ones, and then the current one.
    pub(super) fn run_groups(&self) -> Vec<Group> {
        let mut pins: Vec<Option<usize>> = self.points.iter().map(|point| point.pin).collect();
        pins.dedup();
        pins.rotate_left(1);
        let group = |pin: Option<usize>| {
            let points = self.points.iter().filter(|point| point.pin == pin);
            Group::across_arms(self.game(), &self.design, points)
        };
        pins.into_iter().map(group).collect()
    }

    /// Names the pinned runs and the current one as alternatives, if any pinned run is played.
    fn pins_in_brief(&self) -> Option<String> {
        let current_label = self.current_label()?;
        let groups = self.run_groups();
        let design = &self.design;
        let is_unnamed =
            design.current_label.is_empty() && design.pins.iter().all(|pin| pin.label.is_empty());
        if is_unnamed
            && let [Difference::Setting(field)] = differences::between(self.schema(), &groups)[..]
        {
            let values: Vec<Value> =
                groups.iter().filter_map(|group| group.values.get(&field.key).cloned()).collect();
            if let Some(values) = self.values_in_brief(field, &values) {
                return Some(values);
            }
        }
        let pinned = (0..self.points.len()).filter(|&index| self.points[index].is_pinned());
        let mut labels: Vec<String> = pinned.map(|index| self.run_label(index).into()).collect();
        labels.dedup();
        labels.push(current_label.to_owned());
        Some(labels_in_brief(&labels))
    }

    /// Names the arms as alternatives, if there are several besides the baselines.
    fn arms_in_brief(&self) -> Option<String> {
        if self.design.has_only_baseline_arms() || self.arms().len() < 2 {
            return None;
        }
        let labels: Vec<String> = self.arms().iter().map(|arm| tr(&arm.label)).collect();
        Some(labels_in_brief(&labels))
    }

    /// Lists how all runs differ from the built-in experiment that this one started from.
    fn changes_in_brief(&self) -> Vec<String> {
        let Some(original) = self.original() else { return Vec::new() };
        let game = self.game();
        let mut runs = self.run_groups();
        let between_runs = differences::between(self.schema(), &runs);
        let Some(current) = runs.pop() else { return Vec::new() };
        let compared: Vec<String> =
            between_runs.iter().filter_map(|item| item.phrase(game, &current)).collect();

        let groups = [Group::across_arms(game, &original.design, original.points()), current];
        let mut changes = differences::between(self.schema(), &groups);
        let once_swept = original.axes().iter().filter_map(|axis| self.schema().field(&axis.key));
        changes.extend(once_swept.map(Difference::Setting));
        let [_, current] = &groups;
        let changes = changes.iter().filter_map(|change| change.phrase(game, current));
        changes.filter(|change| !compared.contains(change)).collect()
    }
}

/// Names a few alternatives by their `labels`, or else counts them.
fn labels_in_brief(labels: &[String]) -> String {
    if labels.len() > MOST_ALTERNATIVES {
        return text!("{count} setups compared", count = labels.len());
    }
    let quoted: Vec<String> = labels.iter().map(|label| phrases::quoted_label(label)).collect();
    one_of(&quoted)
}
