//! Dots that belong together, and how each shape of them is drawn.

use ordered_float::OrderedFloat;
use turncoat_core::stats::Estimate;
use turncoat_lab::Tick;

use super::frame::Frame;
use super::geometry::{Position, Rect};
use super::node::{Colour, Marker, Node};
use super::style::Style;
use super::target::Source;
use super::x_axis::X_INSET_EM;

/// A marker's radius is this share of its column's width, within the next two limits.
const RADIUS_PER_COLUMN: f64 = 0.25;
/// The smallest radius of a marker.
const SMALLEST_RADIUS: f64 = 2.0;
/// The largest radius of a marker.
const LARGEST_RADIUS_EM: f64 = 0.38;
/// The radius of a lone dot's hollow marker.
const LONE_RADIUS_EM: f64 = 0.42;
/// The width of that marker's outline.
const LONE_OUTLINE_WIDTH: f64 = 2.4;

/// The width of the line that shows a dot's interval.
const INTERVAL_WIDTH: f64 = 2.0;
/// The width of a published figure's interval, in marker radii.
const PUBLISHED_INTERVAL_RADII: f64 = 1.6;
/// The opacity of a published figure's interval.
const PUBLISHED_INTERVAL_OPACITY: f64 = 0.22;
/// The opacity of the band that joins a trace's intervals.
const BAND_OPACITY: f64 = 0.14;

/// The space between two bars of a histogram.
const BAR_GAP: f64 = 1.0;
/// The opacity of a histogram's bars.
const BAR_OPACITY: f64 = 0.6;
/// The width of a histogram's outline.
const OUTLINE_WIDTH: f64 = 2.0;

/// How a trace's dots are drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// Each dot has a marker and an interval. On a numeric axis they are joined.
    Dots,
    /// There are too many dots to mark, so they make a line in a band, with a marker at its end.
    Curve,
    /// The one dot has a hollow marker, with the trace's name beside it.
    Lone,
    /// The dots make a filled histogram.
    Bars,
    /// The dots make a histogram's outline.
    Steps,
}

/// One rate on a chart.
pub struct Dot {
    /// The dot's place on the x axis. A baseline has none, and is drawn right across.
    pub tick: Option<Tick>,
    /// The rate and its interval.
    pub rate: Estimate,
    /// Where the rate comes from, if the dot has a tooltip.
    pub source: Option<Source>,
}

impl Dot {
    /// A dot with no tooltip.
    pub fn plain(tick: Option<Tick>, rate: Estimate) -> Self {
        Self { tick, rate, source: None }
    }
}

/// A dot that has been given its place in a frame.
pub struct PlacedDot<'a> {
    /// The dot.
    pub dot: &'a Dot,
    /// Where its marker goes.
    pub position: Position,
}

impl PlacedDot<'_> {
    /// The lower and the upper end of the dot's interval.
    fn interval(&self, frame: &Frame<'_>) -> [Position; 2] {
        let Estimate { low, high, .. } = self.dot.rate;
        [frame.position(self.position.x, low), frame.position(self.position.x, high)]
    }
}

/// Dots that belong together, such as one series of a run.
pub struct Trace {
    /// The trace's name. The legend leaves out a trace whose name is empty.
    pub name: String,
    /// Whose figures these are.
    pub style: Style,
    /// How the dots are drawn.
    pub shape: Shape,
    /// Where traces stand side by side, whether this one takes the same place as the next.
    pub overlaps_next: bool,
    /// The dots, in any order.
    pub dots: Vec<Dot>,
}

impl Trace {
    pub fn new(name: &str, style: Style, shape: Shape, dots: Vec<Dot>) -> Self {
        Self { name: name.to_owned(), style, shape, overlaps_next: false, dots }
    }

    /// Whether the legend names the trace.
    pub fn is_in_legend(&self) -> bool {
        !self.name.is_empty() && self.shape != Shape::Lone
    }

    /// Whether the trace is one rate that holds right across the chart, as a baseline's does.
    pub fn is_horizontal(&self) -> bool {
        matches!(self.dots[..], [Dot { tick: None, .. }])
    }

    /// The rates that the y axis must hold: the ends of every interval that is drawn.
    pub fn extremes(&self) -> impl Iterator<Item = f64> {
        self.dots.iter().flat_map(|dot| match self.style {
            Style::Previous => [dot.rate.value; 2],
            _ => [dot.rate.low, dot.rate.high],
        })
    }

