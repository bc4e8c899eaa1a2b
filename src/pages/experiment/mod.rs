//! The experiment page: the question, the chart, the controls, the table.

mod actions;
mod learned;
mod notes;
mod sample_size;

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Entry, Experiment, Point, Report, limits, link, words};
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::chart::{self, Overlays};
use crate::components::controls::Controls;
use crate::components::results::{ResultsOptions, results};
use crate::components::table::tables;
use crate::workers::{Phase, use_run};
use actions::Actions;
use learned::Learned;
use notes::Notes;
use sample_size::SampleSize;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub experiment: Rc<Experiment>,
    pub on_change: Callback<Experiment>,
}

/// The last report that had results before the experiment changed.
#[hook]
fn use_previous(report: &Rc<Report>) -> Option<Rc<Report>> {
    let memory = use_mut_ref(|| (None, report.clone()));
    let (previous, latest) = &mut *memory.borrow_mut();
    let before = std::mem::replace(latest, report.clone());
    if before.experiment.points() != report.experiment.points() && before.finding.is_some() {
        *previous = Some(before);
    }
    previous.clone()
}

/// A button for four times the games. A learner's games follow its training, and can't be added to.
fn longer(experiment: &Rc<Experiment>, on_change: &Callback<Experiment>) -> Html {
    let games = experiment
        .value("games")
        .and_then(|games| games.as_f64())
        .map_or(0, |games| 4 * games as u64);
    let swept = experiment.axes().iter().any(|axis| axis.key == "games");
    let trials = experiment
        .value("trial")
        .and_then(|trial| trial.as_f64())
        .filter(|&trial| trial > 0.0)
        .map_or(0, |trial| games / trial as u64);
    let fits = (1..=limits::GAMES).contains(&games)
        && trials < limits::TRIALS
        && !swept
        && !experiment.points().iter().any(Point::learns);
    let experiment = experiment.clone();
    let onclick =
        on_change.filter_reform(move |_| experiment.amended(&[Entry::new("games", games)]).ok());
    let title = text!(
        "Keeps these games, and goes on to {games} for each point",
        games = words::count(games)
    );
    html! { if fits { <button {title} onclick={move |event: MouseEvent| { onclick.emit(event); }}>{ text!("Run longer") }</button> } }
}

#[component]
pub fn ExperimentPage(props: &Props) -> Html {
    let experiment = &props.experiment;
    use_effect_with(tr(experiment.title()), |title| enter_page(title));
    let runner = use_run(experiment);
    let report = runner.snapshot().report;
    let pinned = use_state(|| None::<Rc<Report>>);
    let (group, watched) = (use_state(|| 0), use_state(|| 0));
    let overlays = Overlays {
        group: *group,
        ..Overlays::new(&report, use_previous(&report), (*pinned).clone())
    };
    let chooser =
        chart::group_chooser(&report, *group, Callback::from(move |chosen| group.set(chosen)));
    let chooser = html! { <>{ chart::chooser(experiment, &props.on_change) }{ chooser }</> };
    let on_pin = {
        let (pinned, report) = (pinned.clone(), report.clone());
        Callback::from(move |()| pinned.set(pinned.is_none().then(|| report.clone())))
    };
    let link = use_memo(experiment.clone(), |experiment| link::write(experiment));
    let warnings = use_memo(experiment.clone(), |experiment| experiment.warnings());
    let outdated = use_memo(experiment.clone(), |experiment| experiment.outdated_description());
    let is_complete = runner.snapshot().phase == Phase::Done;
    let actions = html! { <Actions {is_complete} link={(*link).clone()} report={report.clone()} overlays={overlays.clone()} {on_pin} /> };
    html! {
        <article class="experiment">
            <header>
                <p class="eyebrow"><a href="#/">{ text!("Experiments") }</a>{ " / " }{ tr(experiment.game().choice.label) }</p>
                <h1>{ tr(experiment.title()) }</h1>
                if !experiment.about().is_empty() {
                    <p class="lede">{ tr(experiment.about()) }</p>
                    if let Some(outdated) = &*outdated {
                        <p class="help outdated">{ outdated.to_string() }</p>
                    }
                }
                for warning in warnings.iter() {
                    <p class="warning" role="note">{ warning.to_string() }</p>
                }
            </header>
            { results(&runner, ResultsOptions { overlays, heading: chooser, longer: longer(experiment, &props.on_change), watch: Some((&watched, (*link).clone())), actions }) }
            <Controls experiment={experiment.clone()} on_change={&props.on_change} />
            <div>
                { tables(&report) }
                if report.rows.iter().any(|row| row.comparison.is_some()) {
                    <SampleSize report={report.clone()} on_change={&props.on_change} />
                }
                if report.has_learners() {
                    <Learned report={report.clone()} />
                }
            </div>
            <Notes {experiment} />
        </article>
    }
}
