//! The sentences under a chart that several kinds of chart share.

use turncoat_core::{text, tr};
use turncoat_lab::Experiment;

use crate::components::chart::figure::Figure;
use crate::components::chart::trace::{Shape, Trace};

/// Says that the bars and bands of `figure` are 95% intervals, naming only those that it has.
pub fn intervals(figure: &Figure) -> String {
    let ours: Vec<&Trace> =
        figure.traces.iter().filter(|trace| trace.style.is_this_run()).collect();
    let is_joined = |trace: &Trace| figure.layout.is_numeric() && trace.shape != Shape::Lone;
    let has_bands = ours.iter().any(|trace| is_joined(trace) || trace.is_horizontal());
    let has_bars = ours.iter().any(|trace| trace.shape != Shape::Curve);
    if !has_bands {
        text!("The upright bars show where the true values very likely lie (95% intervals).")
    } else if has_bars {
        text!("The bars and bands show where the true values very likely lie (95% intervals).")
    } else {
        text!("The bands show where the true values very likely lie (95% intervals).")
    }
}

/// Says that the hollow diamonds are not this run's, and where they come from.
pub fn diamonds(experiment: &Experiment) -> String {
    match (experiment.source().map(tr), experiment.source_label()) {
        (None, _) => text!("Hollow diamonds are published figures."),
        (Some(source), None) => {
            text!("Hollow diamonds are published figures, from {source}.", source)
        }
        (Some(source), Some(_)) => text!("Hollow diamonds are figures from {source}.", source),
    }
}
