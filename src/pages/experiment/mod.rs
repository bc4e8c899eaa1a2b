//! The experiment page: the question, the chart, the controls and the table.

mod actions;
mod download;
mod header;
mod labels;
mod learned;
mod learned_state;
mod notes;
mod renaming;
mod run_longer;
mod sample_size;
mod title;

use std::rc::Rc;

use turncoat_lab::{Experiment, Report, link};
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::chart::{ChartChooser, CurveGroupChooser, Overlays};
use crate::components::controls::Controls;
use crate::components::later::Later;
use crate::components::report_tables::ReportTables;
use crate::components::results::Results;
use crate::workers::{Phase, use_run};
use actions::Actions;
use header::Header;
use labels::Labels;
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
    // The heading changes with the settings, and the page must not jump to its top each time.
    let opened = experiment.clone();
    use_effect_with((), move |()| enter_page(&opened.heading()));
    let link = use_memo(experiment.clone(), |experiment| link::write(experiment));

    let runner = use_run(experiment);
    let snapshot = runner.snapshot();
    let report = &snapshot.report;
    let has_comparisons = report.rows.iter().any(|row| row.comparison.is_some());

    let previous = use_previous_report(report);
    let curve_group = use_state(|| 0);
    let overlays = Overlays { curve_group: *curve_group, ..Overlays::new(report, previous) };
    let on_choose = use_callback(curve_group.setter(), |group: usize, setter| setter.set(group));

    let choosers = html! {
        <>
            <ChartChooser {experiment} {on_change} />
            <CurveGroupChooser {experiment} chosen={*curve_group} {on_choose} />
        </>
    };
    let actions = html! {
        <>
            <Actions
                {experiment}
                {report}
                is_complete={snapshot.phase == Phase::Done}
                curve_group={*curve_group}
                link={(*link).clone()}
            />
            <Labels {experiment} {on_change} />
        </>
    };
    html! {
        <article class="experiment" onpointerdown={renaming::keep_click}>
            <Header {experiment} link={(*link).clone()} {on_change} />
            <Results
                snapshot={snapshot.clone()}
                on_command={runner.on_command()}
                {overlays}
                heading={choosers}
                when_done={html! { <RunLonger {experiment} {on_change} /> }}
                watch_link={(*link).clone()}
                {actions}
            />
            <Later steps=1>
                <Controls {experiment} {on_change} />
            </Later>
            <Later steps=2>
                <div>
                    { notes::what_to_notice(experiment) }
                    <ReportTables {report} />
                    if has_comparisons {
                        <SampleSize {report} {on_change} />
                    }
                    if report.has_learners() {
                        <Learned {report} />
                    }
                </div>
                <Notes {experiment} />
            </Later>
        </article>
    }
}

/// The last report that had results before the experiment's settings changed. Pinned runs have
/// lines of their own, so there is none while either experiment plays one.
#[hook]
fn use_previous_report(report: &Rc<Report>) -> Option<Rc<Report>> {
    let previous = use_mut_ref(|| None::<Rc<Report>>);
    let last_rendered = use_mut_ref(|| report.clone());
    let before = last_rendered.replace(report.clone());
    if !plays_the_same(&before.experiment, &report.experiment) && before.finding.is_some() {
        previous.replace(Some(before));
    }
    let plays_pin = |report: &Report| report.experiment.current_label().is_some();
    let previous = previous.borrow().clone();
    previous.filter(|previous| !plays_pin(previous) && !plays_pin(report))
}

/// Whether two experiments play the same games, whatever their labels.
fn plays_the_same(first: &Experiment, second: &Experiment) -> bool {
    let ours = first.points().iter().map(|point| &point.settings);
    ours.eq(second.points().iter().map(|point| &point.settings))
}
