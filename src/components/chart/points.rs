//! The chart of each point's win rate: our series, the published figures, and earlier runs.

use turncoat_core::stats::Estimate;
use turncoat_core::{text, tr};
use turncoat_lab::{Report, Row, Tick, words};

use super::overlays::{Overlays, shares_axis};
use super::plot::Figure;
use super::trace::{Dot, Style, Trace};

pub fn figure(report: &Report, overlays: &Overlays) -> Figure {
    let mut traces = Vec::new();
    let ghost: fn(usize) -> Style = |_| Style::Ghost;
    let earlier =
        [(&overlays.ghost, "Previous run", ghost), (&overlays.pinned, "Pinned", Style::Pinned)];
    for (other, name, style) in earlier {
        for (nth, trace) in other
            .iter()
            .filter(|other| shares_axis(report, other))
            .flat_map(|other| series(other))
            .enumerate()
        {
            traces.push(Trace {
                name: if nth == 0 { tr(name) } else { String::new() },
                style: style(nth),
                ..trace
            });
        }
    }
    if !overlays.guess.is_empty() {
        let guessed = report.experiment.layout().ticks.iter().zip(&overlays.guess);
        let dots = guessed.map(|(tick, percent)| Dot {
            tick: Some(tick.clone()),
            rate: Estimate::exactly(percent / 100.0),
            notes: Vec::new(),
        });
        traces.push(Trace {
            dots: dots.collect(),
            ..Trace::new(&text!("Your guess"), Style::Pinned(0))
        });
    }
    // Beside one series the paper has a column of its own; among several, it joins each one's.
    let ours = series(report);
    let several = ours.iter().filter(|trace| matches!(trace.style, Style::Ours(_))).count() > 1;
    let mut name = Some(report.experiment.source_label().unwrap_or("Published"));
    for (nth, trace) in ours.into_iter().enumerate() {
        let dots = published(report, nth);
        if !dots.is_empty() {
            traces.push(Trace {
                dots,
                shares_column: several,
                ..Trace::new(&name.take().map(tr).unwrap_or_default(), Style::Paper)
            });
        }
        traces.push(trace);
    }
    let measure = report.measure();
    Figure {
        title: if report.has_learners() {
            text!("{measure}, after training", measure)
        } else {
            measure.to_string()
        },
        layout: report.experiment.layout().clone(),
        traces,
        rule: None,
    }
}

fn tick(report: &Report, at: usize) -> Option<Tick> {
    report.experiment.points()[at].tick.map(|tick| report.experiment.layout().ticks[tick].clone())
}

pub fn notes(row: &Row) -> Vec<String> {
    let ours = [
        row.label.clone(),
        format!("{} ({})", words::percent(row.win_rate.value), words::span(row.win_rate)),
        text!(
            "{wins} wins in {games} games",
            wins = words::count(row.rate.wins),
            games = words::count(row.rate.games)
        ),
    ];
    let paper = row.paper.map(|paper| {
        text!(
            "Published: {figure}, {verdict}",
            figure = words::percent(paper.win_rate.value),
            verdict = paper.verdict.message()
        )
    });
    ours.into_iter().chain(paper).collect()
}

fn series(report: &Report) -> Vec<Trace> {
    let layout = report.experiment.layout();
    let trace = |nth: usize| {
        let point =
            report.experiment.points().iter().position(|point| point.series == nth).unwrap_or(0);
        Trace::new(&layout.series_name(nth), style(report, point, nth))
    };
    let mut traces: Vec<Trace> = (0..layout.series.len()).map(trace).collect();
    for (at, row) in report.rows.iter().enumerate().filter(|(_, row)| row.rate.games > 0) {
        let dot = Dot { tick: tick(report, at), rate: row.win_rate, notes: notes(row) };
        traces[report.experiment.points()[at].series].dots.push(dot);
    }
    traces
}

/// The `nth` colour; but a baseline is neutral, and the same on every chart.
pub fn style(report: &Report, at: usize, nth: usize) -> Style {
    let points = report.experiment.points();
    let first = points.iter().find(|point| point.baseline).filter(|_| points[at].baseline);
    first
        .map_or(Style::Ours(nth), |first| Style::Baseline(points[at].series.abs_diff(first.series)))
}

fn published(report: &Report, series: usize) -> Vec<Dot> {
    let own = report
        .rows
        .iter()
        .enumerate()
        .filter(|&(at, _)| report.experiment.points()[at].series == series);
    own.filter_map(|(at, row)| {
        Some(Dot { tick: tick(report, at), rate: row.paper?.win_rate, notes: Vec::new() })
    })
    .collect()
}
