//! Points that belong together, and how each kind is drawn.

use turncoat_core::stats::Estimate;
use turncoat_lab::Tick;

use super::frame::Frame;
use super::node::{Ink, Node};

/// The paper's marker.
const DIAMOND: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Ghost,
    Pinned(usize),
    Paper,
    /// One of our own that is only there to compare with.
    Baseline(usize),
    Ours(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// Markers with their intervals, joined on a scale.
    Dots,
    /// Too many dots to mark them all: a line in a band.
    Curve,
    /// One hollow marker, with the name beside it.
    Lone,
    /// A histogram, filled.
    Bars,
    /// A histogram's outline.
    Steps,
}

pub struct Trace {
    pub name: String,
    pub style: Style,
    pub shape: Shape,
    /// Whether it stands in the next trace's column rather than one of its own.
    pub shares_column: bool,
    pub dots: Vec<Dot>,
}

pub struct Dot {
    /// None for a baseline, which is drawn right across.
    pub tick: Option<Tick>,
    pub rate: Estimate,
    /// The lines of its tooltip.
    pub notes: Vec<String>,
}

impl Style {
    pub fn is_ours(self) -> bool {
        matches!(self, Self::Ours(_) | Self::Baseline(_))
    }

    pub fn ink(self) -> Ink {
        match self {
            Self::Ghost | Self::Paper => Ink::Muted,
            Self::Pinned(_) | Self::Baseline(0) => Ink::Strong,
            Self::Baseline(_) => Ink::Muted,
            Self::Ours(nth) => Ink::Series(nth),
        }
    }

    pub fn marker(self, at: (f64, f64), radius: f64) -> Node {
        match self {
            Self::Ghost => Node::marker(0, at, 0.7 * radius).fill(Ink::Muted).num("opacity", 0.4),
            Self::Pinned(nth) => Node::marker(nth, at, 0.7 * radius).fill(Ink::Strong),
            Self::Baseline(nth) => Node::marker(nth + 1, at, 0.7 * radius).fill(self.ink()),
            Self::Paper => {
                Node::marker(DIAMOND, at, 1.35 * radius).set("fill", "none").stroke(Ink::Muted, 1.6)
            }
            Self::Ours(nth) => {
                Node::marker(nth, at, radius).fill(self.ink()).stroke(Ink::Ground, 1.2)
            }
        }
    }

    pub fn line(self, path: &[(f64, f64)]) -> Option<Node> {
        match self {
            Self::Ghost => Some(Node::line(path, Ink::Muted, 2.0).num("opacity", 0.3)),
            Self::Pinned(_) => {
                Some(Node::line(path, Ink::Strong, 1.6).set("stroke-dasharray", "6 5"))
            }
            Self::Paper => None,
            Self::Baseline(_) => {
                Some(Node::line(path, self.ink(), 1.6).set("stroke-dasharray", "2 4"))
            }
            Self::Ours(_) => Some(Node::line(path, self.ink(), 3.0)),
        }
    }
}

impl Trace {
    pub fn new(name: &str, style: Style) -> Self {
        Self {
            name: name.to_owned(),
            style,
            shape: Shape::Dots,
            shares_column: false,
            dots: Vec::new(),
        }
    }

    /// Draws the trace, and gives each dot's x, from left to right.
    pub fn draw(&self, frame: &Frame<'_>, shift: f64, nodes: &mut Vec<Node>) -> Vec<(f64, &Dot)> {
        let (ink, end) = (self.style.ink(), frame.right - 1.5 * frame.font);
        let x =
            |dot: &Dot| dot.tick.as_ref().map_or(Some(end), |tick| Some(frame.x(tick)? + shift));
        let mut placed: Vec<_> = self.dots.iter().filter_map(|dot| Some((x(dot)?, dot))).collect();
        placed.sort_by(|(left, _), (right, _)| left.total_cmp(right));
        if matches!(self.shape, Shape::Bars | Shape::Steps) {
            self.draw_histogram(frame, &placed, nodes);
            return placed;
        }
        if let (Shape::Lone, Style::Ours(nth), &[(x, dot)]) = (self.shape, self.style, &placed[..])
        {
            nodes.push(Node::line(
                &[(x, frame.y(dot.rate.low)), (x, frame.y(dot.rate.high))],
                ink,
                2.0,
            ));
            nodes.push(
                Node::marker(nth, (x, frame.y(dot.rate.value)), 0.42 * frame.font)
                    .fill(Ink::Ground)
                    .stroke(ink, 2.4),
            );
            return placed;
        }
        let is_curve = self.shape == Shape::Curve;
        let course: Vec<(f64, Estimate)> = match placed[..] {
            [(_, Dot { tick: None, rate, .. })] => vec![(frame.left, *rate), (frame.right, *rate)],
            _ if frame.layout.is_numeric() => {
                placed.iter().map(|&(x, dot)| (x, dot.rate)).collect()
            }
            _ => Vec::new(),
        };
        let edge = |pick: fn(&Estimate) -> f64| {
            course.iter().map(move |(x, rate)| (*x, frame.y(pick(rate))))
        };
        if self.style.is_ours() {
            let band: Vec<_> = edge(|rate| rate.high).chain(edge(|rate| rate.low).rev()).collect();
            nodes.push(Node::area(&band, ink).num("opacity", 0.14));
        }
        nodes.extend(self.style.line(&edge(|rate| rate.value).collect::<Vec<_>>()));

        let radius = (frame.slot() / 4.0).clamp(2.0, 0.38 * frame.font);
        for &(x, dot) in &placed[if is_curve { placed.len().saturating_sub(1) } else { 0 }..] {
            let bar = [(x, frame.y(dot.rate.low)), (x, frame.y(dot.rate.high))];
            nodes.extend(match self.style {
                Style::Paper => Some(Node::line(&bar, ink, 1.6 * radius).num("opacity", 0.22)),
                Style::Pinned(_) | Style::Baseline(_) | Style::Ours(_) if !is_curve => {
                    Some(Node::line(&bar, ink, 2.0))
                }
                _ => None,
            });
            nodes.push(self.style.marker((x, frame.y(dot.rate.value)), radius));
        }
        placed
    }

    fn draw_histogram(&self, frame: &Frame<'_>, placed: &[(f64, &Dot)], nodes: &mut Vec<Node>) {
        let [(first, _), (second, _), ..] = placed else { return };
        let (ink, half) = (self.style.ink(), (second - first) / 2.0);
        let tops = placed.iter().map(|&(x, dot)| (x, frame.y(dot.rate.value)));
        if self.shape == Shape::Bars {
            nodes.extend(tops.map(|(x, y)| {
                Node::rect((x - half + 0.5, y), (2.0 * half - 1.0, frame.bottom - y), ink)
                    .num("opacity", 0.6)
            }));
        } else {
            nodes.push(Node::line(
                &tops.flat_map(|(x, y)| [(x - half, y), (x + half, y)]).collect::<Vec<_>>(),
                ink,
                2.0,
            ));
        }
    }

    /// Whether the legend names it.
    pub fn is_listed(&self) -> bool {
        !self.name.is_empty() && self.shape != Shape::Lone
    }

    /// Whether it is a baseline.
    pub fn is_level(&self) -> bool {
        matches!(self.dots[..], [Dot { tick: None, .. }])
    }
}
