//! A chart of figures that are no experiment's. The words or the table beside it say the same.

use turncoat_core::stats::Estimate;
use turncoat_lab::{Layout, Tick};
use yew::prelude::*;

use super::chart::{Dot, Figure, Shape, Style, Trace, draw, use_width};

/// A name, how it is drawn, and its readings.
pub type Series = (String, Style, Shape, Vec<(Tick, Estimate)>);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: String,
    pub x_title: String,
    pub ticks: Vec<Tick>,
    pub series: Vec<Series>,
}

/// A place on a scale.
pub fn tick(number: f64, label: impl ToString) -> Tick {
    Tick { label: label.to_string(), number: Some(number) }
}

#[component]
pub fn SeriesChart(Props { title, x_title, ticks, series }: &Props) -> Html {
    let node = use_node_ref();
    let trace = |(name, style, shape, readings): &Series| {
        let dots = readings.iter().map(|(tick, rate)| Dot {
            tick: Some(tick.clone()),
            rate: *rate,
            notes: Vec::new(),
        });
        Trace { shape: *shape, dots: dots.collect(), ..Trace::new(name, *style) }
    };
    let layout = Layout { x_title: x_title.clone(), ticks: ticks.clone(), series: Vec::new() };
    let plot = draw(
        &Figure {
            title: title.clone(),
            layout,
            traces: series.iter().map(trace).collect(),
            rule: None,
        },
        use_width(&node),
    );
    html! {
        <div class="chart" ref={node}>
            <svg viewBox={format!("0 0 {} {}", plot.width, plot.height)} aria-hidden="true">
                { plot.html() }
            </svg>
        </div>
    }
}
