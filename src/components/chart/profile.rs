//! The charts that break a point's games down, and the one of win rate against accuracy.

use turncoat_lab::{Line, Reading, Report, Stroke, words};

use super::plot::Figure;
use super::trace::{Dot, Shape, Style, Trace};

pub fn figure(report: &Report) -> Figure {
    let profile = report.profile();
    let axis = profile.layout.x_title.split(':').next().unwrap_or_default();
    let dot = |reading: &Reading| Dot {
        tick: Some(reading.tick.clone()),
        rate: reading.value,
        notes: vec![
            report.rows[reading.row].label.clone(),
            format!("{} ({})", words::percent(reading.value.value), words::span(reading.value)),
            format!("{axis}: {}", reading.tick.label),
        ],
    };
    let trace = |line: &Line| {
        let (style, shape) = match line.stroke {
            Stroke::Joined(nth) if line.readings.len() > 12 && profile.layout.is_numeric() => {
                (Style::Ours(nth), Shape::Curve)
            }
            Stroke::Joined(nth) => (Style::Ours(nth), Shape::Dots),
            Stroke::Lone(nth) => (Style::Ours(nth), Shape::Lone),
            Stroke::Guide => (Style::Pinned(0), Shape::Curve),
        };
        Trace {
            shape,
            dots: line.readings.iter().map(dot).collect(),
            ..Trace::new(&line.name, style)
        }
    };
    let traces = profile.lines.iter().map(trace).collect();
    Figure { title: profile.title, layout: profile.layout, traces, rule: None }
}
