//! A report's chart on screen, laid out to fit its box.

use std::rc::Rc;

use turncoat_lab::Report;
use yew::prelude::*;

use super::kinds::{self, ChartContent};
use super::overlays::Overlays;
use super::plot::Room;
use super::plot_view::PlotView;
use super::width::use_width;
use crate::browser::root_attribute;

/// On a projector, a chart is laid out smaller than its box and then enlarged by this factor.
const PROJECTOR_ZOOM: f64 = 1.3;
/// A chart is never laid out narrower than this for the sake of enlarging it.
const LEAST_ZOOMED_WIDTH: f64 = 400.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The results to draw.
    pub report: Rc<Report>,
    /// What is drawn besides them.
    pub overlays: Overlays,
    /// Which of the report's charts this is.
    pub content: ChartContent,
    /// Receives the label of the row whose point is clicked, tapped or chosen with Enter.
    pub on_pick: Callback<String>,
}

/// A report's chart, with a tooltip for the active dot.
#[component]
pub fn Chart(Props { report, overlays, content, on_pick }: &Props) -> Html {
    let node = use_node_ref();
    let box_width = use_width(&node);
    let plot = Rc::new(content.draw(report, overlays, Room::on_screen(layout_width(box_width))));
    let explain = {
        let report = report.clone();
        Callback::from(move |source| kinds::tooltip(&report, source))
    };
    let on_pick_source = {
        let report = report.clone();
        let on_pick = on_pick.clone();
        Callback::from(move |source| {
            if let Some(row) = kinds::row(&report, source) {
                on_pick.emit(row.label.clone());
            }
        })
    };
    html! { <PlotView {plot} {node} {explain} on_pick={on_pick_source} /> }
}

/// The width to lay a chart out for, in a box of this width.
fn layout_width(box_width: f64) -> f64 {
    let zoom = if root_attribute("data-view") == "present" { PROJECTOR_ZOOM } else { 1.0 };
    (box_width / zoom).max(box_width.min(LEAST_ZOOMED_WIDTH)).round()
}
