//! Laying a report out: our series, the paper's figures, earlier runs, and their names.

use turncoat_core::stats::Estimate;
use turncoat_lab::{Report, sorted_by, words};

use super::frame::{Frame, y_axis};
use super::labels::{spread, width, wrap};
use super::node::{Ink, Node};
use super::overlays::{Overlays, shares_axis};

/// Narrower than this, names go in a legend on top rather than beside the lines.
const NARROW: f64 = 560.0;
/// The most names that a legend holds; the table and the tooltips have the rest.
const MOST_NAMES: usize = 12;
/// The paper's marker.
const DIAMOND: usize = 4;

pub struct Plot {
    pub width: f64,
    pub height: f64,
    pub nodes: Vec<Node>,
    /// Where each of our points is, to hover or focus.
    pub spots: Vec<Spot>,
}

pub struct Spot {
    pub row: usize,
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Ghost,
    Pinned(usize),
    Paper,
    Ours(usize),
}

/// Points that belong together, under one name.
struct Trace<'a> {
    name: String,
    style: Style,
    report: &'a Report,
    /// Each point's row and value.
    points: Vec<(usize, Estimate)>,
}

/// From back to front.
fn traces<'a>(report: &'a Report, overlays: &'a Overlays) -> Vec<Trace<'a>> {
    let of = |report: &'a Report,
              style: fn(usize) -> Style,
              name: &dyn Fn(usize, &str) -> String| {
        let series = report.experiment.layout().series.iter().enumerate();
        let trace = |(nth, own): (usize, &String)| {
            let rows = report.rows.iter().zip(report.experiment.points()).enumerate();
            let rows = rows.filter(|(_, (row, point))| point.series == nth && row.rate.games > 0);
            let points = rows.map(|(at, (row, _))| (at, row.win_rate)).collect();
            Trace { name: name(nth, own), style: style(nth), report, points }
        };
        series.map(trace).collect::<Vec<_>>()
    };
    let mut traces = Vec::new();
    let drawable = |other: &'a Option<std::rc::Rc<Report>>| {
        other.as_deref().filter(|other| shares_axis(report, other))
    };
    let first_only = |name: &'static str| {
        move |nth: usize, _: &str| if nth == 0 { name.to_owned() } else { String::new() }
    };
    traces.extend(
        drawable(&overlays.ghost)
            .into_iter()
            .flat_map(|ghost| of(ghost, |_| Style::Ghost, &first_only("Previous run"))),
    );
    traces.extend(
        drawable(&overlays.pinned)
            .into_iter()
            .flat_map(|pinned| of(pinned, Style::Pinned, &first_only("Pinned"))),
    );

    let figures =
        report.rows.iter().enumerate().filter_map(|(at, row)| Some((at, row.paper?.win_rate)));
    let mut points: Vec<(usize, Estimate)> = Vec::new();
    let place = |&(at, figure): &(usize, Estimate)| (report.experiment.points()[at].tick, figure);
    for figure in figures {
        // Two series may share a published figure.
        if points.iter().all(|known| place(known) != place(&figure)) {
            points.push(figure);
        }
    }
    if !points.is_empty() {
        traces.push(Trace { name: "Published".to_owned(), style: Style::Paper, report, points });
    }
    traces.extend(of(report, Style::Ours, &|_, name| {
        if name.is_empty() { "Simulated here" } else { name }.to_owned()
    }));
    traces
}

impl Style {
    fn ink(self) -> Ink {
        match self {
            Self::Ghost | Self::Paper => Ink::Muted,
            Self::Pinned(_) => Ink::Strong,
            Self::Ours(nth) => Ink::Series(nth),
        }
    }

    fn marker(self, at: (f64, f64), radius: f64) -> Node {
        match self {
            Self::Ghost => Node::marker(0, at, 0.7 * radius).fill(Ink::Muted).num("opacity", 0.4),
            Self::Pinned(nth) => Node::marker(nth, at, 0.7 * radius).fill(Ink::Strong),
            Self::Paper => {
                Node::marker(DIAMOND, at, 1.35 * radius).set("fill", "none").stroke(Ink::Muted, 1.6)
            }
            Self::Ours(nth) => {
                Node::marker(nth, at, radius).fill(self.ink()).stroke(Ink::Ground, 1.2)
            }
        }
    }

