//! An experiment cut down to its chart and a control or two: for a lesson, a projector or a frame.

use std::rc::Rc;

use turncoat_lab::{Experiment, Report};
use yew::prelude::*;

use super::chart::Overlays;
use super::controls::Controls;
use super::results::{ResultsOptions, results};
use crate::workers::{Phase, use_run};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    pub controls: Vec<String>,
    pub on_change: Callback<Experiment>,
    /// A predicted curve, in percent.
    #[prop_or_default]
    pub guess: Vec<f64>,
    /// Told of each run that ends with all its games.
    #[prop_or_default]
    pub on_done: Callback<Rc<Report>>,
}

#[component]
pub fn CompactExperiment(
    Props { experiment, controls, on_change, guess, on_done }: &Props,
) -> Html {
    let runner = use_run(experiment);
    let (snapshot, on_done) = (runner.snapshot(), on_done.clone());
    use_effect_with((snapshot.phase == Phase::Done).then_some(snapshot.report), move |report| {
        report.iter().for_each(|report| on_done.emit(report.clone()))
    });
    html! {
        <div class="exhibit">
            { results(&runner, ResultsOptions { overlays: Overlays { guess: guess.clone(), ..Overlays::default() }, ..ResultsOptions::default() }) }
            <Controls {experiment} {on_change} only={controls.clone()} />
        </div>
    }
}