    /// The dots that lie on the frame's x axis, moved right by `shift`, from left to right.
    pub fn place(&self, frame: &Frame<'_>, shift: f64) -> Vec<PlacedDot<'_>> {
        let x_of = |dot: &Dot| match &dot.tick {
            Some(tick) => frame.x_axis.x(tick).map(|x| x + shift),
            None => Some(frame.x_axis.right - X_INSET_EM * frame.font_size),
        };
        let mut placed = Vec::new();
        for dot in &self.dots {
            if let Some(x) = x_of(dot) {
                placed.push(PlacedDot { dot, position: frame.position(x, dot.rate.value) });
            }
        }
        placed.sort_by_cached_key(|dot| OrderedFloat(dot.position.x));
        placed
    }

    /// Draws the `dots` that [`Trace::place`] gave.
    pub fn draw(&self, dots: &[PlacedDot<'_>], frame: &Frame<'_>, nodes: &mut Vec<Node>) {
        match (self.shape, self.style, dots) {
            (.., []) => {}
            (Shape::Bars, ..) => self.draw_bars(dots, frame, nodes),
            (Shape::Steps, ..) => self.draw_steps(dots, frame, nodes),
            (Shape::Lone, Style::Ours(number), [dot]) => {
                let colour = self.style.colour();
                let radius = LONE_RADIUS_EM * frame.font_size;
                let marker = Node::marker(Marker::of_series(number), dot.position, radius);
                nodes.push(Node::line(&dot.interval(frame), colour, INTERVAL_WIDTH));
                let hollow = marker.fill(Colour::Background).stroke(colour, LONE_OUTLINE_WIDTH);
                nodes.push(hollow.of_result());
            }
            _ => {
                self.draw_line(dots, frame, nodes);
                self.draw_markers(dots, frame, nodes);
            }
        }
    }

    /// Draws the line through the dots and, for this run, the band through their intervals.
    fn draw_line(&self, dots: &[PlacedDot<'_>], frame: &Frame<'_>, nodes: &mut Vec<Node>) {
        let rates_by_x: Vec<(f64, Estimate)> = match dots {
            [only] if only.dot.tick.is_none() => {
                vec![(frame.x_axis.left, only.dot.rate), (frame.x_axis.right, only.dot.rate)]
            }
            _ if frame.x_axis.is_numeric() => {
                dots.iter().map(|placed| (placed.position.x, placed.dot.rate)).collect()
            }
            // Nothing lies between two names, so their dots are not joined.
            _ => return,
        };
        if self.style.is_this_run() {
            let upper_edge = rates_by_x.iter().map(|&(x, rate)| frame.position(x, rate.high));
            let lower_edge = rates_by_x.iter().map(|&(x, rate)| frame.position(x, rate.low));
            let outline: Vec<Position> = upper_edge.chain(lower_edge.rev()).collect();
            nodes.push(Node::area(&outline, self.style.colour()).opacity(BAND_OPACITY));
        }
        let path: Vec<Position> =
            rates_by_x.iter().map(|&(x, rate)| frame.position(x, rate.value)).collect();
        if let Some(line) = self.style.line(&path) {
            nodes.push(line);
        }
    }

    /// Draws each dot's interval and marker. A curve has only the marker of its last dot.
    fn draw_markers(&self, dots: &[PlacedDot<'_>], frame: &Frame<'_>, nodes: &mut Vec<Node>) {
        let is_curve = self.shape == Shape::Curve;
        let first_marked = if is_curve { dots.len().saturating_sub(1) } else { 0 };
        let radius = (RADIUS_PER_COLUMN * frame.x_axis.column_width())
            .clamp(SMALLEST_RADIUS, LARGEST_RADIUS_EM * frame.font_size);
        let marked = &dots[first_marked..];
        let ends: Vec<[Position; 2]> = marked.iter().map(|dot| dot.interval(frame)).collect();
        let intervals = |width| Node::segments(&ends, self.style.colour(), width);
        if self.style == Style::Published {
            let width = PUBLISHED_INTERVAL_RADII * radius;
            nodes.push(intervals(width).opacity(PUBLISHED_INTERVAL_OPACITY));
        } else if self.style != Style::Previous && !is_curve {
            nodes.push(intervals(INTERVAL_WIDTH));
        }
        for dot in marked {
            let marker = self.style.marker(dot.position, radius);
            nodes.push(if self.style.is_this_run() { marker.of_result() } else { marker });
        }
    }

    fn draw_bars(&self, dots: &[PlacedDot<'_>], frame: &Frame<'_>, nodes: &mut Vec<Node>) {
        let Some(bin_width) = bin_width(dots) else { return };
        for dot in dots {
            let column = Rect::around(dot.position, (bin_width - BAR_GAP).max(0.0) / 2.0, 0.0);
            let bar = Node::rectangle(Rect { bottom: frame.bottom, ..column });
            nodes.push(bar.fill(self.style.colour()).opacity(BAR_OPACITY).of_result());
        }
    }

    fn draw_steps(&self, dots: &[PlacedDot<'_>], frame: &Frame<'_>, nodes: &mut Vec<Node>) {
        let Some(bin_width) = bin_width(dots) else { return };
        let mut path = Vec::new();
        for dot in dots {
            let Position { x, y } = dot.position;
            path.push(Position::new((x - bin_width / 2.0).max(frame.x_axis.left), y));
            path.push(Position::new((x + bin_width / 2.0).min(frame.x_axis.right), y));
        }
        nodes.push(Node::line(&path, self.style.colour(), OUTLINE_WIDTH));
    }
}

/// The width of a histogram's bins, if it has at least two.
pub fn bin_width(dots: &[PlacedDot<'_>]) -> Option<f64> {
    let [first, second, ..] = dots else { return None };
    Some(second.position.x - first.position.x)
}
