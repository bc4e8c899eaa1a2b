//! A plot on screen, which explains a dot on a hover, a tap or an arrow key.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use turncoat_core::text;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::font::join_sentences;
use super::geometry::{Position, Rect, Size};
use super::node::{Colour, Marker, Node};
use super::plot::Plot;
use super::target::{Source, Step, Target, nearest};
use super::tooltip::{self, Tooltip};
use crate::browser::{document, window};

/// A pointer counts as being on a target within this many of the screen's pixels.
const REACH: f64 = 44.0;
/// The radius of the ring round the active dot.
const RING_RADIUS: f64 = 10.0;
/// The width of that ring, or of the outline of the active bar or cell.
const RING_WIDTH: f64 = 2.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// What to show.
    pub plot: Rc<Plot>,
    /// Is given the chart's element, whose width the plot should be laid out for.
    pub node: NodeRef,
    /// Words the tooltip of a target.
    pub explain: Callback<Source, Option<Tooltip>>,
    /// Receives a target that is clicked, tapped or chosen with Enter.
    #[prop_or_default]
    pub on_pick: Callback<Source>,
}

/// A plot with its caption, and a tooltip for the active target.
#[component]
pub fn PlotView(Props { plot, node, explain, on_pick }: &Props) -> Html {
    let svg = use_node_ref();
    let tooltip_node = use_node_ref();
    let active = use_state_eq(|| None::<Source>);
    // A screen reader hears a target once when a key reaches it, and not at each change of a run.
    let spoken = use_state_eq(String::new);
    let target = plot.targets.iter().find(|target| Some(target.source) == *active).copied();

    use_effect_with(target.is_some(), {
        let chart = node.clone();
        let active = active.setter();
        move |&is_shown| {
            let listeners = is_shown.then(|| listen_for_dismissal(chart, active));
            move || drop(listeners)
        }
    });
    use_effect({
        let plot = plot.clone();
        let chart = node.clone();
        let svg = svg.clone();
        let tooltip_node = tooltip_node.clone();
        move || {
            if let Some(target) = target {
                place_tooltip(&tooltip_node, target.position, &chart, &svg, &plot);
            }
        }
    });

    let point_at = {
        let plot = plot.clone();
        let svg = svg.clone();
        let active = active.setter();
        move |event: &MouseEvent| {
            let source = source_under(event, &svg, &plot);
            active.set(source);
            source
        }
    };
    let onpointermove = {
        let point_at = point_at.clone();
        move |event: PointerEvent| {
            if event.pointer_type() == "mouse" {
                point_at(&event);
            }
        }
    };
    // A finger leaves as soon as it is lifted, and its tooltip must stay.
    let onpointerleave = {
        let active = active.setter();
        move |event: PointerEvent| {
            if event.pointer_type() == "mouse" {
                active.set(None);
            }
        }
    };
    let onblur = {
        let active = active.setter();
        move |_: FocusEvent| active.set(None)
    };
    let onclick = {
        let on_pick = on_pick.clone();
        move |event: MouseEvent| {
            if let Some(source) = point_at(&event) {
                on_pick.emit(source);
            }
        }
    };
    let onkeydown = {
        let plot = plot.clone();
        let explain = explain.clone();
        let on_pick = on_pick.clone();
        let active = active.clone();
        let spoken = spoken.setter();
        move |event: KeyboardEvent| {
            if event.alt_key() || event.ctrl_key() || event.meta_key() {
                return;
            }
            let key = event.key();
            if let Some(step) = Step::of_key(&key)
                && let Some(next) = step.take(&plot.targets, *active)
            {
                event.prevent_default();
                active.set(Some(next.source));
                let tooltip = explain.emit(next.source);
                spoken.set(tooltip.map(|tooltip| tooltip.spoken()).unwrap_or_default());
            } else if key == "Enter"
                && let Some(source) = *active
            {
                on_pick.emit(source);
            }
        }
    };

    let label =
        text!("Chart: {title}. The arrow keys step through its points.", title = plot.title);
    let caption = join_sentences(&plot.caption);
    html! {
        <div
            class={classes!("chart", target.is_some().then_some("pointing"))}
            ref={node}
            tabindex="0"
            role="application"
            aria-label={label}
            aria-description={caption.clone()}
            {onkeydown}
            {onblur}
            {onclick}
            {onpointermove}
            {onpointerleave}
        >
            <svg ref={svg} viewBox={plot.view_box()} aria-hidden="true">
                { plot.to_html() }
                if let Some(target) = &target {
                    { ring(target).to_html() }
                }
            </svg>
            if !caption.is_empty() {
                <p class="chart-caption">{ caption }</p>
            }
            if let Some(tooltip) = target.and_then(|target| explain.emit(target.source)) {
                <div class="tooltip" ref={tooltip_node} aria-hidden="true">
                    <strong>{ tooltip.heading }</strong>
                    for line in tooltip.lines {
                        <span>{ line }</span>
                    }
                </div>
            }
            <p class="chart-speech" aria-live="polite">{ spoken.as_str() }</p>
        </div>
    }
}

