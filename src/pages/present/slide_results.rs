//! The results region of a slide, which gives its chart all the room that the finding leaves.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::Experiment;
use yew::prelude::*;

use crate::components::chart::{Chart, ChartContent, Overlays};
use crate::components::findings::Findings;
use crate::components::run_status::RunStatus;
use crate::workers::use_run;

/// A finding of more bytes than this is set in smaller type. Bytes suit both languages, because a
/// Japanese letter is both wider than a Latin one and longer in bytes.
const LONG_FINDING_BYTES: usize = 280;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to run.
    pub experiment: Rc<Experiment>,
}

/// Runs an experiment, and shows one chart, the finding and the progress. With learners, a button
/// switches between their curves and their results.
#[component]
pub fn SlideResults(Props { experiment }: &Props) -> Html {
    let runner = use_run(experiment);
    let snapshot = runner.snapshot();
    let report = &snapshot.report;

    let chosen = use_state(|| ChartContent::Curves);
    let content = if report.has_learners() { *chosen } else { ChartContent::Results };
    let chart_button = |label: String, own: ChartContent| {
        let chosen = chosen.setter();
        let is_pressed = (own == content).to_string();
        html! {
            <button aria-pressed={is_pressed} onclick={move |_| chosen.set(own)}>{ label }</button>
        }
    };
    let state = snapshot.phase.data_state();
    let finding = report.finding.as_ref().map(ToString::to_string).unwrap_or_default();
    let class =
        classes!("results", "panel", (finding.len() > LONG_FINDING_BYTES).then_some("wordy"));
    html! {
        <section {class} aria-label={text!("Results")} data-state={state}>
            if report.has_learners() {
                <div class="chips">
                    { chart_button(text!("During training"), ChartContent::Curves) }
                    { chart_button(text!("After training"), ChartContent::Results) }
                </div>
            }
            <Chart {report} overlays={Overlays::default()} {content} on_pick={Callback::noop()} />
            <Findings snapshot={snapshot.clone()} />
            <RunStatus
                snapshot={snapshot.clone()}
                on_command={runner.on_command()}
                when_done={Html::default()}
                watch_link={None::<String>}
            />
        </section>
    }
}
