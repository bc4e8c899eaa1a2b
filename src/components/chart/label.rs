//! One line of text on a chart, which knows the space that it takes.

use super::font::{Font, Weight};
use super::geometry::{Position, Rect};
use super::node::{Colour, Node};

/// A text looks level with a place when its baseline is this far below that place.
pub const MIDDLE_TO_BASELINE_EM: f64 = 0.35;
/// The distance between the lines of a wrapped label.
pub const LINE_HEIGHT_EM: f64 = 1.2;
/// The angle of a slanted label, in degrees clockwise.
pub const SLANT_DEGREES: f64 = -55.0;

/// How far letters reach above their baseline.
const ASCENT_EM: f64 = 0.85;
/// How far letters reach below their baseline.
const DESCENT_EM: f64 = 0.2;
/// The width of the outline that keeps a label legible across a line.
const HALO_WIDTH: f64 = 4.0;

/// Which part of a label lies at its anchor.
#[derive(Clone, Copy, PartialEq)]
pub enum Align {
    Start,
    Middle,
    End,
    /// The end, towards which the label rises at a slant.
    SlantedEnd,
}

/// One line of text.
#[derive(Clone)]
pub struct Label {
    /// The words.
    pub text: String,
    /// A place on the baseline.
    pub anchor: Position,
    pub font: Font,
    pub align: Align,
    colour: Colour,
    /// Whether the letters have an outline in the background's colour.
    has_halo: bool,
}

impl Label {
    /// A label that starts at `anchor`.
    pub fn new(anchor: Position, text: &str, font: Font, colour: Colour) -> Self {
        // An SVG file that holds one of these letters does not open.
        let is_forbidden =
            |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
        let text = text.replace(is_forbidden, " ");
        Self { text, anchor, font, align: Align::Start, colour, has_halo: false }
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Makes the label legible where it crosses a line.
    pub fn with_halo(self) -> Self {
        Self { has_halo: true, ..self }
    }

    /// Moves the label sideways just far enough to lie in a chart of this `width`.
    pub fn kept_within(mut self, width: f64) -> Self {
        let bounds = self.bounds();
        self.anchor.x += (-bounds.left).max(0.0) - (bounds.right - width).max(0.0);
        self
    }

    /// The space that the label takes, before any slant.
    pub fn bounds(&self) -> Rect {
        let width = self.font.width(&self.text);
        let left = match self.align {
            Align::Start => self.anchor.x,
            Align::Middle => self.anchor.x - width / 2.0,
            Align::End | Align::SlantedEnd => self.anchor.x - width,
        };
        Rect {
            left,
            top: self.anchor.y - ASCENT_EM * self.font.size,
            right: left + width,
            bottom: self.anchor.y + DESCENT_EM * self.font.size,
        }
    }

    /// The label as an element for the screen.
    pub fn to_node(&self) -> Node {
        if self.has_halo { self.halo().attribute("paint-order", "stroke") } else { self.letters() }
    }

    /// The label as lines of an SVG file. A halo is an element of its own, because programs for
    /// slides ignore `paint-order`.
    pub fn to_markup(&self) -> String {
        let halo = if self.has_halo { self.halo().to_markup() } else { String::new() };
        [halo, self.letters().to_markup()].concat()
    }

    fn halo(&self) -> Node {
        self.letters().stroke(Colour::Background, HALO_WIDTH).attribute("stroke-linejoin", "round")
    }

    fn letters(&self) -> Node {
        let plain = Node::text(self.anchor, &self.text, self.font.size).fill(self.colour);
        let weighted = match self.font.weight {
            Weight::Regular => plain,
            Weight::Bold => plain.attribute("font-weight", "600"),
        };
        match self.align {
            Align::Start => weighted,
            Align::Middle => weighted.attribute("text-anchor", "middle"),
            Align::End => weighted.attribute("text-anchor", "end"),
            Align::SlantedEnd => {
                let Position { x, y } = self.anchor;
                let rotation = format!("rotate({SLANT_DEGREES} {x:.1} {y:.1})");
                weighted.attribute("text-anchor", "end").attribute("transform", &rotation)
            }
        }
    }
}
