//! The chart of each point's win rate: our series, the published figures, and earlier runs.

use turncoat_lab::{Report, Row, Tick, words};

use super::overlays::{Overlays, shares_axis};
use super::plot::Figure;
use super::trace::{Dot, Style, Trace};

pub fn figure(report: &Report, overlays: &Overlays) -> Figure {
    let mut traces = Vec::new();
    let ghost: fn(usize) -> Style = |_| Style::Ghost;
let earlier = [
        (&overlays.ghost, "Previous run", ghost),
        (&overlays.pinned, "Pinned", Style::Pinned),
    ];
    for (other, name, style) in earlier {
        for (nth, trace) in other
            .iter()
            .filter(|other| shares_axis(report, other))
            .flat_map(|other| series(other))
            .enumerate()
        {
            traces.push(Trace {
                name: if nth == 0 { name } else { "" }.to_owned(),
                style: style(nth),
                ..trace
            });
        }
    }
    traces.extend(published(report));
    traces.extend(series(report));
    let trained =
        if report.rows.iter().any(|row| row.training.is_some()) { ", after training" } else { "" };
    Figure {
        title: format!("{}{trained}", report.measure()),
        layout: report.experiment.layout().clone(),
        traces,
    }
}

fn tick(report: &Report, at: usize) -> Option<Tick> {
    report.experiment.points()[at].tick.map(|tick| report.experiment.layout().ticks[tick].clone())
}

pub fn notes(row: &Row) -> Vec<String> {
    let ours = [
        row.label.clone(),
        format!("{} ({})", words::percent(row.win_rate.value), words::span(row.win_rate)),
        format!("{} wins in {} games", words::count(row.rate.wins), words::count(row.rate.games)),
    ];
    let paper = row.paper.map(|paper| {
        format!("Published: {}, {}", words::percent(paper.win_rate.value), paper.verdict.message())
    });
    ours.into_iter().chain(paper).collect()
}

fn series(report: &Report) -> Vec<Trace> {
    let named = report.experiment.layout().series.iter().enumerate();
    let trace = |(nth, name): (usize, &String)| {
        let name = if name.is_empty() { "Simulated here" } else { name }.to_owned();
        Trace { name, style: Style::Ours(nth), is_curve: false, dots: Vec::new() }
    };
    let mut traces: Vec<Trace> = named.map(trace).collect();
    for (at, row) in report.rows.iter().enumerate().filter(|(_, row)| row.rate.games > 0) {
        let dot = Dot { tick: tick(report, at), rate: row.win_rate, notes: notes(row) };
        traces[report.experiment.points()[at].series].dots.push(dot);
    }
    traces
}

fn published(report: &Report) -> Option<Trace> {
    let mut dots: Vec<Dot> = Vec::new();
    for (at, paper) in report.rows.iter().enumerate().filter_map(|(at, row)| Some((at, row.paper?)))
    {
        let dot = Dot { tick: tick(report, at), rate: paper.win_rate, notes: Vec::new() };
        // Two series may share a figure.
        if dots.iter().all(|known| known.tick != dot.tick || known.rate != dot.rate) {
            dots.push(dot);
        }
    }
    let name = report.experiment.source_label().unwrap_or("Published").to_owned();
    (!dots.is_empty()).then_some(Trace { name, style: Style::Paper, is_curve: false, dots })
}
