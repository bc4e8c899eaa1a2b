//! The chart of each point's win rate: this run's series, the published figures, and earlier runs.

use turncoat_core::stats::Estimate;
use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, Layout, Point, Report, Tick};

use super::captions;
use super::points::{measure_title, style_of};
use crate::components::chart::figure::Figure;
use crate::components::chart::overlays::{Overlays, shares_x_axis};
use crate::components::chart::plot::{Plot, Room};
use crate::components::chart::style::Style;
use crate::components::chart::target::Source;
use crate::components::chart::trace::{Dot, Shape, Trace};

/// Lays the win rates of `report` out.
pub fn draw(report: &Report, overlays: &Overlays, room: Room) -> Plot {
    let figure = figure(report, overlays);
    let mut caption = vec![captions::intervals(&figure)];
    if has_published(report) {
        caption.push(captions::diamonds(&report.experiment));
    }
    Plot { caption, ..figure.draw_in(room) }
}

fn has_published(report: &Report) -> bool {
    report.rows.iter().any(|row| row.paper.is_some())
}

/// The win rates of `report`, in front of whatever `overlays` adds.
fn figure(report: &Report, overlays: &Overlays) -> Figure {
    let mut traces = Vec::new();
    if let Some(previous) = &overlays.previous
        && shares_x_axis(report, previous)
    {
        traces.extend(previous_traces(previous));
    }
    if !overlays.guess.is_empty() {
        traces.push(guess_trace(&report.experiment, &overlays.guess));
    }
    // A series with no name needs one only to tell it from published figures or a guess.
    let unnamed = if has_published(report) || !overlays.guess.is_empty() {
        tr(Layout::UNNAMED)
    } else {
        String::new()
    };
    traces.extend(series_with_published(report, &unnamed));

    let title = measure_title(report);
    Figure { title, layout: report.experiment.layout().clone(), traces, mark: None }
}

/// The series of the previous run. Only the first is named.
fn previous_traces(report: &Report) -> Vec<Trace> {
    let restyle = |(number, trace): (usize, Trace)| {
        let name = if number == 0 { text!("Previous run") } else { String::new() };
        Trace::new(&name, Style::Previous, trace.shape, trace.dots)
    };
    series_traces(report, "").into_iter().enumerate().map(restyle).collect()
}

/// The win rates that a reader predicted, which are given in percent.
fn guess_trace(experiment: &Experiment, guess: &[f64]) -> Trace {
    let guessed = experiment.layout().ticks.iter().zip(guess);
    let dots = guessed
        .map(|(tick, percent)| Dot::plain(Some(tick.clone()), Estimate::exactly(percent / 100.0)));
    Trace::new(&text!("Your guess"), Style::Guide, Shape::Dots, dots.collect())
}

/// The run's series, each preceded by its published figures if it has any.
fn series_with_published(report: &Report, unnamed: &str) -> Vec<Trace> {
    let all_series = series_traces(report, unnamed);
    let series_count =
        all_series.iter().filter(|trace| matches!(trace.style, Style::Ours(_))).count();
    // The legend names the published figures only once.
    let mut unused_name = Some(tr(report.experiment.source_label().unwrap_or("Published")));
    let mut traces = Vec::new();
    for (number, series) in all_series.into_iter().enumerate() {
        let dots = published_dots(report, number);
        if !dots.is_empty() {
            let name = unused_name.take().unwrap_or_default();
            let mut published = Trace::new(&name, Style::Published, Shape::Dots, dots);
            // Published figures stand beside a lone series, but behind each of several.
            published.overlaps_next = series_count > 1;
            traces.push(published);
        }
        traces.push(series);
    }
    traces
}

/// A trace for each series, with a dot for each of its points that has games. A series that has
/// no name is called `unnamed`.
fn series_traces(report: &Report, unnamed: &str) -> Vec<Trace> {
    let experiment = &report.experiment;
    let layout = experiment.layout();
    let points = experiment.points();
    let mut traces = Vec::new();
    for (series, own_name) in layout.series.iter().enumerate() {
        let first_point = points.iter().find(|point| point.series == series).unwrap_or(&points[0]);
        let style = style_of(experiment, first_point, series);
        let name = if own_name.is_empty() { unnamed } else { own_name };
        traces.push(Trace::new(name, style, Shape::Dots, Vec::new()));
    }
    for (index, (point, row)) in points.iter().zip(&report.rows).enumerate() {
        if row.rate.games > 0 {
            let tick = tick_of(experiment, point);
            let source = Some(Source::WinRate { row: index });
            traces[point.series].dots.push(Dot { tick, rate: row.win_rate, source });
        }
    }
    traces
}

/// A dot for each point of this `series` that has a published figure.
fn published_dots(report: &Report, series: usize) -> Vec<Dot> {
    let mut dots = Vec::new();
    for (point, row) in report.experiment.points().iter().zip(&report.rows) {
        if point.series == series
            && let Some(published) = row.paper
        {
            dots.push(Dot::plain(tick_of(&report.experiment, point), published.win_rate));
        }
    }
    dots
}

fn tick_of(experiment: &Experiment, point: &Point) -> Option<Tick> {
    point.tick.map(|index| experiment.layout().ticks[index].clone())
}
