//! The chart on screen: it fits its box, and explains a point on hover, tap or arrow key.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Report;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::plot::{Plot, Spot};
use super::{Overlays, Subject};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub report: Rc<Report>,
    pub overlays: Overlays,
    pub subject: Subject,
    /// Takes the label of a point that is clicked.
    pub on_pick: Callback<String>,
}

/// The width of `node`, kept up to date.
#[hook]
pub fn use_width(node: &NodeRef) -> f64 {
    let width = use_state_eq(|| 720);
    let set = width.setter();
    use_effect_with(node.clone(), move |node| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || set.set(measured.client_width());
            measure();
            // A frame later: redrawing changes the height, and an observer mustn't retrigger itself.
            let measure = Closure::<dyn Fn()>::new(measure).into_js_value();
            let later = Closure::<dyn Fn()>::new(move || {
                drop(crate::browser::window().request_animation_frame(measure.unchecked_ref()))
            });
            let observer = ResizeObserver::new(later.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, later))
        });
        move || watch.iter().for_each(|(observer, _)| observer.disconnect())
    });
    f64::from(*width).max(240.0)
}

#[component]
pub fn Chart(props: &Props) -> Html {
    let node = use_node_ref();
    // On a projector it is laid out small and shown large.
    let zoom = if crate::browser::root_attribute("data-view") == "present" { 1.3 } else { 1.0 };
    let width = use_width(&node);
    let plot = props.subject.draw(
        &props.report,
        &props.overlays,
        (width / zoom).max(width.min(400.0)).round(),
    );
    let active = use_state_eq(|| None::<usize>);
    let choose = |spot: Option<usize>| {
        let active = active.setter();
        move || active.set(spot)
    };
    let targets = plot.spots.iter().enumerate().map(|(at, spot)| {
        let label = spot.notes.first().cloned().unwrap_or_default();
        let onclick = props.on_pick.reform(move |_| label.clone());
        let (enter, leave) = (choose(Some(at)), choose(None));
        html! {
            <circle
                class="target"
                cx={spot.x.to_string()}
                cy={spot.y.to_string()}
                r="18"
                {onclick}
                onmouseover={move |_| enter()}
                onmouseout={move |_| leave()}
            />
        }
    });
    let (stepping, count, blur) = (active.clone(), plot.spots.len().max(1), choose(None));
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowRight" => stepping.set(Some(stepping.map_or(0, |at| (at + 1) % count))),
        "ArrowLeft" => {
            stepping.set(Some(stepping.map_or(count - 1, |at| (at + count - 1) % count)))
        }
        "Escape" => stepping.set(None),
        _ => {}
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
            onblur={move |_| blur()}
        >
            <svg viewBox={format!("0 0 {} {}", plot.width, plot.height)} aria-hidden="true">
                { plot.html() }
                <g>{ for targets }</g>
            </svg>
            <div aria-live="polite">
                if let Some(spot) = active.and_then(|at| plot.spots.get(at)) {
                    { tooltip(spot, &plot) }
                }
            </div>
        </div>
    }
}

fn tooltip(spot: &Spot, plot: &Plot) -> Html {
    // It slides along itself as the point crosses the chart, so it never pokes out of either side.
    let style = format!(
        "left:{0}%;top:{1}%;--along:{0}%",
        100.0 * spot.x / plot.width,
        100.0 * spot.y / plot.height
    );
    html! {
        <div class="tooltip" {style}>
            { for spot.notes.iter().map(|note| html! { <span>{ note }</span> }) }
        </div>
    }
}
