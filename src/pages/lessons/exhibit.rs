//! The live part of a lesson's step: an experiment, a game, the solver, or a link to the sandbox.

use std::rc::Rc;

use turncoat_classroom::{Exhibit, Kind};
use turncoat_core::text;
use turncoat_lab::{Experiment, Problem, Report, link};
use yew::prelude::*;

use super::bluff_rate::BluffRate;
use super::sketch::Sketch;
use super::sketch_axes::PercentRange;
use super::solver::SolverProgress;
use crate::browser::focus;
use crate::components::compact_experiment::CompactExperiment;
use crate::components::game::GameView;
use crate::registry::registry;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub exhibit: Exhibit,
    /// The reader's answer to the step. For a drawn prediction, it holds the curve's percentages.
    pub answer: Option<Vec<u8>>,
    /// Is told of the curve that the reader draws.
    pub on_answer: Callback<Option<Vec<u8>>>,
    /// Is told when the exhibit has shown what the step is about, with its report if it has one.
    pub on_finished: Callback<Option<Rc<Report>>>,
}

#[component]
pub fn ExhibitView(props: &Props) -> Html {
    view(props)
        .unwrap_or_else(|why| html! { <p class="alert" role="alert">{ why.to_string() }</p> })
}

/// Fails if the exhibit's link can't be opened.
fn view(props: &Props) -> Result<Html, Problem> {
    let exhibit = &props.exhibit;
    let on_done = props.on_finished.reform(|()| None);
    Ok(match exhibit.kind {
        Kind::Run => experiment_view(props)?,
        Kind::Game | Kind::Beliefs => {
            let opened = registry().open_replay_link(&exhibit.link)?;
            html! { <GameView experiment={Rc::new(opened.experiment)} request={opened.request} /> }
        }
        Kind::Solver => html! { <SolverProgress {on_done} /> },
        Kind::Bluff => html! { <BluffRate {on_done} /> },
        Kind::Sandbox => html! {
            <p class="buttons">
                <a class="button primary" href={exhibit.link.clone()}>
                    { text!("Open the sandbox") }
                </a>
            </p>
        },
    })
}

/// Asks for a drawn prediction if the step wants one and has none. Otherwise it runs the experiment.
fn experiment_view(props: &Props) -> Result<Html, Problem> {
    let exhibit = &props.exhibit;
    let experiment = registry().open_link(&exhibit.link)?;
    let guess = match (exhibit.draw, &props.answer) {
        (Some(range), None) => {
            let layout = experiment.layout().clone();
            let on_draw = props.on_answer.reform(|curve| {
                focus("exhibit");
                Some(curve)
            });
            return Ok(html! { <Sketch {layout} range={PercentRange::from(range)} {on_draw} /> });
        }
        (Some(_), Some(curve)) => curve.iter().copied().map(f64::from).collect(),
        (None, _) => Vec::new(),
    };
    Ok(html! {
        <LessonExperiment
            original={Rc::new(experiment)}
            controls={exhibit.controls.clone()}
            {guess}
            on_done={props.on_finished.reform(Some)}
        />
    })
}

#[derive(Properties, PartialEq)]
struct LessonExperimentProps {
    /// The experiment that the lesson's text is about.
    original: Rc<Experiment>,
    /// The keys of the settings that the reader may change.
    controls: Vec<String>,
    /// The curve that the reader predicted, in percent.
    guess: Vec<f64>,
    on_done: Callback<Rc<Report>>,
}

/// Runs a lesson's experiment. Its controls appear once the first run has ended.
#[component]
fn LessonExperiment(props: &LessonExperimentProps) -> Html {
    let experiment = use_state(|| props.original.clone());
    let has_ended = use_state_eq(|| false);

    let on_done = props.on_done.reform({
        let has_ended = has_ended.setter();
        move |report| {
            has_ended.set(true);
            report
        }
    });
    let on_change = {
        let experiment = experiment.setter();
        move |changed| experiment.set(Rc::new(changed))
    };
    let is_original = *experiment == props.original;
    html! {
        <div class={classes!(is_original.then_some("as-told"))}>
            <CompactExperiment
                experiment={(*experiment).clone()}
                controls={if *has_ended { props.controls.clone() } else { Vec::new() }}
                guess={props.guess.clone()}
                {on_done}
                {on_change}
            />
            <p class="help source">
                <a href={link::write(&experiment)}>{ text!("Open this experiment") }</a>
            </p>
        </div>
    }
}
