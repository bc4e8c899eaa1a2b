//! The charts that a report describes as a profile, such as win rate by role or accuracy by day.

use turncoat_lab::{Layout, Line, Reading, Report, Stroke};

use super::points::with_interval;
use crate::components::chart::figure::Figure;
use crate::components::chart::style::Style;
use crate::components::chart::trace::{Dot, Shape, Trace};

/// A line with more readings than this is drawn as a curve, without a marker for each.
const MOST_MARKERS: usize = 12;

/// The profile that the report's experiment asks for.
pub fn figure(report: &Report) -> Figure {
    let profile = report.profile();
    let traces = profile.lines.iter().map(|line| trace_of(line, &profile.layout, report)).collect();
    Figure { title: profile.title, layout: profile.layout, traces, mark: None }
}

fn trace_of(line: &Line, layout: &Layout, report: &Report) -> Trace {
    let is_dense = line.readings.len() > MOST_MARKERS && layout.is_numeric();
    let (style, shape) = match line.stroke {
        Stroke::Joined(number) if is_dense => (Style::Ours(number), Shape::Curve),
        Stroke::Joined(number) => (Style::Ours(number), Shape::Dots),
        Stroke::Lone(number) => (Style::Ours(number), Shape::Lone),
        Stroke::Guide => (Style::Pinned(0), Shape::Curve),
    };
    let dots = line.readings.iter().map(|reading| dot_of(reading, layout, report));
    Trace::new(&line.name, style, shape, dots.collect())
}

fn dot_of(reading: &Reading, layout: &Layout, report: &Report) -> Dot {
    // The axis's title may explain itself after a colon, which a tooltip has no room for.
    let axis_name = layout.x_title.split(':').next().unwrap_or_default();
    let notes = vec![
        report.rows[reading.row].label.clone(),
        with_interval(reading.value),
        format!("{axis_name}: {}", reading.tick.label),
    ];
    Dot { tick: Some(reading.tick.clone()), rate: reading.value, notes }
}
