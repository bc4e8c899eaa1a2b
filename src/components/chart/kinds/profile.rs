//! The charts that a report describes as a profile, such as win rate by role or accuracy by day.

use turncoat_core::text;
use turncoat_lab::{Chart, Layout, Line, Profile, Reading, Report, Stroke, words};

use super::captions;
use super::points::whose_wins;
use crate::components::chart::figure::Figure;
use crate::components::chart::plot::{Plot, Room};
use crate::components::chart::style::Style;
use crate::components::chart::target::Source;
use crate::components::chart::tooltip::{Tooltip, named};
use crate::components::chart::trace::{Dot, Shape, Trace};

/// A line with more readings than this is drawn as a curve, without a marker for each.
const MOST_MARKERS: usize = 12;

/// Lays out the profile that the report's experiment asks for.
pub fn draw(report: &Report, room: Room) -> Plot {
    let profile = report.profile();
    let lines = profile.lines.iter().enumerate();
    let traces = lines.map(|(number, line)| trace_of(line, number, &profile.layout)).collect();
    let title = title_of(&profile, report);
    let figure = Figure { title, layout: profile.layout, traces, mark: None };
    let caption = if report.experiment.chart() == Chart::Exploitability {
        text!("These values are worked out exactly, so they have no intervals.")
    } else {
        captions::intervals(&figure)
    };
    Plot { caption: vec![caption], ..figure.draw_in(room) }
}

/// The profile's title or, if its readings are win rates, plainer words for them.
fn title_of(profile: &Profile, report: &Report) -> String {
    let is_of_win_rates = profile.title == report.measure().to_string();
    if is_of_win_rates { whose_wins(report) } else { profile.title.clone() }
}

/// The trace of the profile's line with this `line_number`.
fn trace_of(line: &Line, line_number: usize, layout: &Layout) -> Trace {
    let is_dense = line.readings.len() > MOST_MARKERS && layout.is_numeric();
    let (style, shape) = match line.stroke {
        Stroke::Joined(number) if is_dense => (Style::Ours(number), Shape::Curve),
        Stroke::Joined(number) => (Style::Ours(number), Shape::Dots),
        Stroke::Lone(number) => (Style::Ours(number), Shape::Lone),
        Stroke::Guide => (Style::Guide, Shape::Curve),
    };
    let dot_of = |(index, reading): (usize, &Reading)| Dot {
        tick: Some(reading.tick.clone()),
        rate: reading.value,
        source: Some(Source::Reading { line: line_number, index }),
    };
    Trace::new(&line.name, style, shape, line.readings.iter().enumerate().map(dot_of).collect())
}

/// The tooltip for the reading with this `index` on the line with this `line_number`.
pub fn tooltip(report: &Report, line_number: usize, index: usize) -> Option<Tooltip> {
    let profile = report.profile();
    let line = profile.lines.get(line_number)?;
    let reading = line.readings.get(index)?;
    let row = &report.rows[reading.row];
    // The longer of the two names often holds the other.
    let name = if row.label.contains(&line.name) { &row.label } else { &line.name };
    // The axis's title may explain itself after a colon, which a tooltip has no room for.
    let axis_name = profile.layout.x_title.split([':', '：']).next().unwrap_or_default();
    let place = named(axis_name, &reading.tick.label);
    let mut tooltip = Tooltip::of_reading(name, place, &title_of(&profile, report), reading.value);
    tooltip.lines.push(text!("From a run of {games} games.", games = words::count(row.rate.games)));
    Some(tooltip)
}
