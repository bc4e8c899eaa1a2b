//! The area that holds a chart's data, with its scales, grid and axes.

use std::ops::RangeInclusive;

use ordered_float::OrderedFloat;
use turncoat_lab::{Layout, Tick};

use super::geometry::Position;
use super::labels::{MIDDLE_TO_BASELINE_EM, shorten, text_width, wrap};
use super::node::{Colour, Node};

/// The y axis spans at least this many percentage points, so that noise doesn't look like a cliff.
const LEAST_SPAN: f64 = 10.0;
/// The y axis reaches at least this many percentage points beyond the rates.
const LEAST_PADDING: f64 = 1.0;
/// The steps between the grid's lines, in percentage points. The first that suits is taken.
const GRID_STEPS: [f64; 5] = [2.0, 5.0, 10.0, 20.0, 50.0];
/// The step for a span that none of the others suits.
const WIDEST_GRID_STEP: f64 = 200.0;
/// A step suits if the span holds no more of it than this.
const MOST_GRID_STEPS: f64 = 6.5;
/// The width of the grid's lines.
const GRID_LINE_WIDTH: f64 = 1.0;
/// The space between the y axis's labels and the frame.
const Y_LABEL_GAP: f64 = 8.0;

/// A numeric x axis starts and ends this far inside the frame.
pub const X_INSET_EM: f64 = 1.5;
/// A number is drawn if its share of the x axis is in this range, which allows for rounding.
const VISIBLE_SHARES: RangeInclusive<f64> = -0.011..=1.011;

/// An upright name on the x axis is wrapped to this much less than its column's width.
const COLUMN_PADDING: f64 = 4.0;
/// The most lines of an upright label.
const MOST_LABEL_LINES: usize = 2;
/// The least space between two upright names. Two numbers need a whole font size.
const NAME_GAP: f64 = 2.0;
/// The distance from the frame down to the first line of an upright label.
const FIRST_LINE_EM: f64 = 1.5;
/// The distance between the lines of an upright label.
const LINE_HEIGHT_EM: f64 = 1.2;

/// The angle of a slanted label, in degrees clockwise.
const SLANT_DEGREES: i32 = -55;
/// The least distance between two slanted labels.
const SLANTED_SPACING_EM: f64 = 1.4;
/// The greatest length of a slanted label.
const SLANTED_LENGTH_EM: f64 = 7.5;
/// A slanted label ends this far to the right of its tick.
const SLANTED_SHIFT: f64 = 4.0;

/// The x axis's title may shrink to this size to fit.
const SMALLEST_TITLE_EM: f64 = 0.75;
/// The distance from the x axis's title down to the chart's edge.
const TITLE_MARGIN_EM: f64 = 0.4;

/// A y axis, in whole percent.
#[derive(Clone, Copy)]
pub struct YAxis {
    /// The percentage at the bottom.
    lowest: i32,
    /// The percentage at the top.
    highest: i32,
    /// The percentage points from one line of the grid to the next.
    step: i32,
}

impl YAxis {
    /// The axis from 0% to 100%.
    pub const FULL: Self = Self { lowest: 0, highest: 100, step: 20 };

    /// An axis with round ends that holds all of `rates`.
    pub fn holding(rates: impl Iterator<Item = f64>) -> Self {
        let mut least = 100.0_f64;
        let mut greatest = 0.0_f64;
        for rate in rates {
            least = least.min(rate * 100.0);
            greatest = greatest.max(rate * 100.0);
        }
        if least > greatest {
            // There are no rates yet.
            return Self::FULL;
        }

        let padding = ((LEAST_SPAN - (greatest - least)) / 2.0).max(LEAST_PADDING);
        // Only an accuracy can be below zero.
        let low = if least < 0.0 { least } else { (least - padding).max(0.0) };
        let high = (greatest + padding).min(100.0);
        let suits = |step: &f64| (high - low) / step <= MOST_GRID_STEPS;
        let step = GRID_STEPS.into_iter().find(suits).unwrap_or(WIDEST_GRID_STEP);
        Self {
            lowest: ((low / step).floor() * step) as i32,
            highest: ((high / step).ceil() * step) as i32,
            step: step as i32,
        }
    }
}

/// The rectangle that holds a chart's data, and the scales that place the data in it.
pub struct Frame<'a> {
    /// The x axis's title and ticks.
    pub layout: &'a Layout,
    /// The y axis's range.
    pub y_axis: YAxis,
    /// The size of the chart's text.
    pub font_size: f64,
    /// Whether the labels of the x axis are slanted.
    pub has_slanted_labels: bool,
    /// The x of the left edge.
    pub left: f64,
    /// The x of the right edge.
    pub right: f64,
    /// The y of the top edge.
    pub top: f64,
    /// The y of the bottom edge.
    pub bottom: f64,
}

/// A label of the x axis.
struct XLabel<'a> {
    /// Where the label's tick lies.
    x: f64,
    /// The label's words.
    text: &'a str,
}

/// Whether the names along an x axis of this width are too crowded to stand upright.
pub fn needs_slanted_labels(layout: &Layout, axis_width: f64, font_size: f64) -> bool {
    let room = axis_width / layout.ticks.len() as f64 - COLUMN_PADDING;
    let is_cut =
        |tick: &Tick| wrap(&tick.label, font_size, room, MOST_LABEL_LINES).concat().contains('…');
    !layout.is_numeric() && layout.ticks.iter().any(is_cut)
}

