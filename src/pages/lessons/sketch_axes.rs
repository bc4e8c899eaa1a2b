//! The empty chart on which a reader draws a prediction, on screen or on a printed worksheet.

use turncoat_lab::Layout;
use yew::prelude::*;

/// The height of the whole chart. Like every length here, it is in pixels.
pub const HEIGHT: f64 = 300.0;
/// The left edge of the plotted area. The percentages are written to the left of it.
const LEFT: f64 = 44.0;
/// The top edge of the plotted area.
const TOP: f64 = 28.0;
/// The bottom edge of the plotted area.
const BOTTOM: f64 = HEIGHT - 52.0;

/// The win rates that the y axis spans, in percent.
#[derive(Clone, Copy, PartialEq)]
pub struct PercentRange {
    pub low: f64,
    pub high: f64,
}

impl From<[f64; 2]> for PercentRange {
    fn from([low, high]: [f64; 2]) -> Self {
        Self { low, high }
    }
}

/// Converts between the chart's values and its pixels. Each point of the experiment has a column.
#[derive(Clone, Copy, PartialEq)]
pub struct Scale {
    pub width: f64,
    pub columns: usize,
    pub range: PercentRange,
}

impl Scale {
    /// The x coordinate of the middle of a column.
    pub fn x_of(self, column: usize) -> f64 {
        LEFT + (column as f64 + 0.5) * (self.width - LEFT) / self.columns as f64
    }

    /// The y coordinate of a win rate.
    pub fn y_of(self, percent: f64) -> f64 {
        BOTTOM - (percent - self.range.low) / self.span() * (BOTTOM - TOP)
    }

    /// The column that is nearest to `x`.
    pub fn column_at(self, x: f64) -> usize {
        let column = (x - LEFT) / (self.width - LEFT) * self.columns as f64;
        (column as usize).min(self.columns - 1)
    }

    /// The win rate at `y`, which may lie outside the range.
    pub fn percent_at(self, y: f64) -> f64 {
        self.range.low + (BOTTOM - y) / (BOTTOM - TOP) * self.span()
    }

    fn span(self) -> f64 {
        self.range.high - self.range.low
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The title and the labels of the x axis.
    pub layout: Layout,
    pub scale: Scale,
}

/// The grid lines and labels, as a group for an `<svg>` element.
#[component]
pub fn SketchAxes(&Props { ref layout, scale }: &Props) -> Html {
    let percents_per_line = if scale.span() > 60.0 { 20 } else { 10 };
    let percents = (scale.range.low as u8..=scale.range.high as u8).step_by(percents_per_line);
    let grid_lines = percents.map(|percent| {
        let y = scale.y_of(percent.into());
        html! {
            <>
                <path d={format!("M{LEFT} {y}H{}", scale.width)} />
                <text x="38" y={(y + 4.0).to_string()} text-anchor="end">
                    { format!("{percent}%") }
                </text>
            </>
        }
    });
    let label_y = BOTTOM + 22.0;
    let title_x = (LEFT + scale.width) / 2.0;
    let title_y = HEIGHT - 6.0;
    html! {
        <g class="axes" aria-hidden="true">
            { for grid_lines }
            for (column, tick) in layout.ticks.iter().enumerate() {
                <text x={scale.x_of(column).to_string()} y={label_y.to_string()}>
                    { &tick.label }
                </text>
            }
            <text class="title" x={title_x.to_string()} y={title_y.to_string()}>
                { &layout.x_title }
            </text>
        </g>
    }
}
