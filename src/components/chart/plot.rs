//! A chart that has been laid out.

use yew::prelude::*;

use super::geometry::Position;
use super::labels::shorten;
use super::node::Node;

/// A chart that has been laid out, ready for the screen or for a file.
pub struct Plot {
    /// What the chart measures.
    pub title: String,
    /// The width that the chart was laid out for.
    pub width: f64,
    /// The height that it came to.
    pub height: f64,
    /// All that is drawn, from back to front.
    pub nodes: Vec<Node>,
    /// The dots that can be hovered over or stepped to.
    pub targets: Vec<Target>,
}

/// A place that explains itself in a tooltip.
pub struct Target {
    /// Where the dot or the cell is.
    pub position: Position,
    /// The lines of the tooltip. The first is the label of the report's row, if there is a row.
    pub notes: Vec<String>,
}

impl Plot {
    /// The `viewBox` of an `<svg>` element that holds the plot.
    pub fn view_box(&self) -> String {
        format!("0 0 {} {}", self.width, self.height)
    }

    /// The plot as a group of elements for the screen.
    pub fn to_html(&self) -> Html {
        html! { <g>{ for self.nodes.iter().map(Node::to_html) }</g> }
    }
}

/// The `title` at the top left of a chart of this `width`.
pub fn heading(title: &str, font_size: f64, width: f64) -> Node {
    let text = shorten(title, font_size, width);
    Node::text(Position::new(0.0, font_size), &text, font_size).emphasised()
}
