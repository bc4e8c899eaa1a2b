//! Laying traces out in a box of a given width.

use turncoat_core::stats::Estimate;
use turncoat_lab::{Layout, Tick, words};

use super::frame::{Frame, must_slant, y_axis};
use super::labels::{self, Crowd, wrap};
use super::legend;
use super::node::{Ink, Node};
use super::trace::{Dot, Shape, Style, Trace};

/// Narrower than this, names go in a legend on top rather than beside the lines.
const NARROW: f64 = 560.0;

/// What to draw.
#[derive(Default)]
pub struct Figure {
    pub title: String,
    pub layout: Layout,
    /// From back to front.
    pub traces: Vec<Trace>,
    /// A place on the x axis to mark, and its name.
    pub rule: Option<(Tick, String)>,
}

pub struct Plot {
    pub title: String,
    pub width: f64,
    pub height: f64,
    pub nodes: Vec<Node>,
    /// Where each of our points is, to hover or focus.
    pub spots: Vec<Spot>,
}

impl Plot {
    pub fn html(&self) -> yew::Html {
        yew::html! { <g>{ for self.nodes.iter().map(Node::html) }</g> }
    }
}

pub struct Spot {
    pub x: f64,
    pub y: f64,
    pub notes: Vec<String>,
}

pub fn font_for(width: f64) -> f64 {
    (11.0 + width / 210.0).clamp(13.0, 18.0).round()
}

pub fn heading(title: &str, font: f64, width: f64) -> Node {
    Node::text(0.0, font, &wrap(title, font, width, 1).concat(), font)
        .set("font-weight", "600")
        .fill(Ink::Strong)
}

pub fn draw(Figure { title, layout, traces, rule }: &Figure, width: f64) -> Plot {
    let font = font_for(width);
    let named: Vec<&Trace> = traces.iter().rev().filter(|trace| trace.is_listed()).collect();
    let beside = width >= NARROW
        && layout.is_numeric()
        && (1..=8).contains(&named.len())
        && rule.is_none()
        && traces.iter().all(|trace| trace.shape != Shape::Bars);

    let mut nodes = vec![heading(title, font, width)];
    let top = if beside { font } else { legend::on_top(&named, width, font, &mut nodes) }
        + if rule.is_some() { 2.2 } else { 1.6 } * font;
    let slanted = must_slant(layout, width - 3.2 * font - 2.0, font);
    let extra = if slanted { 4.0 * font } else { 0.0 };
    let height = (top + (width * 0.47).clamp(270.0, 520.0) + extra).round();
    let below = 2.2
        + if layout.is_numeric() { 0.0 } else { 1.2 }
        + if layout.x_title.is_empty() { 0.0 } else { 1.4 };
    let frame = Frame {
        layout,
        font,
        slanted,
        left: 3.2 * font,
        right: width - if beside { 8.4 * font } else { 2.0 },
        top,
        bottom: height - below * font - extra,
        percents: y_axis(
            traces
                .iter()
                .flat_map(|trace| trace.dots.iter().flat_map(|dot| reach(trace, dot.rate))),
        ),
    };
    frame.draw_y_axis(&mut nodes);
    frame.draw_x_axis(height, &mut nodes);

    // With no line to follow, traces stand side by side.
    let has_column = |trace: &Trace| !trace.is_level() && !trace.shares_column;
    let abreast = traces.iter().filter(|trace| has_column(trace)).count() as f64;
    let gap =
        if layout.is_numeric() { 0.0 } else { (frame.slot() / (abreast + 1.0)).min(1.5 * font) };
    let ours = |trace: &Trace| trace.style.is_ours();
    let alone = traces.iter().filter(|trace| ours(trace) && !trace.is_level()).count() == 1;
    let (mut spots, mut ends, mut values, mut shift) =
        (Vec::new(), Vec::new(), Vec::new(), -gap * (abreast - 1.0) / 2.0);
    let (mut crowd, mut lone) = (Crowd::default(), Vec::new());
    for trace in traces {
        let placed = trace.draw(&frame, shift, &mut nodes);
        let course: Vec<(f64, f64)> =
            placed.iter().map(|&(x, dot)| (x, frame.y(dot.rate.value))).collect();
        crowd.add(&course);
        lone.extend(course.first().filter(|_| trace.shape == Shape::Lone).map(|&at| (trace, at)));
        shift += if has_column(trace) { gap } else { 0.0 };
        ends.extend(
            placed
                .last()
                .filter(|_| trace.is_listed())
                .map(|(_, dot)| (trace, frame.y(dot.rate.value))),
        );
        for (x, dot) in placed.into_iter().filter(|_| ours(trace)) {
            spots.push(Spot { x, y: frame.y(dot.rate.value), notes: dot.notes.clone() });
            if alone && trace.shape == Shape::Dots && !trace.is_level() && frame.slot() > 3.6 * font
            {
                values.push(value_label(x, dot, traces, &frame).fill(trace.style.ink()));
            }
        }
    }
    nodes.extend(values);
    for (trace, at) in lone {
        let name = wrap(&trace.name, font - 1.0, 9.0 * font, 1).concat();
        let (x, y) =
            crowd.find_room(at, (labels::width(&name, font - 1.0), font), frame.left..width);
        nodes.push(halo(Node::text(x, y, &name, font - 1.0)).fill(trace.style.ink()));
    }
    if let Some((x, name)) = rule.as_ref().and_then(|(tick, name)| Some((frame.x(tick)?, name))) {
        nodes.push(
            Node::line(&[(x, top), (x, frame.bottom)], Ink::Strong, 1.6)
                .set("stroke-dasharray", "6 5"),
        );
        let label = Node::text(x.min(width - 4.0 * font), top - 0.4 * font, name, font);
        nodes.push(label.set("text-anchor", "middle").set("font-weight", "600").fill(Ink::Strong));
    }
    if beside {
        legend::beside(ends, &frame, width, &mut nodes);
    }
    Plot { title: title.clone(), width, height, nodes, spots }
}

/// Wide early intervals would make the y axis lurch, so they count only up to a point.
fn reach(trace: &Trace, rate: Estimate) -> [f64; 2] {
    let most = if trace.shape == Shape::Curve { 0.02 } else { 0.06 };
    [rate.low.max(rate.value - most), rate.high.min(rate.value + most)]
}

/// The win rate, written above its point and clear of the paper's.
fn value_label(x: f64, dot: &Dot, traces: &[Trace], frame: &Frame<'_>) -> Node {
    let papers =
        traces.iter().filter(|trace| trace.style == Style::Paper).flat_map(|trace| &trace.dots);
    let near = papers.filter(|paper| {
        paper.tick == dot.tick
            && frame.y(paper.rate.high) > frame.y(dot.rate.high) - 2.0 * frame.font
    });
    let high = near.fold(dot.rate.high, |high, paper| high.max(paper.rate.high));
    let y = frame.y(high).min(frame.y(dot.rate.value) - 0.5 * frame.font) - 0.5 * frame.font;
    let label =
        Node::text(x, y, &words::percent(dot.rate.value), frame.font).set("text-anchor", "middle");
    halo(label)
}

/// Bold, and legible across a line.
fn halo(label: Node) -> Node {
    label.set("font-weight", "700").stroke(Ink::Ground, 4.0).set("paint-order", "stroke")
}
