//! A chart of figures that come from no experiment.

use std::rc::Rc;

use turncoat_core::stats::Estimate;
use turncoat_lab::{Layout, Tick};
use yew::prelude::*;

use super::chart::{Dot, Figure, PlotView, Shape, Source, Style, Tooltip, Trace, named, use_width};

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

/// A chart of `series`, with a tooltip for each of their rates.
#[component]
pub fn SeriesChart(Props { title, x_title, ticks, series }: &Props) -> Html {
    let node = use_node_ref();
    let width = use_width(&node);
    let figure = Figure {
        title: title.clone(),
        layout: Layout { x_title: x_title.clone(), ticks: ticks.clone(), series: Vec::new() },
        traces: series.iter().enumerate().map(|(line, series)| trace_of(series, line)).collect(),
        mark: None,
    };
    let plot = Rc::new(figure.draw(width));
    let explain = Callback::from(move |source| tooltip(&figure, source));
    html! { <PlotView {plot} {node} {explain} /> }
}

/// The trace of the series that is the chart's `line`.
fn trace_of(Series { name, style, shape, rates }: &Series, line: usize) -> Trace {
    let dots = rates.iter().enumerate().map(|(index, (tick, rate))| Dot {
        tick: Some(tick.clone()),
        rate: *rate,
        source: Some(Source::Reading { line, index }),
    });
    Trace::new(name, *style, *shape, dots.collect())
}

fn tooltip(figure: &Figure, source: Source) -> Option<Tooltip> {
    let Source::Reading { line, index } = source else { return None };
    let trace = figure.traces.get(line)?;
    let dot = trace.dots.get(index)?;
    let tick = dot.tick.as_ref()?;
    // A place with no label goes by its number, to two decimal places.
    let number = (tick.number.unwrap_or_default() * 100.0).round() / 100.0;
    let label = if tick.label.is_empty() { number.to_string() } else { tick.label.clone() };
    let place = named(&figure.layout.x_title, &label);
    Some(Tooltip::of_reading(&trace.name, place, &figure.title, dot.rate))
}
