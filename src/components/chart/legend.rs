//! Naming the traces: beside their lines where there is room, and otherwise on top.

use ordered_float::OrderedFloat;

use super::frame::Frame;
use super::geometry::Position;
use super::labels::{MIDDLE_TO_BASELINE_EM, shorten, text_width, wrap};
use super::node::Node;
use super::placement::{Block, stack};
use super::style::Style;
use super::trace::Trace;

/// The distance from the start of an entry to the centre of its marker.
const MARKER_INDENT_EM: f64 = 0.5;
/// The radius of an entry's marker.
const MARKER_RADIUS_EM: f64 = 0.3;
/// The distance from the start of an entry to its name.
const NAME_INDENT_EM: f64 = 1.3;
/// The distance between the lines of a name.
const LINE_HEIGHT_EM: f64 = 1.15;

/// The most names that a legend on top holds. The table and the tooltips have the rest.
const MOST_NAMES: usize = 12;
/// The y of the first row of a legend on top.
const FIRST_ROW_EM: f64 = 2.6;
/// The distance between its rows.
const ROW_HEIGHT_EM: f64 = 1.5;
/// The space between two entries in a row.
const ENTRY_GAP_EM: f64 = 0.6;
/// A name in a row is cut to this much less than the chart's width.
const ROW_PADDING_EM: f64 = 1.5;

/// The most lines of a name beside the frame.
const MOST_LINES: usize = 3;
/// Such a name is wrapped to this much less than the width of the margin.
const SIDE_PADDING_EM: f64 = 1.1;
/// The space between the frame and an entry beside it, and between two such entries.
const SIDE_GAP_EM: f64 = 0.3;
/// The distance from the top of such an entry to the level of its marker.
const TOP_TO_MARKER_EM: f64 = 0.7;
/// The distance from the top of such an entry to its first line.
const TOP_TO_BASELINE_EM: f64 = 1.05;

/// Where a trace's name comes in a legend on top.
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

/// Draws the names in rows under the chart's heading, and gives the y of the last row.
pub fn draw_on_top(traces: &[&Trace], width: f64, font_size: f64, nodes: &mut Vec<Node>) -> f64 {
    let mut in_order = traces.to_vec();
    in_order.sort_by_cached_key(|trace| LegendOrder::of(trace));
    let mut start = Position::new(0.0, FIRST_ROW_EM * font_size);
    for trace in in_order.into_iter().take(MOST_NAMES) {
        let name = shorten(&trace.name, font_size, width - ROW_PADDING_EM * font_size);
        let entry_width = text_width(&name, font_size) + NAME_INDENT_EM * font_size;
        if start.x + entry_width > width {
            start = Position::new(0.0, start.y + ROW_HEIGHT_EM * font_size);
        }
        draw_entry(trace.style, &[name], start, font_size, nodes);
        start.x += entry_width + ENTRY_GAP_EM * font_size;
    }
    start.y
}

/// The right end of a trace.
pub struct TraceEnd<'a> {
    /// The trace.
    pub trace: &'a Trace,
    /// The y of its last dot.
    pub y: f64,
}

/// Draws each name to the right of the frame, as nearly level with its trace's end as it can be.
pub fn draw_beside(
    mut ends: Vec<TraceEnd<'_>>,
    frame: &Frame<'_>,
    width: f64,
    nodes: &mut Vec<Node>,
) {
    let font_size = frame.font_size - 1.0;
    ends.sort_by_cached_key(|end| OrderedFloat(end.y));
    let room = width - frame.right - SIDE_PADDING_EM * font_size;
    let names: Vec<Vec<String>> =
        ends.iter().map(|end| wrap(&end.trace.name, font_size, room, MOST_LINES)).collect();
    let mut blocks = Vec::new();
    for (end, lines) in ends.iter().zip(&names) {
        blocks.push(Block {
            wanted_top: end.y - TOP_TO_MARKER_EM * font_size,
            height: (SIDE_GAP_EM + LINE_HEIGHT_EM * lines.len() as f64) * font_size,
        });
    }
    let tops = stack(&blocks, frame.top - font_size..frame.bottom + font_size);

    let x = frame.right + SIDE_GAP_EM * font_size;
    for ((end, lines), top) in ends.iter().zip(&names).zip(tops) {
        let start = Position::new(x, top + TOP_TO_BASELINE_EM * font_size);
        draw_entry(end.trace.style, lines, start, font_size, nodes);
    }
}

/// Draws a trace's marker, followed by the `lines` of its name.
fn draw_entry(
    style: Style,
    lines: &[String],
    start: Position,
    font_size: f64,
    nodes: &mut Vec<Node>,
) {
    let marker_centre = Position {
        x: start.x + MARKER_INDENT_EM * font_size,
        y: start.y - MIDDLE_TO_BASELINE_EM * font_size,
    };
    nodes.push(style.marker(marker_centre, MARKER_RADIUS_EM * font_size));
    for (index, line) in lines.iter().enumerate() {
        let anchor = Position {
            x: start.x + NAME_INDENT_EM * font_size,
            y: start.y + LINE_HEIGHT_EM * font_size * index as f64,
        };
        nodes.push(Node::text(anchor, line, font_size).fill(style.colour()));
    }
}
