//! Points that belong together, and how each kind is drawn.

use turncoat_core::stats::Estimate;
use turncoat_lab::{Tick, sorted_by};

use super::frame::Frame;
use super::node::{Ink, Node};

/// The paper's marker.
const DIAMOND: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Ghost,
    Pinned(usize),
    Paper,
    Ours(usize),
}

pub struct Trace {
    pub name: String,
    pub style: Style,
    /// A curve has too many dots to mark them all, and no bars.
    pub is_curve: bool,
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
    pub fn ink(self) -> Ink {
        match self {
            Self::Ghost | Self::Paper => Ink::Muted,
            Self::Pinned(_) => Ink::Strong,
            Self::Ours(nth) => Ink::Series(nth),
        }
    }

    pub fn marker(self, at: (f64, f64), radius: f64) -> Node {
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

    pub fn line(self, path: &[(f64, f64)]) -> Option<Node> {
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

impl Trace {
    /// Draws the trace, and gives each dot's x, from left to right.
    pub fn draw(&self, frame: &Frame<'_>, shift: f64, nodes: &mut Vec<Node>) -> Vec<(f64, &Dot)> {
        let (ink, end) = (self.style.ink(), frame.right - 1.5 * frame.font);
        let x =
            |dot: &Dot| dot.tick.as_ref().map_or(Some(end), |tick| Some(frame.x(tick)? + shift));
        let placed =
            sorted_by(self.dots.iter().filter_map(|dot| Some((x(dot)?, dot))), |&(x, _)| x);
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
        if matches!(self.style, Style::Ours(_)) {
            let band: Vec<_> = edge(|rate| rate.high).chain(edge(|rate| rate.low).rev()).collect();
            nodes.push(Node::area(&band, ink).num("opacity", 0.14));
        }
        let line = self.style.line(&edge(|rate| rate.value).collect::<Vec<_>>());
        let dotted =
            |line: Node| line.set("stroke-dasharray", "2 5").set("stroke-linecap", "round");
        nodes.extend(if self.is_level() && matches!(self.style, Style::Ours(_)) {
            line.map(dotted)
        } else {
            line
        });

        let radius = (frame.slot() / 4.0).clamp(2.0, 0.38 * frame.font);
        for &(x, dot) in &placed[if self.is_curve { placed.len().saturating_sub(1) } else { 0 }..] {
            let bar = [(x, frame.y(dot.rate.low)), (x, frame.y(dot.rate.high))];
            nodes.extend(match self.style {
                Style::Paper => Some(Node::line(&bar, ink, 1.6 * radius).num("opacity", 0.22)),
                Style::Pinned(_) | Style::Ours(_) if !self.is_curve => {
                    Some(Node::line(&bar, ink, 2.0))
                }
                _ => None,
            });
            nodes.push(self.style.marker((x, frame.y(dot.rate.value)), radius));
        }
        placed
    }

    /// Whether it is a baseline.
    pub fn is_level(&self) -> bool {
        matches!(self.dots[..], [Dot { tick: None, .. }])
    }
}
