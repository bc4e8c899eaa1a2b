//! A small drawing of each kind of chart. It has no scale and shows no data.

use turncoat_lab::catalogue::ChartShape;
use yew::prelude::*;

/// One path of a sketch, which is 96 units wide and 64 high.
struct Stroke {
    /// The classes by which `catalogue.css` colours it.
    class: &'static str,
    /// Its SVG path data. A dot is a line of no length with round ends.
    path: &'static str,
}

const AXES: Stroke = Stroke { class: "sketch-axes", path: "M8 6V57H90" };

const LINE: &[Stroke] = &[
    AXES,
    Stroke {
        class: "sketch-band",
        path: "M17 43 33 29 50 18 67 12 84 10V20L67 22 50 28 33 39 17 53Z",
    },
    Stroke { class: "sketch-line", path: "M17 48 33 34 50 23 67 17 84 15" },
    Stroke { class: "sketch-dots", path: "M17 48h0M33 34h0M50 23h0M67 17h0M84 15h0" },
];

const LINES: &[Stroke] = &[
    AXES,
    Stroke { class: "sketch-line sketch-faint", path: "M16 49 39 47 62 48 85 44" },
    Stroke { class: "sketch-line sketch-second", path: "M16 40 39 37 62 30 85 29" },
    Stroke { class: "sketch-line", path: "M16 31 39 20 62 17 85 11" },
];

const LINE_AND_POINTS: &[Stroke] = &[
    AXES,
    Stroke { class: "sketch-line", path: "M16 49 38 32 61 20 85 14" },
    Stroke {
        class: "sketch-line sketch-second",
        path: "M50 38a4 4 0 1 0 .1 0ZM72 26a4 4 0 1 0 .1 0Z",
    },
];

const FALLING_LINE: &[Stroke] = &[
    AXES,
    Stroke { class: "sketch-line", path: "M17 12 27 31 40 42 60 48 84 50" },
    Stroke { class: "sketch-dots", path: "M17 12h0M27 31h0M40 42h0M60 48h0M84 50h0" },
];

const POINTS: &[Stroke] = &[
    AXES,
    Stroke {
        class: "sketch-line sketch-thin",
        path: "M26 28v20m-4 0h8m-8-20h8M50 12v20m-4 0h8m-8-20h8M74 20v20m-4 0h8m-8-20h8",
    },
    Stroke { class: "sketch-dots", path: "M26 38h0M50 22h0M74 30h0" },
];

const LEARNING_CURVES: &[Stroke] = &[
    AXES,
    Stroke {
        class: "sketch-line sketch-second",
        path: "M14 51l9-3 8-7 8 1 8-8 8 1 8-6 8 1 8-4 8 1",
    },
    Stroke { class: "sketch-line", path: "M14 51l6-16 7-4 6-10 8 1 7-6 9 2 8-4 10 1 12-3" },
];

const HEATMAP: &[Stroke] = &[
    Stroke { class: "sketch-cells sketch-second", path: "M10 15h18" },
    Stroke { class: "sketch-cells sketch-second sketch-medium", path: "M30 15h18M10 32h18" },
    Stroke { class: "sketch-cells sketch-faint", path: "M50 15h18M30 32h18M10 49h18" },
    Stroke { class: "sketch-cells sketch-medium", path: "M70 15h18M50 32h18M30 49h18" },
    Stroke { class: "sketch-cells", path: "M70 32h18M50 49h18M70 49h18" },
];

const HISTOGRAM: &[Stroke] = &[
    AXES,
    Stroke {
        class: "sketch-bars sketch-medium",
        path: "M39 55V22M50 55V11M61 55V20M72 55V37M83 55V49",
    },
    Stroke { class: "sketch-bars", path: "M17 55V50M28 55V39" },
];

const RANKING: &[Stroke] = &[
    AXES,
    Stroke { class: "sketch-bars", path: "M10 13H86" },
    Stroke { class: "sketch-bars sketch-medium", path: "M10 24H70M10 35H58M10 46H36" },
];

fn strokes(shape: ChartShape) -> &'static [Stroke] {
    match shape {
        ChartShape::Line => LINE,
        ChartShape::LineAndPoints => LINE_AND_POINTS,
        ChartShape::FallingLine => FALLING_LINE,
        ChartShape::Points => POINTS,
        ChartShape::LearningCurves => LEARNING_CURVES,
        ChartShape::Heatmap => HEATMAP,
        ChartShape::Histogram => HISTOGRAM,
        ChartShape::Ranking => RANKING,
        _ => LINES,
    }
}

/// The drawing of a chart of this `shape`.
pub fn sketch(shape: ChartShape) -> Html {
    html! {
        <svg class="chart-sketch" viewBox="0 0 96 64" aria-hidden="true">
            for stroke in strokes(shape) {
                <path class={stroke.class} d={stroke.path} />
            }
        </svg>
    }
}
