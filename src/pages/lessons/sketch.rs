//! The reader draws the curve that they expect, by dragging, by tapping, or with the arrow keys.

use turncoat_core::text;
use turncoat_lab::Layout;
use web_sys::Element;
use yew::prelude::*;

use super::sketch_axes::{HEIGHT, PercentRange, Scale, SketchAxes};
use crate::components::chart::use_width;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The title and the labels of the x axis.
    pub layout: Layout,
    pub range: PercentRange,
    /// Is told the finished curve, as a percentage for each column.
    pub on_draw: Callback<Vec<u8>>,
}

/// One point of the drawn curve.
#[derive(Clone, Copy, PartialEq)]
struct CurvePoint {
    column: usize,
    percent: f64,
}

#[component]
pub fn Sketch(&Props { ref layout, range, ref on_draw }: &Props) -> Html {
    let pad = use_node_ref();
    let scale = Scale { width: use_width(&pad), columns: layout.ticks.len(), range };
    let redraw = use_force_update();
    // The curve is not a state, because a fast stroke moves several points between two renders.
    let curve = use_mut_ref(|| vec![((range.low + range.high) / 2.0).round(); scale.columns]);

    let on_move = Callback::from({
        let curve = curve.clone();
        move |point: CurvePoint| {
            curve.borrow_mut()[point.column] = point.percent.round().clamp(range.low, range.high);
            redraw.force_update();
        }
    });
    let on_pointer = Callback::from({
        let pad = pad.clone();
        let on_move = on_move.clone();
        move |event: PointerEvent| {
            if event.buttons() > 0
                && let Some(pad) = pad.cast::<Element>()
            {
                let bounds = pad.get_bounding_client_rect();
                let x = f64::from(event.client_x()) - bounds.left();
                let y = f64::from(event.client_y()) - bounds.top();
                on_move
                    .emit(CurvePoint { column: scale.column_at(x), percent: scale.percent_at(y) });
            }
        }
    });

    let points: Vec<CurvePoint> = (curve.borrow().iter().enumerate())
        .map(|(column, &percent)| CurvePoint { column, percent })
        .collect();
    let line: String = points
        .iter()
        .map(|point| format!("{},{} ", scale.x_of(point.column), scale.y_of(point.percent)))
        .collect();
    let handles = points.iter().map(|&point| {
        let label = format!("{}: {}", layout.x_title, layout.ticks[point.column].label);
        html! { <Handle {point} {scale} {label} on_move={&on_move} /> }
    });
    let finish =
        on_draw.reform(move |_| curve.borrow().iter().map(|&percent| percent as u8).collect());
    html! {
        <div class="panel drawing">
            <p class="question">{ text!("Draw the win rate that you expect.") }</p>
            <div class="pad" ref={pad} onpointerdown={&on_pointer} onpointermove={&on_pointer}>
                <svg viewBox={format!("0 0 {} {HEIGHT}", scale.width)}>
                    <SketchAxes layout={layout.clone()} {scale} />
                    <polyline points={line} />
                    <g>{ for handles }</g>
                </svg>
            </div>
            <button class="primary" onclick={finish}>{ text!("Run the games") }</button>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct HandleProps {
    point: CurvePoint,
    scale: Scale,
    /// What a screen reader calls the point.
    label: String,
    on_move: Callback<CurvePoint>,
}

/// One point of the curve, as a slider that the keyboard can move.
#[component]
fn Handle(&HandleProps { point, scale, ref label, ref on_move }: &HandleProps) -> Html {
    let on_move = on_move.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let change = match event.key().as_str() {
            "ArrowUp" | "ArrowRight" => 1.0,
            "ArrowDown" | "ArrowLeft" => -1.0,
            "PageUp" => 10.0,
            "PageDown" => -10.0,
            _ => return,
        };
        event.prevent_default();
        on_move.emit(CurvePoint { percent: point.percent + change, ..point });
    };
    let x = scale.x_of(point.column);
    let y = scale.y_of(point.percent);
    html! {
        <g transform={format!("translate({x} {y})")}>
            <text y="-16" aria-hidden="true">{ format!("{}%", point.percent) }</text>
            <circle
                r="10"
                role="slider"
                tabindex="0"
                aria-orientation="vertical"
                aria-label={label.clone()}
                aria-valuemin={scale.range.low.to_string()}
                aria-valuemax={scale.range.high.to_string()}
                aria-valuenow={point.percent.to_string()}
                {onkeydown}
            />
        </g>
    }
}
