//! The colours, markers and lines that tell traces apart.

use super::geometry::Position;
use super::node::{Colour, Marker, Node};

/// The size of a marker that is only there to compare with, relative to a series' own.
const SMALL_MARKER: f64 = 0.7;
/// The size of a published figure's marker, which is hollow so that ours shows inside it.
const LARGE_MARKER: f64 = 1.35;
/// The width of the rim that sets a series' marker off from its line.
const MARKER_RIM_WIDTH: f64 = 1.2;

/// The width of a series' own line.
const THICK_LINE: f64 = 3.0;
/// The width of the previous run's line.
const MEDIUM_LINE: f64 = 2.0;
/// The width of a dashed line, a dotted line or a hollow marker's outline.
pub const THIN_LINE: f64 = 1.6;

/// The opacity of the previous run's markers.
const PREVIOUS_MARKER_OPACITY: f64 = 0.4;
/// The opacity of the previous run's lines.
const PREVIOUS_LINE_OPACITY: f64 = 0.3;

/// Whose figures a trace holds, which decides how it looks. A number tells alike traces apart.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// The run before the last change is faint.
    Previous,
    /// A reader's guess or a guide line is dashed.
    Guide,
    /// A paper's figures are hollow diamonds with no line.
    Published,
    /// A series of this run that is only there to compare with is dotted.
    Baseline(usize),
    /// Any other series of this run is in its own colour.
    Ours(usize),
}

impl Style {
    /// Whether the trace holds results of the run that is shown.
    pub fn is_this_run(self) -> bool {
        matches!(self, Self::Ours(_) | Self::Baseline(_))
    }

    pub fn colour(self) -> Colour {
        match self {
            Self::Guide | Self::Baseline(0) => Colour::Strong,
            Self::Previous | Self::Published | Self::Baseline(_) => Colour::Muted,
            Self::Ours(number) => Colour::Series(number),
        }
    }

    /// The marker of one dot. `radius` is that of a series' own marker.
    pub fn marker(self, centre: Position, radius: f64) -> Node {
        let colour = self.colour();
        let small =
            |marker: Marker| Node::marker(marker, centre, SMALL_MARKER * radius).fill(colour);
        match self {
            Self::Previous => small(Marker::Circle).opacity(PREVIOUS_MARKER_OPACITY),
            Self::Guide => small(Marker::of_series(0)),
            Self::Baseline(number) => small(Marker::of_series(number + 1)),
            Self::Published => Node::marker(Marker::Diamond, centre, LARGE_MARKER * radius)
                .attribute("fill", "none")
                .stroke(colour, THIN_LINE),
            Self::Ours(number) => Node::marker(Marker::of_series(number), centre, radius)
                .fill(colour)
                .stroke(Colour::Background, MARKER_RIM_WIDTH),
        }
    }

    /// The line through `path`, if this style joins its dots.
    pub fn line(self, path: &[Position]) -> Option<Node> {
        let line = |width: f64| Node::line(path, self.colour(), width);
        match self {
            Self::Previous => Some(line(MEDIUM_LINE).opacity(PREVIOUS_LINE_OPACITY)),
            Self::Guide => Some(line(THIN_LINE).dashed()),
            Self::Published => None,
            Self::Baseline(_) => Some(line(THIN_LINE).dotted()),
            Self::Ours(_) => Some(line(THICK_LINE)),
        }
    }
}
