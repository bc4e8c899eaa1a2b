//! The chart of learning curves. Its x axis is logarithmic, so that the early climb shows.

use turncoat_core::text;
use turncoat_lab::{Layout, Report, Row, Tick, words};

use super::points::style_of;
use crate::components::chart::curve_groups::Grouping;
use crate::components::chart::figure::Figure;
use crate::components::chart::overlays::Overlays;
use crate::components::chart::plot::{Plot, Room};
use crate::components::chart::target::Source;
use crate::components::chart::tooltip::Tooltip;
use crate::components::chart::trace::{Dot, Shape, Trace};

/// The highest power of ten that has a tick.
const HIGHEST_POWER: u32 = 8;

/// Lays the chosen group of the curves of `report` out.
pub fn draw(report: &Report, overlays: &Overlays, room: Room) -> Plot {
    let grouping = Grouping::of(&report.experiment);
    let groups = grouping.groups(&report.experiment);
    let group = groups.get(overlays.curve_group % groups.len().max(1));
    let traces = group_traces(report, grouping, group.map(|group| group.key));

    let mut caption = vec![text!(
        "Each curve is the mean of the training runs, and its band reaches from the lowest run to \
         the highest."
    )];
    if traces.iter().any(|trace| trace.shape == Shape::Dots) {
        caption.push(text!("A level line is a player who does not learn, with a 95% interval."));
    }
    let while_training = text!("Win rate so far, while training");
    let title = match group {
        Some(group) => format!("{while_training} · {}", group.name),
        None => while_training,
    };
    let layout = Layout {
        x_title: text!("Training games played (logarithmic scale)"),
        ticks: axis_ticks(report),
        series: Vec::new(),
    };
    Plot { caption, ..Figure { title, layout, traces, mark: None }.draw_in(room) }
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

/// A trace for each point of the group with the `chosen_key`. A point that does not learn is a
/// horizontal line.
fn group_traces(report: &Report, grouping: Grouping, chosen_key: Option<usize>) -> Vec<Trace> {
    let experiment = &report.experiment;
    let mut traces = Vec::new();
    for (index, (point, row)) in experiment.points().iter().zip(&report.rows).enumerate() {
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
        traces.push(Trace::new(name, style, shape, dots_of(row, index)));
    }
    traces
}

/// The checkpoints of a learner's curve, or the one win rate of a point that does not learn.
fn dots_of(row: &Row, row_index: usize) -> Vec<Dot> {
    let mut dots = Vec::new();
    if let Some(training) = &row.training {
        for (index, &(games, rate)) in training.curve.iter().enumerate() {
            // A checkpoint's tick is never written, so it needs no label.
            let tick = Tick { label: String::new(), number: Some(f64::from(games).log10()) };
            let source = Source::Checkpoint { row: row_index, index };
            dots.push(Dot { tick: Some(tick), rate, source: Some(source) });
        }
    } else if row.rate.games > 0 {
        let source = Source::WinRate { row: row_index };
        dots.push(Dot { tick: None, rate: row.win_rate, source: Some(source) });
    }
    dots
}

/// The tooltip for the checkpoint of `row` with this `index`.
pub fn tooltip(row: &Row, index: usize) -> Option<Tooltip> {
    let &(games, rate) = row.training.as_ref()?.curve.get(index)?;
    let mut lines = vec![text!(
        "Won {share} of the first {games} training games.",
        share = words::percent(rate.value),
        games = words::count(games.into())
    )];
    if rate.low < rate.high {
        lines.push(text!(
            "The lowest training run won {low}, and the highest {high}.",
            low = words::percent(rate.low),
            high = words::percent(rate.high)
        ));
    }
    Some(Tooltip { heading: row.label.clone(), lines })
}
