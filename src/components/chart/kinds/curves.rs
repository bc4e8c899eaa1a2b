//! The chart of learning curves. Its x axis is logarithmic, so that the early climb shows.

use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::{Layout, Report, Row, Tick, words};

use super::points::{notes_of, style_of};
use crate::components::chart::curve_groups::Grouping;
use crate::components::chart::figure::Figure;
use crate::components::chart::overlays::Overlays;
use crate::components::chart::style::Style;
use crate::components::chart::trace::{Dot, Shape, Trace};

/// The highest power of ten that has a tick.
const HIGHEST_POWER: u32 = 8;

/// The chosen group of the curves of `report`, in front of those of any pinned run.
pub fn figure(report: &Report, overlays: &Overlays) -> Figure {
    let mut traces = Vec::new();
    if let Some(pinned) = &overlays.pinned {
        let pinned_traces = group_traces(pinned, overlays.curve_group);
        let curves = pinned_traces.into_iter().filter(|trace| trace.shape == Shape::Curve);
        for (number, curve) in curves.enumerate() {
            let name = if number == 0 { text!("Pinned") } else { String::new() };
            traces.push(Trace { name, style: Style::Pinned(number), ..curve });
        }
    }
    traces.extend(group_traces(report, overlays.curve_group));

    let layout = Layout {
        x_title: text!("Training games; bands span the runs"),
        ticks: axis_ticks(report),
        series: Vec::new(),
    };
    Figure { title: text!("Win rate so far, while training"), layout, traces, mark: None }
}

/// The ticks at the two ends of training, and at each power of ten between them.
fn axis_ticks(report: &Report) -> Vec<Tick> {
    let trainings = report.rows.iter().filter_map(|row| row.training.as_ref());
    let last = trainings.clone().map(|training| training.games).max().unwrap_or(1);
    let first_checkpoint = trainings.map(|training| training.first_checkpoint).min().unwrap_or(1);
    // The axis spans at least a factor of ten where it can, and its ends always differ.
    let first = first_checkpoint.min(last / 10).max(1);
    let powers_of_ten = (0..=HIGHEST_POWER).map(|power| 10_u32.pow(power));

    let mut ticks = vec![tick_at(first)];
    ticks.extend(powers_of_ten.filter(|&games| first < games && games < last).map(tick_at));
    ticks.push(tick_at(last.max(2)));
    ticks
}

fn tick_at(games: u32) -> Tick {
    Tick { label: words::count(games.into()), number: Some(f64::from(games).log10()) }
}

/// A trace for each point of the `chosen` group. A point that does not learn is a horizontal line.
fn group_traces(report: &Report, chosen: usize) -> Vec<Trace> {
    let experiment = &report.experiment;
    let grouping = Grouping::of(experiment);
    let groups = grouping.groups(experiment);
    let chosen_key = groups.get(chosen % groups.len().max(1)).map(|group| group.key);

    let mut traces = Vec::new();
    for (point, row) in experiment.points().iter().zip(&report.rows) {
        let key = grouping.key(point);
        if key.is_some() && key != chosen_key {
            continue;
        }
        let colour_number = match grouping {
            Grouping::ByTick => point.series,
            Grouping::Together | Grouping::BySeries => traces.len(),
        };
        let name = grouping.name_in_group(experiment, point);
        let style = style_of(experiment, point, colour_number);
        let shape = if row.training.is_some() { Shape::Curve } else { Shape::Dots };
        traces.push(Trace::new(name, style, shape, dots_of(row)));
    }
    traces
}

/// The checkpoints of a learner's curve, or the one win rate of a point that does not learn.
fn dots_of(row: &Row) -> Vec<Dot> {
    match &row.training {
        Some(training) => {
            training.curve.iter().map(|&(games, rate)| checkpoint_dot(row, games, rate)).collect()
        }
        None if row.rate.games == 0 => Vec::new(),
        None => vec![Dot { tick: None, rate: row.win_rate, notes: notes_of(row) }],
    }
}

/// The dot for the `rate` at which a learner has won its first `games`.
fn checkpoint_dot(row: &Row, games: u32, rate: Estimate) -> Dot {
    let so_far = text!(
        "{share} of the first {games} games",
        share = words::percent(rate.value),
        games = words::count(games.into())
    );
    let spread = text!("Runs: {span}", span = words::span(rate));
    Dot { tick: Some(tick_at(games)), rate, notes: vec![row.label.clone(), so_far, spread] }
}
