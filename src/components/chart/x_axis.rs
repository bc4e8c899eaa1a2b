//! The x axis: where each tick lies, and how the ticks' labels fit under the frame.

use std::ops::RangeInclusive;

use ordered_float::OrderedFloat;
use turncoat_lab::{Layout, Tick};

use super::font::{Font, is_cut};
use super::geometry::Position;
use super::label::{Align, LINE_HEIGHT_EM, Label, SLANT_DEGREES};
use super::node::Colour;
use super::plot::{Plot, Room};

/// A numeric axis starts and ends this far inside the frame.
pub const X_INSET_EM: f64 = 1.5;
/// A number is drawn if its share of the axis is in this range, which allows for rounding.
const VISIBLE_SHARES: RangeInclusive<f64> = -0.011..=1.011;

/// The least space between two upright names.
const NAME_GAP_EM: f64 = 0.4;
/// The most lines of an upright name.
const MOST_NAME_LINES: usize = 3;
/// In a column this wide, a name that is cut short says more than a slanted one would.
const ROOMY_COLUMN_EM: f64 = 6.0;
/// The distance from the frame down to the first line of an upright label.
const FIRST_LINE_EM: f64 = 1.5;
/// The space under the last line of the labels.
const LABEL_MARGIN_EM: f64 = 0.6;

/// The least distance between two slanted labels.
const SLANTED_SPACING_EM: f64 = 1.4;
/// The greatest length of a slanted label.
const SLANTED_LENGTH_EM: f64 = 8.5;
/// A slanted label ends this far to the right of its tick.
const SLANTED_SHIFT_EM: f64 = 0.3;
/// A slanted label ends this far below the frame.
const SLANTED_DROP_EM: f64 = 1.0;

/// The most lines of the axis's title.
const MOST_TITLE_LINES: usize = 2;

/// An x axis whose labels have been fitted to its width.
pub struct XAxis<'a> {
    /// The axis's title and ticks.
    layout: &'a Layout,
    /// The numbers at the two ends, if the axis is a scale.
    numbers: Option<RangeInclusive<f64>>,
    /// The x of the frame's left edge.
    pub left: f64,
    /// The x of the frame's right edge.
    pub right: f64,
    /// The whole chart's room.
    room: Room,
    /// The labels that are shown, placed as if the frame's bottom edge were at y = 0.
    labels: Vec<Label>,
    /// The height that the labels and the title take.
    pub height: f64,
}

/// A tick's label, before it is fitted.
struct TickLabel<'a> {
    /// Where the tick lies.
    x: f64,
    text: &'a str,
}

impl<'a> XAxis<'a> {
    /// Lays an axis out from `left` to `right`. A label that would overlap another is left out.
    pub fn new(layout: &'a Layout, left: f64, right: f64, room: Room) -> Self {
        let numbers = layout.is_numeric().then(|| {
            let all = layout.ticks.iter().filter_map(|tick| tick.number);
            all.clone().fold(f64::MAX, f64::min)..=all.fold(f64::MIN, f64::max)
        });
        let mut axis = Self { layout, numbers, left, right, room, labels: Vec::new(), height: 0.0 };
        let ticks = axis.tick_labels();
        axis.height = FIRST_LINE_EM * room.font_size;
        if axis.is_numeric() {
            axis.add_numbers(&ticks);
        } else if let Some(names) = axis.upright_names(&ticks) {
            axis.add_upright_names(&ticks, &names);
        } else {
            axis.add_slanted_names(&ticks);
        }
        axis.height += LABEL_MARGIN_EM * room.font_size;
        axis.add_title();
        axis
    }

    /// Whether the axis is a scale, so that a line between two dots means something.
    pub fn is_numeric(&self) -> bool {
        self.numbers.is_some()
    }

    /// The width that each tick has to itself.
    pub fn column_width(&self) -> f64 {
        (self.right - self.left) / self.layout.ticks.len().max(1) as f64
    }

    /// The middle of a `column` of an axis of names.
    pub fn column_middle(&self, column: usize) -> f64 {
        self.left + (column as f64 + 0.5) * self.column_width()
    }

    /// Where `tick` lies, if it is on this axis. A tick from another run may not be.
    pub fn x(&self, tick: &Tick) -> Option<f64> {
        let Some(numbers) = &self.numbers else {
            return Some(self.column_middle(self.layout.ticks.iter().position(|own| own == tick)?));
        };
        let share = (tick.number? - numbers.start()) / (numbers.end() - numbers.start());
        let inset = X_INSET_EM * self.room.font_size;
        let x = self.left + inset + share * (self.right - self.left - 2.0 * inset);
        VISIBLE_SHARES.contains(&share).then_some(x)
    }

