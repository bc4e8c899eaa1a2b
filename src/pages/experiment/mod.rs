//! The experiment page: the question, the chart, the controls and the table.

mod actions;
mod download;
mod learned;
mod learned_state;
mod notes;
mod run_longer;
mod sample_size;

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, Report, link};
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::chart::{ChartChooser, CurveGroupChooser, Overlays};
use crate::components::controls::Controls;
use crate::components::report_tables::ReportTables;
use crate::components::results::Results;
use crate::workers::{Phase, use_run};
use actions::Actions;
use learned::Learned;
use notes::Notes;
use run_longer::RunLonger;
use sample_size::SampleSize;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to run.
    pub experiment: Rc<Experiment>,
    /// Receives the experiment with each change that the reader makes.
    pub on_change: Callback<Experiment>,
}

/// Runs an experiment, and shows its results with all its controls.
#[component]
pub fn ExperimentPage(Props { experiment, on_change }: &Props) -> Html {
    use_effect_with(tr(experiment.title()), |title| enter_page(title));
    let link = use_memo(experiment.clone(), |experiment| link::write(experiment));
    let warnings = use_memo(experiment.clone(), |experiment| experiment.warnings());
    let outdated = use_memo(experiment.clone(), |experiment| {
        experiment.outdated_description().map(|message| message.to_string())
    });

    let runner = use_run(experiment);
    let snapshot = runner.snapshot();
    let report = &snapshot.report;
    let has_comparisons = report.rows.iter().any(|row| row.comparison.is_some());

    let previous = use_previous_report(report);
    let pinned = use_state(|| None::<Rc<Report>>);
    let curve_group = use_state(|| 0);
    let overlays = Overlays {
        curve_group: *curve_group,
        ..Overlays::new(report, previous, (*pinned).clone())
    };
    let on_toggle_pin = {
        let report = report.clone();
        move |()| pinned.set(if pinned.is_some() { None } else { Some(report.clone()) })
    };
    let on_choose = use_callback(curve_group.setter(), |group: usize, setter| setter.set(group));

    let choosers = html! {
        <>
            <ChartChooser {experiment} {on_change} />
            <CurveGroupChooser {experiment} chosen={*curve_group} {on_choose} />
        </>
    };
    let actions = html! {
        <Actions
            {experiment}
            {report}
            is_complete={snapshot.phase == Phase::Done}
            overlays={overlays.clone()}
            link={(*link).clone()}
            {on_toggle_pin}
        />
    };
    html! {
        <article class="experiment">
            <header>
                <p class="eyebrow">
                    <a href="#/">{ text!("Experiments") }</a>
                    { " / " }
                    { tr(experiment.game().choice.label) }
                </p>
                <h1>{ tr(experiment.title()) }</h1>
                if !experiment.about().is_empty() {
                    <p class="lede">{ tr(experiment.about()) }</p>
                    if let Some(outdated) = &*outdated {
                        <p class="help outdated">{ outdated }</p>
                    }
                }
                for warning in warnings.iter() {
                    <p class="warning" role="note">{ warning.to_string() }</p>
                }
            </header>
            <Results
                snapshot={snapshot.clone()}
                on_command={runner.on_command()}
                {overlays}
                heading={choosers}
                when_done={html! { <RunLonger {experiment} {on_change} /> }}
                watch_link={(*link).clone()}
                {actions}
            />
            <Controls {experiment} {on_change} />
            <div>
                <ReportTables {report} />
                if has_comparisons {
                    <SampleSize {report} {on_change} />
                }
                if report.has_learners() {
                    <Learned {report} />
                }
            </div>
            <Notes {experiment} outdated={(*outdated).clone()} />
        </article>
    }
}

/// The last report that had results before the experiment's points changed.
#[hook]
fn use_previous_report(report: &Rc<Report>) -> Option<Rc<Report>> {
    let previous = use_mut_ref(|| None::<Rc<Report>>);
    let last_rendered = use_mut_ref(|| report.clone());
    let before = last_rendered.replace(report.clone());
    if before.experiment.points() != report.experiment.points() && before.finding.is_some() {
        previous.replace(Some(before));
    }
    previous.borrow().clone()
}
