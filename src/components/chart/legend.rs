//! Naming the traces: beside their lines where there is room, and otherwise on top.

use ordered_float::OrderedFloat;
use turncoat_core::text;

use super::font::{Font, is_cut};
use super::frame::Frame;
use super::geometry::Position;
use super::label::{Align, LINE_HEIGHT_EM, Label, MIDDLE_TO_BASELINE_EM};
use super::node::Colour;
use super::placement::{Block, stack};
use super::plot::Plot;
use super::style::Style;
use super::trace::Trace;

/// The distance from the start of an entry to the centre of its marker.
const MARKER_INDENT_EM: f64 = 0.5;
/// The radius of an entry's marker.
const MARKER_RADIUS_EM: f64 = 0.3;
/// The distance from the start of an entry to its name.
const NAME_INDENT_EM: f64 = 1.3;

/// The most names that a legend on top holds. The table and the tooltips have the rest.
const MOST_NAMES: usize = 12;
/// Its names are cut short if they would otherwise take more rows than this.
const MOST_ROWS: usize = 7;
/// The shares of the chart's width that an entry may take. The first that suits is used.
const ENTRY_SHARES: [f64; 3] = [1.0, 1.0 / 2.0, 1.0 / 3.0];
/// However many rows they take, names are not cut shorter than this.
const LEAST_NAME_WIDTH_EM: f64 = 9.0;
/// The distance between its rows.
const ROW_HEIGHT_EM: f64 = 1.5;
/// The space between two entries in a row.
const ENTRY_GAP_EM: f64 = 0.6;

/// The most lines of a name beside the frame.
const MOST_LINES: usize = 3;
/// The width of the margin that holds such names.
pub const SIDE_MARGIN_EM: f64 = 8.8;
/// The size of such a name.
const SIDE_SIZE_EM: f64 = 0.93;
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

/// An entry of a legend on top, at its place.
struct RowEntry {
    /// The style of its marker. The entry that counts the names left out has none.
    style: Option<Style>,
    name: String,
    x: f64,
    row: usize,
}

/// Draws the names in rows under all that `plot` has so far.
pub fn draw_on_top(traces: &[&Trace], font_size: f64, plot: &mut Plot) {
    let font = Font::regular(font_size);
    let mut in_order = traces.to_vec();
    in_order.sort_by_cached_key(|trace| LegendOrder::of(trace));
    let mut entries = Vec::new();
    for share in ENTRY_SHARES {
        entries = in_rows(&in_order, font, plot.width, share);
        if entries.last().is_none_or(|last| last.row < MOST_ROWS) {
            break;
        }
    }

    let top = plot.height;
    for RowEntry { style, name, x, row } in entries {
        plot.height = top + ROW_HEIGHT_EM * font_size * (row + 1) as f64;
        let start = Position::new(x, plot.height - (LINE_HEIGHT_EM - 1.0) * font_size);
        match style {
            Some(style) => draw_entry(style, &[name], start, font, plot),
            None => plot.labels.push(Label::new(start, &name, font, Colour::Muted)),
        }
    }
}

/// Sets the names in rows of this `width`, of which no entry takes more than a `share`.
fn in_rows(traces: &[&Trace], font: Font, width: f64, share: f64) -> Vec<RowEntry> {
    let padding = (NAME_INDENT_EM + ENTRY_GAP_EM) * font.size;
    let room = (share * width - padding).floor().max(LEAST_NAME_WIDTH_EM * font.size);
    let entry = |style, name| RowEntry { style, name, x: 0.0, row: 0 };
    let names = traces.iter().map(|trace| trace.name.as_str());
    let named = traces.iter().take(MOST_NAMES);
    let mut entries: Vec<RowEntry> = named
        .map(|trace| entry(Some(trace.style), font.shorten_among(&trace.name, names.clone(), room)))
        .collect();
    if traces.len() > MOST_NAMES {
        entries.push(entry(None, text!("and {count} more", count = traces.len() - MOST_NAMES)));
    }

    let mut x = 0.0;
    let mut row = 0;
    for entry in &mut entries {
        let entry_width = font.width(&entry.name) + padding;
        if x > 0.0 && x + entry_width > width {
            x = 0.0;
            row += 1;
        }
        entry.x = x;
        entry.row = row;
        x += entry_width;
    }
    entries
}

/// The right end of a trace.
pub struct TraceEnd<'a> {
    /// The trace.
    pub trace: &'a Trace,
    /// The y of its last dot.
    pub y: f64,
}

/// Whether every name fits whole beside a frame of this `height`.
pub fn fits_beside(traces: &[&Trace], font_size: f64, height: f64) -> bool {
    let mut needed = 0.0;
    for trace in traces {
        let lines = lines_beside(trace, font_size);
        needed += height_beside(&lines, font_size);
        if needed > height || is_cut(&lines) {
            return false;
        }
    }
    true
}

fn font_beside(font_size: f64) -> Font {
    Font::regular(SIDE_SIZE_EM * font_size)
}

fn lines_beside(trace: &Trace, font_size: f64) -> Vec<String> {
    let font = font_beside(font_size);
    let room = SIDE_MARGIN_EM * font_size - (SIDE_GAP_EM + NAME_INDENT_EM) * font.size;
    font.wrap(&trace.name, room, MOST_LINES)
}

fn height_beside(lines: &[String], font_size: f64) -> f64 {
    (SIDE_GAP_EM + LINE_HEIGHT_EM * lines.len() as f64) * font_beside(font_size).size
}

/// Draws each name to the right of the frame, as nearly level with its trace's end as it can be.
pub fn draw_beside(mut ends: Vec<TraceEnd<'_>>, frame: &Frame<'_>, plot: &mut Plot) {
    let font = font_beside(frame.font_size);
    ends.sort_by_cached_key(|end| OrderedFloat(end.y));
    let names: Vec<Vec<String>> =
        ends.iter().map(|end| lines_beside(end.trace, frame.font_size)).collect();
    let mut blocks = Vec::new();
    for (end, lines) in ends.iter().zip(&names) {
        blocks.push(Block {
            wanted_top: end.y - TOP_TO_MARKER_EM * font.size,
            height: height_beside(lines, frame.font_size),
        });
    }
    let overhang = TOP_TO_MARKER_EM * font.size;
    let tops = stack(&blocks, frame.top - overhang..frame.bottom + overhang);

    let x = frame.x_axis.right + SIDE_GAP_EM * font.size;
    for ((end, lines), top) in ends.iter().zip(&names).zip(tops) {
        let start = Position::new(x, top + TOP_TO_BASELINE_EM * font.size);
        draw_entry(end.trace.style, lines, start, font, plot);
    }
}

/// Draws a trace's marker, followed by the `lines` of its name.
fn draw_entry(style: Style, lines: &[String], start: Position, font: Font, plot: &mut Plot) {
    let marker_centre = Position {
        x: start.x + MARKER_INDENT_EM * font.size,
        y: start.y - MIDDLE_TO_BASELINE_EM * font.size,
    };
    plot.nodes.push(style.marker(marker_centre, MARKER_RADIUS_EM * font.size));
    let anchor = Position::new(start.x + NAME_INDENT_EM * font.size, start.y);
    plot.write_lines(lines, anchor, font, style.colour(), Align::Start);
}
