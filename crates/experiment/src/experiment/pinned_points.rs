//! Adding the points of pinned runs to those of the current settings, and labelling each run.

use turncoat_core::{Message, message, text};

use super::differences::{self, Difference, Group, SAMPLING_KEYS};
use super::idle::drop_idle_in_pin;
use super::points::{self, Expansion, LABEL_SEPARATOR, check_count};
use super::{Design, Layout, Point, Tick};
use crate::input::Entry;
use crate::problem::Problem;
use crate::registry::RegisteredGame;

/// What became of a design's pins.
#[derive(Clone, Debug, Default)]
pub(super) struct PinSummary {
    /// The label of each pin.
    pub pin_labels: Vec<String>,
    /// The label of the current settings.
    pub current_label: String,
    /// The index of the pin that is the same as the current settings, and so is not played.
    pub waiting: Option<usize>,
}

/// The current run or a pinned one, expanded alone.
struct Run {
    /// The index of its pin. The current run has none.
    pin: Option<usize>,
    /// Its points, and their layout.
    expansion: Expansion,
}

impl Run {
    /// Whether this run and `other` would play the same games.
    fn repeats(&self, other: &Self) -> bool {
        let ours = &self.expansion.points;
        let theirs = &other.expansion.points;
        ours.len() == theirs.len() && ours.iter().zip(theirs).all(|(a, b)| a.plays_as(b))
    }
}

/// Returns the `current` points followed by those of each pin that differs from all before it.
pub(super) fn add(
    game: &RegisteredGame,
    design: &mut Design,
    current: Expansion,
    written: &[Entry],
) -> Result<(Expansion, PinSummary), Problem> {
    let mut summary = PinSummary::default();
    let mut runs = vec![Run { pin: None, expansion: current }];
    for (index, pin) in design.pins.iter().enumerate() {
        let unnamed = || text!("Pinned run {number}", number = index + 1);
        summary.pin_labels.push(if pin.label.is_empty() { unnamed() } else { pin.label.clone() });
    }
    for index in 0..design.pins.len() {
        let run = Run { pin: Some(index), expansion: expand_pin(game, design, index, written)? };
        if run.repeats(&runs[0]) {
            summary.waiting = Some(index);
        } else if !runs.iter().any(|earlier| run.repeats(earlier)) {
            runs.push(run);
        }
    }
    if runs.len() == 1 {
        return Ok((runs.remove(0).expansion, summary));
    }

    let labels = label_runs(game, design, &mut runs);
    for (run, label) in runs.iter().zip(&labels) {
        match run.pin {
            Some(pin) => summary.pin_labels[pin].clone_from(label),
            None => summary.current_label.clone_from(label),
        }
    }
    let is_one_point_each = design.axes.is_empty() && design.arms.is_empty();
    let expansion =
        if is_one_point_each { side_by_side(runs, &labels) } else { as_series(&runs, &labels) };
    check_count(&expansion.points)?;
    Ok((expansion, summary))
}

/// Expands the pin with this `index` as if its settings were the current ones.
fn expand_pin(
    game: &RegisteredGame,
    design: &mut Design,
    index: usize,
    written: &[Entry],
) -> Result<Expansion, Problem> {
    loop {
        let mut alone = design.clone();
        alone.settings.retain(|key, _| SAMPLING_KEYS.contains(&key.as_str()));
        alone.settings.extend(design.pins[index].settings.clone());
        let expansion = points::expand(game, &alone).map_err(unplayable)?;
        let pin = &mut design.pins[index];
        if !drop_idle_in_pin(game.schema(), pin, index, &expansion.points, written)? {
            return Ok(expansion);
        }
    }
}

fn unplayable(why: Message) -> Message {
    message!("unplayable-pin", "A pinned run can't be played like this. {why}", why)
}

