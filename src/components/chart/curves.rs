//! The chart of learning curves, on a scale of tenfolds so that the early climb shows.

use turncoat_core::text;
use turncoat_lab::{Layout, Point, Report, Tick, words};
use yew::prelude::*;

use super::overlays::Overlays;
use super::plot::Figure;
use super::points::{notes, style};
use super::trace::{Dot, Shape, Style, Trace};

/// More learners than this are shown a group at a time.
const MOST_CURVES: usize = 6;

/// How a report's points are split into groups: not at all, by series, or by place on the x axis.
#[derive(Clone, Copy)]
enum Grouping {
    Together,
    BySeries,
    ByTick,
}

impl Grouping {
    /// Whichever puts fewer curves, but more than one, on a chart.
    fn of(report: &Report) -> Self {
        let learners = || report.experiment.points().iter().filter(|point| point.learns());
        let first = |grouping: Self| {
            learners()
                .filter(|point| {
                    Some(grouping.key(point)) == learners().next().map(|first| grouping.key(first))
                })
                .count()
        };
        match (first(Self::BySeries), first(Self::ByTick)) {
            _ if learners().count() <= MOST_CURVES => Self::Together,
            (by_series, by_tick) if by_tick == 1 || (2..=by_tick).contains(&by_series) => {
                Self::BySeries
            }
            _ => Self::ByTick,
        }
    }

    /// The group of `point`; none if it belongs in all.
    fn key(self, point: &Point) -> Option<usize> {
        match self {
            Self::Together => None,
            Self::BySeries => Some(point.series).filter(|_| !point.baseline),
            Self::ByTick => point.tick,
        }
    }

    /// Each group that has a learner: its key and its name.
    fn groups(self, report: &Report) -> Vec<(usize, &str)> {
        let (layout, points) = (report.experiment.layout(), report.experiment.points());
        let names: Vec<&str> = match self {
            Self::Together => Vec::new(),
            Self::BySeries => layout.series.iter().map(String::as_str).collect(),
            Self::ByTick => layout.ticks.iter().map(|tick| tick.label.as_str()).collect(),
        };
        let has_learner =
            |key: usize| points.iter().any(|point| point.learns() && self.key(point) == Some(key));
        names.into_iter().enumerate().filter(|&(key, _)| has_learner(key)).collect()
    }

    /// What tells a point from the others of its group, and its colour.
    fn name(self, report: &Report, at: usize, nth: usize) -> (String, usize) {
        let (layout, point) = (report.experiment.layout(), &report.experiment.points()[at]);
        match (self, point.tick) {
            (Self::BySeries, Some(tick)) if !point.baseline => {
                (layout.ticks[tick].label.clone(), nth)
            }
            (Self::ByTick, _) => (layout.series[point.series].clone(), point.series),
            _ => (point.label.clone(), nth),
        }
    }
}

/// Buttons to choose the group of curves shown; nothing if they all fit.
pub fn group_chooser(report: &Report, chosen: usize, on_choose: Callback<usize>) -> Html {
    let groups = Grouping::of(report).groups(report);
    let chips = groups.iter().enumerate().map(|(at, (_, name))| {
        let pressed = at == chosen % groups.len();
        html! { <button aria-pressed={pressed.to_string()} onclick={on_choose.reform(move |_| at)}>{ *name }</button> }
    });
    html! { if groups.len() > 1 { <div class="chips groups" role="group" aria-label={text!("Curves to show")}>{ for chips }</div> } }
}

fn tick(games: u32) -> Tick {
    Tick { label: words::count(games.into()), number: Some(f64::from(games).log10()) }
}

fn traces(report: &Report, group: usize) -> Vec<Trace> {
    let (grouping, points) = (Grouping::of(report), report.experiment.points());
    let groups = grouping.groups(report);
    let key = groups.get(group % groups.len().max(1)).map(|&(key, _)| key);
    let shown = (0..points.len())
        .filter(|&at| grouping.key(&points[at]).is_none_or(|own| Some(own) == key));
    let trace = |(nth, at): (usize, usize)| {
        let (row, (name, colour)) = (&report.rows[at], grouping.name(report, at, nth));
        let dots = match &row.training {
            None => Vec::from_iter((row.rate.games > 0).then(|| Dot {
                tick: None,
                rate: row.win_rate,
                notes: notes(row),
            })),
            Some(training) => training
                .curve
                .iter()
                .map(|&(games, rate)| {
                    let so_far = text!(
                        "{share} of the first {games} games",
                        share = words::percent(rate.value),
                        games = words::count(games.into())
                    );
                    Dot {
                        tick: Some(tick(games)),
                        rate,
                        notes: vec![
                            row.label.clone(),
                            so_far,
                            text!("Runs: {span}", span = words::span(rate)),
                        ],
                    }
                })
                .collect(),
        };
        Trace {
            shape: if row.training.is_some() { Shape::Curve } else { Shape::Dots },
            dots,
            ..Trace::new(&name, style(report, at, colour))
        }
    };
    shown.enumerate().map(trace).collect()
}

pub fn figure(report: &Report, overlays: &Overlays) -> Figure {
    let last =
        report.rows.iter().filter_map(|row| Some(row.training.as_ref()?.games)).max().unwrap_or(1);
    let first = report
        .rows
        .iter()
        .filter_map(|row| Some(row.training.as_ref()?.first_checkpoint))
        .min()
        .unwrap_or(1)
        .min(last / 10)
        .max(1);
    let tenfolds =
        (0..9).map(|power| 10u32.pow(power)).filter(|&games| first < games && games < last);
    let ticks = [first].into_iter().chain(tenfolds).chain([last.max(2)]).map(tick).collect();

    let pinned = overlays
        .pinned
        .iter()
        .flat_map(|pinned| traces(pinned, overlays.group))
        .filter(|trace| trace.shape == Shape::Curve);
    let pinned = pinned.enumerate().map(|(nth, trace)| Trace {
        name: if nth == 0 { text!("Pinned") } else { String::new() },
        style: Style::Pinned(nth),
        ..trace
    });
    Figure {
        title: text!("Win rate so far, while training"),
        layout: Layout {
            x_title: text!("Training games; bands span the runs"),
            ticks,
            series: Vec::new(),
        },
        traces: pinned.chain(traces(report, overlays.group)).collect(),
        rule: None,
    }
}