    fn line(self, path: &[(f64, f64)]) -> Option<Node> {
        match self {
            Self::Ghost => Some(Node::line(path, Ink::Muted, 2.0).num("opacity", 0.3)),
            Self::Pinned(_) => {
                Some(Node::line(path, Ink::Strong, 1.6).set("stroke-dasharray", "6 5"))
            }
            Self::Paper => None,
            Self::Ours(_) => Some(Node::line(path, self.ink(), 3.0)),
        }
    }
}

pub fn draw(report: &Report, overlays: &Overlays, full_width: f64) -> Plot {
    let (layout, traces) = (report.experiment.layout(), traces(report, overlays));
    let font = (11.0 + full_width / 210.0).clamp(13.0, 18.0).round();
    let named: Vec<&Trace<'_>> =
        traces.iter().rev().filter(|trace| !trace.name.is_empty()).collect();
    let beside = full_width >= NARROW && layout.is_numeric() && named.len() <= 7;

    let mut nodes = vec![
        Node::text(0.0, font, &report.measure().to_string(), font)
            .set("font-weight", "600")
            .fill(Ink::Strong),
    ];
    let top = if beside { font } else { legend(&named, full_width, font, &mut nodes) } + 1.6 * font;
    let height = (top + (full_width * 0.47).clamp(270.0, 520.0)).round();
    let below = 2.2
        + if layout.is_numeric() { 0.0 } else { 1.2 }
        + if layout.x_title.is_empty() { 0.0 } else { 1.4 };
    // Wide early intervals would make the axis lurch, so they count only up to a point.
    let reach = |rate: &Estimate| [rate.low.max(rate.value - 0.1), rate.high.min(rate.value + 0.1)];
    let frame = Frame {
        layout,
        font,
        left: 3.2 * font,
        right: full_width - if beside { 8.4 * font } else { 2.0 },
        top,
        bottom: height - below * font,
        percents: y_axis(
            traces.iter().flat_map(|trace| &trace.points).flat_map(|(_, rate)| reach(rate)),
        ),
    };
    frame.draw(height, &mut nodes);

    let (mut spots, mut ends) = (Vec::new(), Vec::new());
    for (nth, trace) in traces.iter().enumerate() {
        // With no line to follow, traces stand side by side.
        let gap = (frame.slot() / (traces.len() + 1) as f64).min(1.5 * font);
        let shift = if layout.is_numeric() {
            0.0
        } else {
            (nth as f64 - (traces.len() - 1) as f64 / 2.0) * gap
        };
        let placed = trace.draw(&frame, shift, &mut nodes);
        ends.extend(placed.last().filter(|_| !trace.name.is_empty()).map(|end| (trace, end.y)));
        spots.extend(placed.into_iter().filter(|_| matches!(trace.style, Style::Ours(_))));
    }
    if layout.series.len() == 1 && frame.slot() > 3.6 * font {
        nodes.extend(spots.iter().map(|spot| value_label(report, spot, &frame)));
    }
    if beside {
        names_beside(ends, &frame, full_width, &mut nodes);
    }
    Plot { width: full_width, height, nodes, spots }
}

impl Trace<'_> {
    /// Draws the trace, and says where its points went, from left to right.
    fn draw(&self, frame: &Frame<'_>, shift: f64, nodes: &mut Vec<Node>) -> Vec<Spot> {
        let (experiment, ink) = (&self.report.experiment, self.style.ink());
        let mut placed: Vec<(Spot, Estimate)> = Vec::new();
        let mut level = false;
        for &(row, rate) in &self.points {
            let tick = experiment.points()[row].tick.map(|tick| &experiment.layout().ticks[tick]);
            level = tick.is_none();
            let x = tick
                .map_or(Some(frame.right - 1.5 * frame.font), |tick| Some(frame.x(tick)? + shift));
            placed.extend(x.map(|x| (Spot { row, x, y: frame.y(rate.value) }, rate)));
        }
        let placed = sorted_by(placed, |(spot, _)| spot.x);

        // A baseline is one point, drawn right across.
        let course: Vec<(f64, Estimate)> = match placed[..] {
            [(_, rate)] if level => vec![(frame.left, rate), (frame.right, rate)],
            _ if frame.layout.is_numeric() => {
                placed.iter().map(|(spot, rate)| (spot.x, *rate)).collect()
            }
            _ => Vec::new(),
        };
        let edge = |pick: fn(&Estimate) -> f64| {
            course.iter().map(move |(x, rate)| (*x, frame.y(pick(rate))))
        };
        if matches!(self.style, Style::Ours(_)) {
            let band: Vec<_> = edge(|rate| rate.high).chain(edge(|rate| rate.low).rev()).collect();
            nodes.push(Node::area(&band, ink).num("opacity", 0.14));
        }
        nodes.extend(self.style.line(&edge(|rate| rate.value).collect::<Vec<_>>()));

        let radius = (frame.slot() / 4.0).clamp(2.0, 0.38 * frame.font);
        for (spot, rate) in &placed {
            let bar = [(spot.x, frame.y(rate.low)), (spot.x, frame.y(rate.high))];
            nodes.extend(match self.style {
                Style::Ghost => None,
                Style::Paper => Some(Node::line(&bar, ink, 1.6 * radius).num("opacity", 0.22)),
                Style::Pinned(_) | Style::Ours(_) => Some(Node::line(&bar, ink, 2.0)),
            });
            nodes.push(self.style.marker((spot.x, spot.y), radius));
        }
        placed.into_iter().map(|(spot, _)| spot).collect()
    }
}

