//! Naming the traces: beside their lines where there is room, and otherwise on top.

use super::frame::Frame;
use super::labels::{spread, width, wrap};
use super::node::Node;
use super::trace::{Style, Trace};

/// The most names that a legend holds; the table and the tooltips have the rest.
const MOST_NAMES: usize = 12;

fn name(trace: &Trace, (x, y): (f64, f64), lines: &[String], font: f64, nodes: &mut Vec<Node>) {
    nodes.push(trace.style.marker((x + 0.5 * font, y - 0.35 * font), 0.3 * font));
    for (line, text) in (0..).zip(lines) {
        nodes.push(
            Node::text(x + 1.3 * font, y + 1.15 * font * f64::from(line), text, font)
                .fill(trace.style.ink()),
        );
    }
}

/// Where a trace's name comes in the legend.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum LegendOrder {
    /// Our own series come first, by number.
    Ours(usize),
    /// The baselines follow, by number.
    Baseline(usize),
    /// The rest keep their order.
    Other,
}

impl LegendOrder {
    fn of(trace: &Trace) -> Self {
        match trace.style {
            Style::Ours(number) => Self::Ours(number),
            Style::Baseline(number) => Self::Baseline(number),
            _ => Self::Other,
        }
    }
}

/// Names in rows under the y axis's title. Returns the last row's baseline.
pub fn on_top(named: &[&Trace], room: f64, font: f64, nodes: &mut Vec<Node>) -> f64 {
    let mut named = named.to_vec();
    named.sort_by_key(|trace| LegendOrder::of(trace));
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
pub fn beside(
    mut ends: Vec<(&Trace, f64)>,
    frame: &Frame<'_>,
    full_width: f64,
    nodes: &mut Vec<Node>,
) {
    let font = frame.font - 1.0;
    ends.sort_by(|(_, upper), (_, lower)| upper.total_cmp(lower));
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