/// Returns a different label for each run, and notes in its points which settings set it apart.
fn label_runs(game: &RegisteredGame, design: &Design, runs: &mut [Run]) -> Vec<String> {
    let group = |run: &Run| Group::across_arms(game.spec(), design, &run.expansion.points);
    let groups: Vec<Group> = runs.iter().map(group).collect();
    let differences = differences::between(game.schema(), &groups);
    let mut labels = Vec::new();
    for (run, group) in runs.iter_mut().zip(&groups) {
        let own_label = run.pin.map_or(&design.current_label, |pin| &design.pins[pin].label);
        let label = if own_label.is_empty() {
            automatic_label(game, &differences, group, run.pin)
        } else {
            own_label.clone()
        };
        labels.push(made_distinct(&label, &labels));

        let mut varied = group.values.clone();
        varied.retain(|key, value| {
            // A script is too long for a column.
            key != crate::script::SCRIPT.key
                && groups.iter().any(|other| other.values.get(key) != Some(value))
        });
        for point in &mut run.expansion.points {
            let own = point.settings.iter().filter(|(key, _)| varied.contains_key(*key));
            point.varied.extend(own.map(|(key, value)| (key.clone(), value.clone())));
            point.pin = run.pin;
        }
    }
    labels
}

/// Labels a run by what differs or, if that can't be put into words, by which run it is.
fn automatic_label(
    game: &RegisteredGame,
    differences: &[Difference<'_>],
    group: &Group,
    pin: Option<usize>,
) -> String {
    let label = differences::label(game.spec(), differences, group);
    match pin {
        _ if !label.is_empty() => label,
        Some(index) => text!("Pinned run {number}", number = index + 1),
        None => text!("Current settings"),
    }
}

/// Returns `label`, with a number after it if it is among those that are `taken`.
fn made_distinct(label: &str, taken: &[String]) -> String {
    let mut distinct = label.to_owned();
    let mut number = 1;
    while taken.contains(&distinct) {
        number += 1;
        distinct = format!("{label} ({number})");
    }
    distinct
}

/// Puts runs of one point each along the x axis, with the current one last.
fn side_by_side(runs: Vec<Run>, labels: &[String]) -> Expansion {
    let mut ticks: Vec<Tick> =
        labels.iter().map(|label| Tick { label: label.clone(), number: None }).collect();
    ticks.rotate_left(1);
    let mut points = Vec::new();
    for (run, label) in runs.into_iter().zip(labels) {
        let tick = ticks.iter().position(|tick| tick.label == *label);
        let placed = |point: Point| Point { label: label.clone(), tick, ..point };
        points.extend(run.expansion.points.into_iter().map(placed));
    }
    let layout = Layout { ticks, series: vec![String::new()], ..Layout::default() };
    Expansion { layout, points }
}

/// Gives each run series of its own on the x axis that they share.
fn as_series(runs: &[Run], labels: &[String]) -> Expansion {
    let is_in_every_run = |point: &Point| {
        let is_same = |other: &Point| other.arm == point.arm && other.plays_as(point);
        runs.iter().all(|run| run.expansion.points.iter().any(is_same))
    };
    let mut layout = Layout { series: Vec::new(), ..runs[0].expansion.layout.clone() };
    let mut points = Vec::new();
    // The pinned runs take the first series, and so keep the colours that they had.
    let mut oldest_first: Vec<(&Run, &String)> = runs.iter().zip(labels).collect();
    oldest_first.rotate_left(1);
    for (run, label) in oldest_first {
        for point in &run.expansion.points {
            // A baseline that the pins do not change is played once, under its own name.
            let is_shared = point.baseline && is_in_every_run(point);
            if is_shared && run.pin.is_some() {
                continue;
            }
            let labelled = |name: &str| match name {
                _ if is_shared => name.to_owned(),
                "" => label.clone(),
                _ => format!("{name}{LABEL_SEPARATOR}{label}"),
            };
            let series = layout.series_index(labelled(&run.expansion.layout.series[point.series]));
            points.push(Point { label: labelled(&point.label), series, ..point.clone() });
        }
    }
    let pinned_points = points.iter().filter(|point| point.is_pinned()).count();
    points.rotate_left(pinned_points);
    Expansion { layout, points }
}
