//! The chart on screen. It fits its box, and explains a dot on a hover, a tap or an arrow key.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Report;
use yew::prelude::*;

use super::kinds::ChartContent;
use super::overlays::Overlays;
use super::plot::{Plot, Target};
use super::width::use_width;
use crate::browser::root_attribute;

/// On a projector, a chart is laid out smaller than its box and then enlarged by this factor.
const PROJECTOR_ZOOM: f64 = 1.3;
/// A chart is never laid out narrower than this for the sake of enlarging it.
const LEAST_ZOOMED_WIDTH: f64 = 400.0;
/// The radius within which the pointer counts as being on a dot.
const TARGET_RADIUS: &str = "18";

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The results to draw.
    pub report: Rc<Report>,
    /// What is drawn besides them.
    pub overlays: Overlays,
    /// Which of the report's charts this is.
    pub content: ChartContent,
    /// Receives the label of a point that is clicked.
    pub on_pick: Callback<String>,
}

/// A report's chart, with a tooltip for the active dot.
#[component]
pub fn Chart(Props { report, overlays, content, on_pick }: &Props) -> Html {
    let node = use_node_ref();
    let box_width = use_width(&node);
    let plot = content.draw(report, overlays, layout_width(box_width));
    let active = use_state_eq(|| None::<usize>);
    let on_activate = {
        let active = active.setter();
        Callback::from(move |index: Option<usize>| active.set(index))
    };

    let circles = plot.targets.iter().enumerate().map(|(index, target)| {
        let label = target.notes.first().cloned().unwrap_or_default();
        html! {
            <circle
                class="target"
                cx={target.position.x.to_string()}
                cy={target.position.y.to_string()}
                r={TARGET_RADIUS}
                onclick={on_pick.reform(move |_| label.clone())}
                onmouseover={on_activate.reform(move |_| Some(index))}
                onmouseout={on_activate.reform(|_| None)}
            />
        }
    });
    let onkeydown = {
        let active = active.clone();
        let count = plot.targets.len().max(1);
        let last = count - 1;
        move |event: KeyboardEvent| match event.key().as_str() {
            "ArrowRight" => active.set(Some(active.map_or(0, |index| (index + 1) % count))),
            "ArrowLeft" => active.set(Some(active.map_or(last, |index| (index + last) % count))),
            "Escape" => active.set(None),
            _ => {}
        }
    };
    let label =
        text!("Chart: {title}. The arrow keys step through its points.", title = plot.title);
    html! {
        <div
            class="chart"
            ref={node}
            tabindex="0"
            role="group"
            aria-label={label}
            {onkeydown}
            onblur={on_activate.reform(|_| None)}
        >
            <svg viewBox={plot.view_box()} aria-hidden="true">
                { plot.to_html() }
                <g>{ for circles }</g>
            </svg>
            <div aria-live="polite">
                if let Some(target) = active.and_then(|index| plot.targets.get(index)) {
                    <div class="tooltip" style={tooltip_style(target, &plot)}>
                        for note in &target.notes {
                            <span>{ note }</span>
                        }
                    </div>
                }
            </div>
        </div>
    }
}

/// The width to lay a chart out for, in a box of this width.
fn layout_width(box_width: f64) -> f64 {
    let zoom = if root_attribute("data-view") == "present" { PROJECTOR_ZOOM } else { 1.0 };
    (box_width / zoom).max(box_width.min(LEAST_ZOOMED_WIDTH)).round()
}

/// The style that puts a tooltip at its `target`. The further right the target is, the more of the
/// tooltip lies to its left, so that the tooltip never leaves the chart.
fn tooltip_style(target: &Target, plot: &Plot) -> String {
    let across = 100.0 * target.position.x / plot.width;
    let down = 100.0 * target.position.y / plot.height;
    format!("left:{across}%;top:{down}%;--along:{across}%")
}