    /// Writes the labels and the title under a frame whose bottom edge is at this y.
    pub fn draw(&self, bottom: f64, plot: &mut Plot) {
        for label in &self.labels {
            let mut lowered = label.clone();
            lowered.anchor.y += bottom;
            plot.labels.push(lowered);
        }
    }

    fn font(&self) -> Font {
        Font::regular(self.room.font_size)
    }

    /// Every tick's label, from left to right.
    fn tick_labels(&self) -> Vec<TickLabel<'a>> {
        let mut labels = Vec::new();
        for (column, tick) in self.layout.ticks.iter().enumerate() {
            let x = if self.is_numeric() { self.x(tick) } else { Some(self.column_middle(column)) };
            labels.extend(x.map(|x| TickLabel { x, text: &tick.label }));
        }
        labels.sort_by_cached_key(|label| OrderedFloat(label.x));
        labels
    }

    fn centred(&self, x: f64, y: f64, text: &str) -> Label {
        Label::new(Position::new(x, y), text, self.font(), Colour::Muted).aligned(Align::Middle)
    }

    fn add_numbers(&mut self, ticks: &[TickLabel<'_>]) {
        let mut free_from = f64::MIN;
        for tick in ticks {
            let text = self.font().shorten(tick.text, self.room.width);
            let label = self.centred(tick.x, self.height, &text).kept_within(self.room.width);
            let bounds = label.bounds();
            if bounds.left >= free_from {
                free_from = bounds.right + self.room.font_size;
                self.labels.push(label);
            }
        }
    }

    /// The lines of each name, unless the columns are too narrow for upright names.
    fn upright_names(&self, ticks: &[TickLabel<'_>]) -> Option<Vec<Vec<String>>> {
        let font = self.font();
        let room = self.column_width() - NAME_GAP_EM * font.size;
        let is_roomy = self.column_width() >= ROOMY_COLUMN_EM * font.size;
        let wrapped = |tick: &TickLabel<'_>| {
            let lines = font.wrap(tick.text, room, MOST_NAME_LINES);
            (is_roomy || !is_cut(&lines)).then_some(lines)
        };
        ticks.iter().map(wrapped).collect()
    }

    fn add_upright_names(&mut self, ticks: &[TickLabel<'_>], names: &[Vec<String>]) {
        let first_line = self.height;
        for (tick, lines) in ticks.iter().zip(names) {
            for (index, line) in lines.iter().enumerate() {
                let y = first_line + LINE_HEIGHT_EM * self.room.font_size * index as f64;
                self.labels.push(self.centred(tick.x, y, line));
                self.height = self.height.max(y);
            }
        }
    }

    fn add_slanted_names(&mut self, ticks: &[TickLabel<'_>]) {
        let font = self.font();
        let (sine, cosine) = SLANT_DEGREES.abs().to_radians().sin_cos();
        let mut free_from = f64::MIN;
        for tick in ticks {
            let x = (tick.x + SLANTED_SHIFT_EM * font.size).min(self.room.width - font.size / 2.0);
            // The label must start inside the chart.
            let length = (SLANTED_LENGTH_EM * font.size).min((x - font.size) / cosine);
            if x < free_from || length < font.size {
                continue;
            }
            free_from = x + SLANTED_SPACING_EM * font.size;
            let text = font.shorten_among(tick.text, ticks.iter().map(|other| other.text), length);
            let end = Position::new(x, SLANTED_DROP_EM * font.size);
            self.height = self.height.max(end.y + sine * font.width(&text));
            self.labels
                .push(Label::new(end, &text, font, Colour::Muted).aligned(Align::SlantedEnd));
        }
    }

    fn add_title(&mut self) {
        if self.layout.x_title.is_empty() {
            return;
        }
        let font = Font::bold(self.room.font_size);
        for line in font.wrap(&self.layout.x_title, self.room.width, MOST_TITLE_LINES) {
            let anchor = Position::new((self.left + self.right) / 2.0, self.height + font.size);
            let label = Label::new(anchor, &line, font, Colour::Strong).aligned(Align::Middle);
            self.labels.push(label.kept_within(self.room.width));
            self.height += LINE_HEIGHT_EM * font.size;
        }
        self.height += (LINE_HEIGHT_EM - 1.0) * font.size;
    }
}