impl Frame<'_> {
    /// Where `rate` lies. A rate beyond the y axis lies at its end.
    pub fn y(&self, rate: f64) -> f64 {
        let lowest = f64::from(self.y_axis.lowest);
        let highest = f64::from(self.y_axis.highest);
        let share = ((rate * 100.0 - lowest) / (highest - lowest)).clamp(0.0, 1.0);
        self.bottom - share * (self.bottom - self.top)
    }

    /// The place of `rate` above `x`.
    pub fn position(&self, x: f64, rate: f64) -> Position {
        Position::new(x, self.y(rate))
    }

    /// The width that each tick has to itself.
    pub fn column_width(&self) -> f64 {
        (self.right - self.left) / self.layout.ticks.len() as f64
    }

    /// Where `tick` lies, if it is on this axis. A tick from another run may not be.
    pub fn x(&self, tick: &Tick) -> Option<f64> {
        let ticks = &self.layout.ticks;
        if !self.layout.is_numeric() {
            let column = ticks.iter().position(|own| own == tick)?;
            return Some(self.left + (column as f64 + 0.5) * self.column_width());
        }
        let numbers = ticks.iter().filter_map(|tick| tick.number);
        let least = numbers.clone().fold(f64::MAX, f64::min);
        let greatest = numbers.fold(f64::MIN, f64::max);
        let share = (tick.number? - least) / (greatest - least);
        if !VISIBLE_SHARES.contains(&share) {
            return None;
        }
        let inset = X_INSET_EM * self.font_size;
        Some(self.left + inset + share * (self.right - self.left - 2.0 * inset))
    }

    /// Draws the grid's lines, each with its percentage.
    pub fn draw_y_axis(&self, nodes: &mut Vec<Node>) {
        let YAxis { lowest, highest, step } = self.y_axis;
        for percent in (lowest..=highest).step_by(step as usize) {
            let y = self.y(f64::from(percent) / 100.0);
            let ends = [Position::new(self.left, y), Position::new(self.right, y)];
            nodes.push(Node::line(&ends, Colour::Grid, GRID_LINE_WIDTH));

            let anchor =
                Position::new(self.left - Y_LABEL_GAP, y + MIDDLE_TO_BASELINE_EM * self.font_size);
            let label = format!("{percent}%").replace('-', "−");
            nodes.push(
                Node::text(anchor, &label, self.font_size).right_aligned().fill(Colour::Muted),
            );
        }
    }

    /// Draws the labels and the title of the x axis. A label that would overlap another is skipped.
    pub fn draw_x_axis(&self, chart_height: f64, nodes: &mut Vec<Node>) {
        let ticks = self.layout.ticks.iter();
        let mut labels: Vec<XLabel<'_>> =
            ticks.filter_map(|tick| Some(XLabel { x: self.x(tick)?, text: &tick.label })).collect();
        labels.sort_by_cached_key(|label| OrderedFloat(label.x));
        if self.has_slanted_labels {
            self.draw_slanted_labels(&labels, nodes);
        } else {
            self.draw_upright_labels(&labels, nodes);
        }
        nodes.push(self.x_title(chart_height));
    }

    fn draw_slanted_labels(&self, labels: &[XLabel<'_>], nodes: &mut Vec<Node>) {
        let font_size = self.font_size;
        let mut free_from = f64::MIN;
        for label in labels {
            if label.x >= free_from {
                free_from = label.x + SLANTED_SPACING_EM * font_size;
                let text = shorten(label.text, font_size, SLANTED_LENGTH_EM * font_size);
                let x = (label.x + SLANTED_SHIFT).round();
                let y = (self.bottom + font_size).round();
                let transform = format!("translate({x} {y}) rotate({SLANT_DEGREES})");
                let node = Node::text(Position::ORIGIN, &text, font_size)
                    .attribute("transform", &transform)
                    .right_aligned()
                    .fill(Colour::Muted);
                nodes.push(node);
            }
        }
    }

    fn draw_upright_labels(&self, labels: &[XLabel<'_>], nodes: &mut Vec<Node>) {
        let font_size = self.font_size;
        let is_numeric = self.layout.is_numeric();
        let room = if is_numeric { f64::MAX } else { self.column_width() - COLUMN_PADDING };
        let gap = if is_numeric { font_size } else { NAME_GAP };
        let mut free_from = f64::MIN;
        for label in labels {
            let lines = wrap(label.text, font_size, room, MOST_LABEL_LINES);
            let width = lines.iter().map(|line| text_width(line, font_size)).fold(0.0, f64::max);
            if label.x - width / 2.0 >= free_from {
                free_from = label.x + width / 2.0 + gap;
                for (index, line) in lines.iter().enumerate() {
                    let drop = (FIRST_LINE_EM + LINE_HEIGHT_EM * index as f64) * font_size;
                    let anchor = Position::new(label.x, self.bottom + drop);
                    nodes.push(Node::text(anchor, line, font_size).centred().fill(Colour::Muted));
                }
            }
        }
    }

    /// The title of the x axis. On a phone, a long title shrinks before it loses its end.
    fn x_title(&self, chart_height: f64) -> Node {
        let title = &self.layout.x_title;
        let scale = (self.right / text_width(title, self.font_size)).clamp(SMALLEST_TITLE_EM, 1.0);
        let font_size = self.font_size * scale;
        // The extra pixel keeps rounding from cutting a title that was scaled to fit exactly.
        let text = shorten(title, font_size, self.right + 1.0);
        let middle = (self.left + self.right) / 2.0;
        let x = middle.min(self.right - text_width(&text, font_size) / 2.0);
        let y = chart_height - TITLE_MARGIN_EM * self.font_size;
        Node::text(Position::new(x, y), &text, font_size).centred().emphasised()
    }
}
