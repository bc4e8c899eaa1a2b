//! Charts. A report is laid out once, as plain SVG nodes, for the screen and for export alike.
//!
//! ```text
//! Report → Figure (what to draw) → Plot (SVG nodes) → Chart on screen, or to_svg for a file
//! ```
//!
//! - [`kinds`] has a file for each way of drawing a report. Most of them describe a [`Figure`],
//!   which is a set of [`Trace`]s on two axes.
//! - [`figure`] lays a figure out, with the help of [`frame`], [`x_axis`], [`legend`] and
//!   [`placement`]. A [`label`] is wrapped, cut short or left out before it may overlap another.
//! - [`plot_view`] shows the resulting [`plot`], with a [`tooltip`] for each [`target`]. [`export`]
//!   sets it in a picture for a slide.
//!
//! Lengths are in pixels, and y grows downwards. A constant whose name ends in `_EM` is a multiple
//! of the font size, so that a chart keeps its proportions at any width. The y of a text is that of
//! its baseline.

mod chart_chooser;
mod curve_group_chooser;
mod curve_groups;
mod export;
mod figure;
mod font;
mod frame;
mod geometry;
mod kinds;
mod label;
mod legend;
mod node;
mod overlays;
mod placement;
mod plot;
mod plot_view;
mod style;
mod target;
#[cfg(test)]
mod tests;
mod tooltip;
mod trace;
mod view;
mod width;
mod x_axis;

pub use chart_chooser::ChartChooser;
pub use curve_group_chooser::CurveGroupChooser;
pub use export::to_svg;
pub use figure::Figure;
pub use kinds::ChartContent;
pub use overlays::Overlays;
pub use plot_view::PlotView;
pub use style::Style;
pub use target::Source;
pub use tooltip::{Tooltip, named};
pub use trace::{Dot, Shape, Trace};
pub use view::Chart;
pub use width::use_width;
