//! A chart that has been laid out.

use yew::prelude::*;

use super::font::Font;
use super::geometry::Position;
use super::label::{Align, LINE_HEIGHT_EM, Label};
use super::node::{Colour, Node};
use super::target::Target;

/// The most lines of a chart's heading.
const MOST_HEADING_LINES: usize = 2;

/// The space that a chart is laid out for.
#[derive(Clone, Copy)]
pub struct Room {
    pub width: f64,
    /// The height to fill, if one is set. A chart that cannot fit it comes out taller.
    pub height: Option<f64>,
    /// The size of the chart's ordinary text.
    pub font_size: f64,
}

impl Room {
    /// The room in a box of this `width`. The text grows with it, within what is easy to read.
    pub fn on_screen(width: f64) -> Self {
        const BASE: f64 = 11.0;
        const WIDTH_PER_SIZE: f64 = 210.0;
        const SMALLEST: f64 = 13.0;
        const LARGEST: f64 = 18.0;
        let font_size = (BASE + width / WIDTH_PER_SIZE).clamp(SMALLEST, LARGEST).round();
        Self { width, height: None, font_size }
    }
}

/// A chart that has been laid out, ready for the screen or for a file.
pub struct Plot {
    /// What the chart measures.
    pub title: String,
    /// The sentences that say what the chart's bars, bands or colours are.
    pub caption: Vec<String>,
    /// The width that the chart was laid out for.
    pub width: f64,
    /// The height that it came to. While the chart is laid out, it is the height so far.
    pub height: f64,
    /// The lines and shapes, from back to front.
    pub nodes: Vec<Node>,
    /// The texts, which lie in front of them.
    pub labels: Vec<Label>,
    /// The places that have a tooltip, series by series.
    pub targets: Vec<Target>,
}

impl Plot {
    /// A plot with nothing on it.
    pub fn empty(width: f64) -> Self {
        Self {
            title: String::new(),
            caption: Vec::new(),
            width,
            height: 0.0,
            nodes: Vec::new(),
            labels: Vec::new(),
            targets: Vec::new(),
        }
    }

    /// A plot that has only its heading so far.
    pub fn headed(title: &str, room: Room) -> Self {
        let mut plot = Self { title: title.to_owned(), ..Self::empty(room.width) };
        let font = Font::bold(room.font_size);
        plot.append_lines(&font.wrap(title, room.width, MOST_HEADING_LINES), font, Colour::Strong);
        plot
    }

    /// Writes `lines` under all that the plot has so far, from its left edge.
    pub fn append_lines(&mut self, lines: &[String], font: Font, colour: Colour) {
        let anchor = Position::new(0.0, self.height + font.size);
        self.write_lines(lines, anchor, font, colour, Align::Start);
        self.height += LINE_HEIGHT_EM * font.size * lines.len() as f64;
    }

    /// Writes `lines` one under another. The first is at `anchor`.
    pub fn write_lines(
        &mut self,
        lines: &[String],
        anchor: Position,
        font: Font,
        colour: Colour,
        align: Align,
    ) {
        for (index, line) in lines.iter().enumerate() {
            let y = anchor.y + LINE_HEIGHT_EM * font.size * index as f64;
            let label = Label::new(Position::new(anchor.x, y), line, font, colour);
            self.labels.push(label.aligned(align));
        }
    }

    /// The `viewBox` of an `<svg>` element that holds the plot.
    pub fn view_box(&self) -> String {
        format!("0 0 {} {}", self.width, self.height)
    }

    /// The plot as a group of elements for the screen.
    pub fn to_html(&self) -> Html {
        html! {
            <g>
                <g>{ for self.nodes.iter().map(Node::to_html) }</g>
                <g>{ for self.labels.iter().map(|label| label.to_node().to_html()) }</g>
            </g>
        }
    }

    /// The plot as lines of an SVG file.
    pub fn to_markup(&self) -> String {
        let shapes = self.nodes.iter().map(Node::to_markup);
        shapes.chain(self.labels.iter().map(Label::to_markup)).collect()
    }
}

/// Plots are compared by address, so that a component never compares their contents.
impl PartialEq for Plot {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
