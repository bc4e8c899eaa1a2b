//! An experiment cut down to its chart and a control or two, for a lesson, a projector or a frame.

use std::rc::Rc;

use turncoat_lab::{Experiment, Report};
use yew::prelude::*;

use super::chart::Overlays;
use super::controls::Controls;
use super::results::Results;
use crate::workers::{Phase, use_run};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to run.
    pub experiment: Rc<Experiment>,
    /// The keys of the settings that have a control.
    pub controls: Vec<String>,
    /// Receives the experiment with each change that the reader makes.
    pub on_change: Callback<Experiment>,
    /// The win rates that the reader predicted, in percent, along the x axis.
    #[prop_or_default]
    pub guess: Vec<f64>,
    /// Receives the report of each run that plays all its games.
    #[prop_or_default]
    pub on_done: Callback<Rc<Report>>,
}

/// Runs an experiment, and shows its results with the chosen controls.
#[component]
pub fn CompactExperiment(props: &Props) -> Html {
    let Props { experiment, controls, on_change, guess, on_done } = props;
    let runner = use_run(experiment);
    let snapshot = runner.snapshot();

    let final_report = (snapshot.phase == Phase::Done).then(|| snapshot.report.clone());
    let on_done = on_done.clone();
    use_effect_with(final_report, move |final_report| {
        if let Some(report) = final_report {
            on_done.emit(report.clone());
        }
    });

    let overlays = Overlays { guess: guess.clone(), ..Overlays::default() };
    html! {
        <div class="exhibit">
            <Results {snapshot} on_command={runner.on_command()} {overlays} />
            <Controls {experiment} {on_change} only={controls.clone()} />
        </div>
    }
}