/// The win rate, written above its point and clear of the paper's.
fn value_label(report: &Report, spot: &Spot, frame: &Frame<'_>) -> Node {
    let row = &report.rows[spot.row];
    let near = row
        .paper
        .map(|paper| paper.win_rate)
        .filter(|paper| frame.y(paper.low) > frame.y(row.win_rate.high) - 2.0 * frame.font);
    let high = near.map_or(row.win_rate.high, |paper| paper.high.max(row.win_rate.high));
    let y = frame.y(high).min(spot.y - 0.5 * frame.font) - 0.5 * frame.font;
    let label =
        Node::text(spot.x, y, &words::percent(row.win_rate.value), frame.font).fill(Ink::Series(0));
    label
        .set("text-anchor", "middle")
        .set("font-weight", "700")
        .stroke(Ink::Ground, 4.0)
        .set("paint-order", "stroke")
}

fn name(trace: &Trace<'_>, (x, y): (f64, f64), lines: &[String], font: f64, nodes: &mut Vec<Node>) {
    nodes.push(trace.style.marker((x + 0.5 * font, y - 0.35 * font), 0.3 * font));
    for (line, text) in (0..).zip(lines) {
        nodes.push(
            Node::text(x + 1.3 * font, y + 1.15 * font * f64::from(line), text, font)
                .fill(trace.style.ink()),
        );
    }
}

/// Names in rows under the y axis's title. Returns the last row's baseline.
fn legend(named: &[&Trace<'_>], room: f64, font: f64, nodes: &mut Vec<Node>) -> f64 {
    let named =
        sorted_by(
            named,
            |trace| if let Style::Ours(nth) = trace.style { nth as f64 } else { f64::MAX },
        );
    let (mut x, mut y) = (0.0, 2.6 * font);
    for trace in named.into_iter().take(MOST_NAMES) {
        let line = wrap(&trace.name, font, room - 1.5 * font, 1);
        let needs = width(&line[0], font) + 1.3 * font;
        if x + needs > room {
            (x, y) = (0.0, y + 1.5 * font);
        }
        name(trace, (x, y), &line, font, nodes);
        x += needs + 0.6 * font;
    }
    y
}

/// Each name level with the end of its line, as far as the others allow.
fn names_beside(
    ends: Vec<(&Trace<'_>, f64)>,
    frame: &Frame<'_>,
    full_width: f64,
    nodes: &mut Vec<Node>,
) {
    let font = frame.font - 1.0;
    let ends = sorted_by(ends, |&(_, y)| y);
    let lines: Vec<_> = ends
        .iter()
        .map(|(trace, _)| wrap(&trace.name, font, full_width - frame.right - 1.1 * font, 3))
        .collect();
    let blocks: Vec<_> = ends
        .iter()
        .zip(&lines)
        .map(|((_, y), lines)| (y - 0.7 * font, (0.3 + 1.15 * lines.len() as f64) * font))
        .collect();
    for (((trace, _), lines), top) in
        ends.iter().zip(&lines).zip(spread(&blocks, frame.top - font, frame.bottom + font))
    {
        name(trace, (frame.right + 0.3 * font, top + 1.05 * font), lines, font, nodes);
    }
}
