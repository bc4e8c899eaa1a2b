//! How an experiment's point looks and what its tooltip says, on every kind of chart.

use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::{Experiment, Point, Row, words};

use crate::components::chart::style::Style;

/// The style of `point`, in the colour with this number. A baseline has no colour, and looks the
/// same on every chart.
pub fn style_of(experiment: &Experiment, point: &Point, colour_number: usize) -> Style {
    match experiment.points().iter().find(|other| other.baseline) {
        Some(first) if point.baseline => Style::Baseline(point.series.abs_diff(first.series)),
        _ => Style::Ours(colour_number),
    }
}

/// The lines of the tooltip for a point's win rate.
pub fn notes_of(row: &Row) -> Vec<String> {
    let wins = words::count(row.rate.wins);
    let games = words::count(row.rate.games);
    let mut notes = vec![
        row.label.clone(),
        with_interval(row.win_rate),
        text!("{wins} wins in {games} games", wins, games),
    ];
    if let Some(published) = row.paper {
        notes.push(text!(
            "Published: {figure}, {verdict}",
            figure = words::percent(published.win_rate.value),
            verdict = published.verdict.message()
        ));
    }
    notes
}

/// A rate in percent, with its interval in brackets.
pub fn with_interval(rate: Estimate) -> String {
    format!("{} ({})", words::percent(rate.value), words::span(rate))
}
