//! Drawing the curve that one expects: by dragging, by tapping, or with the arrow keys.

use turncoat_core::text;
use turncoat_lab::Layout;
use web_sys::Element;
use yew::prelude::*;

use crate::components::chart::use_width;

const HEIGHT: f64 = 300.0;
const TOP: f64 = 28.0;
const BOTTOM: f64 = HEIGHT - 52.0;
const LEFT: f64 = 44.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub layout: Layout,
    /// The lowest and the highest percent.
    pub range: [f64; 2],
    pub on_draw: Callback<Vec<u8>>,
}

/// The middle of the column with this place.
fn x_of(at: usize, columns: usize, width: f64) -> f64 {
    LEFT + (at as f64 + 0.5) * (width - LEFT) / columns as f64
}

fn y_of(percent: f64, [low, high]: [f64; 2]) -> f64 {
    BOTTOM - (percent - low) / (high - low) * (BOTTOM - TOP)
}

/// The empty chart, which a worksheet has too.
pub fn axes(layout: &Layout, range: [f64; 2], width: f64) -> Html {
    let levels =
        (range[0] as u8..=range[1] as u8).step_by(if range[1] - range[0] > 60.0 { 20 } else { 10 });
    html! {
        <g class="axes" aria-hidden="true">
            for (percent, y) in levels.map(|percent| (percent, y_of(percent.into(), range))) {
                <path d={format!("M{LEFT} {y}H{width}")} />
                <text x="38" y={(y + 4.0).to_string()} text-anchor="end">{ format!("{percent}%") }</text>
            }
            for (at, tick) in layout.ticks.iter().enumerate() {
                <text x={x_of(at, layout.ticks.len(), width).to_string()} y={(BOTTOM + 22.0).to_string()}>{ &tick.label }</text>
            }
            <text class="title" x={((LEFT + width) / 2.0).to_string()} y={(HEIGHT - 6.0).to_string()}>{ &layout.x_title }</text>
        </g>
    }
}

#[component]
pub fn Sketch(&Props { ref layout, range, ref on_draw }: &Props) -> Html {
    let (node, columns, [low, high]) = (use_node_ref(), layout.ticks.len(), range);
    let (width, redraw) = (use_width(&node), use_force_update());
    // Not a state: a fast stroke brings several moves between two drawings.
    let curve = use_mut_ref(|| vec![((low + high) / 2.0).round(); columns]);
    let moved = curve.clone();
    let set = Callback::from(move |(at, percent): (usize, f64)| {
        moved.borrow_mut()[at.min(columns - 1)] = percent.round().clamp(low, high);
        redraw.force_update();
    });
    let (pad, put) = (node.clone(), set.clone());
    let stroke = Callback::from(move |event: PointerEvent| {
        let Some(place) = pad
            .cast::<Element>()
            .filter(|_| event.buttons() > 0)
            .map(|pad| pad.get_bounding_client_rect())
        else {
            return;
        };
        let (x, y) =
            (f64::from(event.client_x()) - place.left(), f64::from(event.client_y()) - place.top());
        put.emit((
            ((x - LEFT) / (width - LEFT) * columns as f64) as usize,
            low + (BOTTOM - y) / (BOTTOM - TOP) * (high - low),
        ));
    });
    let percents = curve.borrow().clone();
    let places = || {
        percents
            .iter()
            .enumerate()
            .map(|(at, &percent)| (at, percent, x_of(at, columns, width), y_of(percent, range)))
    };
    let handles = places().map(|(at, percent, x, y)| {
        let set = set.clone();
        let onkeydown = move |event: KeyboardEvent| {
            let step = match event.key().as_str() {
                "ArrowUp" | "ArrowRight" => 1.0,
                "ArrowDown" | "ArrowLeft" => -1.0,
                "PageUp" => 10.0,
                "PageDown" => -10.0,
                _ => return,
            };
            event.prevent_default();
            set.emit((at, percent + step));
        };
        html! {
            <g transform={format!("translate({x} {y})")}>
                <text y="-16" aria-hidden="true">{ format!("{percent}%") }</text>
                <circle
                    r="10"
                    role="slider"
                    tabindex="0"
                    aria-orientation="vertical"
                    aria-label={format!("{}: {}", layout.x_title, layout.ticks[at].label)}
                    aria-valuemin={low.to_string()}
                    aria-valuemax={high.to_string()}
                    aria-valuenow={percent.to_string()}
                    {onkeydown}
                />
            </g>
        }
    });
    html! {
        <div class="panel drawing">
            <p class="question">{ text!("Draw the win rate that you expect.") }</p>
            <div class="pad" ref={node} onpointerdown={&stroke} onpointermove={&stroke}>
                <svg viewBox={format!("0 0 {width} {HEIGHT}")}>
                    { axes(layout, range, width) }
                    <polyline
                        points={places().map(|(.., x, y)| format!("{x},{y} ")).collect::<String>()}
                    />
                    <g>{ for handles }</g>
                </svg>
            </div>
            <button
                class="primary"
                onclick={on_draw.reform(move |_| curve.borrow().iter().map(|&percent| percent as u8).collect())}
            >
                { text!("Run the games") }
            </button>
        </div>
    }
}
