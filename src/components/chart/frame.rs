//! The area that holds a chart's data, with its y axis and grid.

use super::font::Font;
use super::geometry::Position;
use super::label::{Align, Label, MIDDLE_TO_BASELINE_EM};
use super::node::{Colour, Node};
use super::plot::Plot;
use super::x_axis::XAxis;

/// The y axis spans at least this many percentage points, so that noise doesn't look like a cliff.
const LEAST_SPAN: f64 = 10.0;
/// The y axis reaches at least this many percentage points beyond the rates.
const LEAST_PADDING: f64 = 1.0;
/// The steps between the grid's lines, in percentage points. The first that suits is taken.
const GRID_STEPS: [f64; 8] = [2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0];
/// A step suits if the span holds no more of it than this.
const MOST_GRID_STEPS: f64 = 6.5;
/// The width of the grid's lines.
const GRID_LINE_WIDTH: f64 = 1.0;
/// The space between the y axis's labels and the frame.
const Y_LABEL_GAP_EM: f64 = 0.5;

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
    const FULL: Self = Self { lowest: 0, highest: 100, step: 20 };

    /// An axis with round ends that holds all of `rates`.
    pub fn holding(rates: impl Iterator<Item = f64>) -> Self {
        /// A percentage that is this far beyond 0 or 100 is so only by rounding.
        const ROUNDING: f64 = 1e-6;
        let mut least = f64::MAX;
        let mut greatest = f64::MIN;
        for rate in rates {
            least = least.min(rate * 100.0);
            greatest = greatest.max(rate * 100.0);
        }
        if least > greatest {
            // There are no rates yet.
            return Self::FULL;
        }

        let padding = ((LEAST_SPAN - (greatest - least)) / 2.0).max(LEAST_PADDING);
        // Only an accuracy can be below 0%, and only a gauge above 100%.
        let floor = if least < -ROUNDING { f64::MIN } else { 0.0 };
        let ceiling = if greatest > 100.0 + ROUNDING { f64::MAX } else { 100.0 };
        let low = (least - padding).max(floor);
        let high = (greatest + padding).min(ceiling);
        let least_step = (high - low) / MOST_GRID_STEPS;
        let round_step = GRID_STEPS.into_iter().find(|&step| step >= least_step);
        let step = round_step.unwrap_or((least_step / 1000.0).ceil() * 1000.0);
        Self {
            lowest: ((low / step).floor() * step) as i32,
            highest: ((high / step).ceil() * step) as i32,
            step: step as i32,
        }
    }

    /// The margin that the axis's labels need to the left of the frame. It is never less than that
    /// for 100%, so that the frame stays still while a run narrows the axis.
    pub fn margin(self, font_size: f64) -> f64 {
        let labels = [self.lowest, self.highest, 100].map(percent_label);
        Font::regular(font_size).widest(&labels) + Y_LABEL_GAP_EM * font_size
    }
}

/// The rectangle that holds a chart's data, and the scales that place the data in it.
pub struct Frame<'a> {
    /// The x axis, which also has the frame's left and right edges.
    pub x_axis: XAxis<'a>,
    /// The y axis's range.
    pub y_axis: YAxis,
    /// The size of the chart's text.
    pub font_size: f64,
    /// The y of the top edge.
    pub top: f64,
    /// The y of the bottom edge.
    pub bottom: f64,
}

impl Frame<'_> {
    /// Where `rate` lies.
    pub fn y(&self, rate: f64) -> f64 {
        let lowest = f64::from(self.y_axis.lowest);
        let highest = f64::from(self.y_axis.highest);
        let share = (rate * 100.0 - lowest) / (highest - lowest);
        self.bottom - share * (self.bottom - self.top)
    }

    /// The place of `rate` above `x`.
    pub fn position(&self, x: f64, rate: f64) -> Position {
        Position::new(x, self.y(rate))
    }

    /// Draws the grid's lines, each with its percentage, and the x axis.
    pub fn draw(&self, plot: &mut Plot) {
        let YAxis { lowest, highest, step } = self.y_axis;
        let XAxis { left, right, .. } = self.x_axis;
        let font = Font::regular(self.font_size);
        for percent in (lowest..=highest).step_by(step as usize) {
            let y = self.y(f64::from(percent) / 100.0);
            let ends = [Position::new(left, y), Position::new(right, y)];
            plot.nodes.push(Node::line(&ends, Colour::Grid, GRID_LINE_WIDTH));

            let anchor = Position {
                x: left - Y_LABEL_GAP_EM * font.size,
                y: y + MIDDLE_TO_BASELINE_EM * font.size,
            };
            let label = Label::new(anchor, &percent_label(percent), font, Colour::Muted);
            plot.labels.push(label.aligned(Align::End));
        }
        self.x_axis.draw(self.bottom, plot);
    }
}

fn percent_label(percent: i32) -> String {
    format!("{percent}%").replace('-', "−")
}
