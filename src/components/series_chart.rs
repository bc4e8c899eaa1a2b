//! A chart of figures that come from no experiment.

use turncoat_core::stats::Estimate;
use turncoat_lab::{Layout, Tick};
use yew::prelude::*;

use super::chart::{Dot, Figure, Shape, Style, Trace, use_width};

/// One line, or one set of dots.
#[derive(PartialEq)]
pub struct Series {
    /// Its name in the legend.
    pub name: String,
    pub style: Style,
    pub shape: Shape,
    /// Its rate at each place on the x axis.
    pub rates: Vec<(Tick, Estimate)>,
}

impl Series {
    /// The only series of a chart, which needs no name.
    pub fn unnamed(shape: Shape, rates: Vec<(Tick, Estimate)>) -> Self {
        Self { name: String::new(), style: Style::Ours(0), shape, rates }
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The title of the y axis, which heads the chart.
    pub title: String,
    /// The title of the x axis.
    pub x_title: String,
    /// The labelled places on the x axis.
    pub ticks: Vec<Tick>,
    /// The series, from back to front.
    pub series: Vec<Series>,
}

/// The place of `number` on a numeric x axis.
pub fn tick(number: f64, label: impl ToString) -> Tick {
    Tick { label: label.to_string(), number: Some(number) }
}

/// A chart with no tooltips. Screen readers skip it, so words or a table must say the same.
#[component]
pub fn SeriesChart(Props { title, x_title, ticks, series }: &Props) -> Html {
    let node = use_node_ref();
    let width = use_width(&node);
    let figure = Figure {
        title: title.clone(),
        layout: Layout { x_title: x_title.clone(), ticks: ticks.clone(), series: Vec::new() },
        traces: series.iter().map(trace_of).collect(),
        mark: None,
    };
    let plot = figure.draw(width);
    html! {
        <div class="chart" ref={node}>
            <svg viewBox={plot.view_box()} aria-hidden="true">{ plot.to_html() }</svg>
        </div>
    }
}

fn trace_of(Series { name, style, shape, rates }: &Series) -> Trace {
    let dots = rates.iter().map(|(tick, rate)| Dot::plain(Some(tick.clone()), *rate));
    Trace::new(name, *style, *shape, dots.collect())
}