/// The outline that shows which target is active.
fn ring(target: &Target) -> Node {
    let outline = match target.area {
        Some(area) => Node::rectangle(area),
        None => Node::marker(Marker::Circle, target.position, RING_RADIUS),
    };
    outline.attribute("fill", "none").stroke(Colour::Strong, RING_WIDTH)
}

/// Hides the tooltip on Escape or on a press outside the `chart`, wherever the focus is.
fn listen_for_dismissal(
    chart: NodeRef,
    active: UseStateSetter<Option<Source>>,
) -> [EventListener; 2] {
    let first = EventListenerOptions::run_in_capture_phase();
    let on_key = {
        let active = active.clone();
        move |event: &Event| {
            if event.dyn_ref().map(KeyboardEvent::key).as_deref() == Some("Escape") {
                // The same press must not also close whatever holds the chart.
                event.stop_propagation();
                active.set(None);
            }
        }
    };
    let on_press = move |event: &Event| {
        let pressed = event.target_dyn_into::<web_sys::Node>();
        if !chart.get().is_some_and(|chart| chart.contains(pressed.as_ref())) {
            active.set(None);
        }
    };
    [
        EventListener::new_with_options(&window(), "keydown", first, on_key),
        EventListener::new_with_options(&window(), "pointerdown", first, on_press),
    ]
}

/// Where a plot lies in the window. It is centred in its element, and as large as fits there.
struct Projection {
    /// The place in the window of the plot's top left corner.
    origin: Position,
    /// The window's pixels for each of the plot's.
    scale: f64,
}

impl Projection {
    fn of(svg: &NodeRef, plot: &Plot) -> Option<Self> {
        let bounds = bounds_of(&svg.cast()?);
        let scale = (bounds.width() / plot.width).min(bounds.height() / plot.height);
        let origin = Position {
            x: bounds.left + (bounds.width() - scale * plot.width) / 2.0,
            y: bounds.top + (bounds.height() - scale * plot.height) / 2.0,
        };
        Some(Self { origin, scale })
    }
}

fn bounds_of(element: &Element) -> Rect {
    let bounds = element.get_bounding_client_rect();
    Rect { left: bounds.left(), top: bounds.top(), right: bounds.right(), bottom: bounds.bottom() }
}

/// The source of the target that is nearest to the pointer, if any is within reach.
fn source_under(event: &MouseEvent, svg: &NodeRef, plot: &Plot) -> Option<Source> {
    let Projection { origin, scale } = Projection::of(svg, plot)?;
    let place = Position {
        x: (f64::from(event.client_x()) - origin.x) / scale,
        y: (f64::from(event.client_y()) - origin.y) / scale,
    };
    nearest(&plot.targets, place, REACH / scale).map(|target| target.source)
}

/// Moves the tooltip to a `place` on the plot, within the part of the chart that is in the window.
fn place_tooltip(
    tooltip_node: &NodeRef,
    place: Position,
    chart: &NodeRef,
    svg: &NodeRef,
    plot: &Plot,
) -> Option<()> {
    let element: Element = tooltip_node.cast()?;
    let Projection { origin, scale } = Projection::of(svg, plot)?;
    let in_window = Position::new(origin.x + scale * place.x, origin.y + scale * place.y);
    let own_bounds = bounds_of(&element);
    let size = Size { width: own_bounds.width(), height: own_bounds.height() };

    let chart_bounds = bounds_of(&chart.cast()?);
    let window_height = f64::from(document().document_element()?.client_height());
    // If too little of the chart is in the window, the tooltip leaves the chart rather than it.
    let visible = Rect {
        top: chart_bounds.top.min(window_height - size.height).max(0.0),
        bottom: chart_bounds.bottom.min(window_height),
        ..chart_bounds
    };
    let corner = tooltip::corner(in_window, size, visible);
    let left = corner.x - chart_bounds.left;
    let top = corner.y - chart_bounds.top;
    element.set_attribute("style", &format!("left:{left}px;top:{top}px")).ok()
}
