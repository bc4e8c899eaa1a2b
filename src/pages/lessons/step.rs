//! One step: read, predict, run, compare, and read why.

use std::rc::Rc;

use turncoat_classroom::{self as classroom, Kind, Step, figures};
use turncoat_core::text;
use turncoat_lab::replay::Cue;
use turncoat_lab::{Experiment, Problem, Report, link};
use yew::prelude::*;

use super::sketch::Sketch;
use super::{duel, prose, question};
use crate::browser::focus;
use crate::components::compact_experiment::CompactExperiment;
use crate::components::game::GameView;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub step: Step,
    /// The place of the answer picked, or the percents drawn.
    pub answer: Option<Vec<u8>>,
    pub on_answer: Callback<Option<Vec<u8>>>,
}

#[component]
pub fn StepView(Props { step, answer, on_answer }: &Props) -> Html {
    // Set once the exhibit has made its point, with the first run's report if it has one.
    let outcome = use_state(|| None::<Option<Rc<Report>>>);
    let first = outcome.clone();
    let on_done = Callback::from(move |report: Option<Rc<Report>>| {
        first.set(first.as_ref().cloned().or(Some(report)))
    });
    let (predicts, kind) =
        (step.is_prediction(), step.exhibit.as_ref().map(|exhibit| exhibit.kind));
    let picked = answer
        .as_ref()
        .and_then(|answer| Some(usize::from(*answer.first()?)))
        .filter(|&at| at < step.answers.len());
    let waits = matches!(kind, Some(Kind::Run | Kind::Solver | Kind::Bluff)) && outcome.is_none();
    let done = !waits
        && (predicts || step.answers.is_empty() || picked.is_some_and(|at| step.answers[at].right));

    let (pick, locked) = (on_answer.clone(), predicts && answer.is_some());
    let on_pick = Callback::from(move |at: usize| {
        if !locked {
            pick.emit(Some(vec![at as u8]))
        }
    });
    let answers = question::answers(&step.answers, picked, !waits, &on_pick);
    let exhibit = step
        .exhibit
        .as_ref()
        .filter(|exhibit| !predicts || answer.is_some() || exhibit.draw.is_some())
        .map(|exhibit| {
            show(exhibit, answer.as_deref(), on_answer, on_done).unwrap_or_else(
                |why| html! { <p class="alert" role="alert">{ why.to_string() }</p> },
            )
        });
    let (forget, reset) = (on_answer.clone(), outcome.setter());
    let again = move |_| {
        forget.emit(None);
        reset.set(None);
        focus("step");
    };
    let after =
        figures::quote(&step.after, outcome.as_ref().and_then(Option::as_deref)).filter(|_| done);
    html! {
        <section
            class={classes!("step", predicts.then_some("predicts"))}
            data-stage={if done { "done" } else { "open" }}
        >
            <h2 id="step" tabindex="-1">{ &step.title }</h2>
            { prose(&step.before) }
            <div>if predicts { { answers.clone() } }</div>
            <div
                id="exhibit"
                tabindex="-1"
                class={classes!((kind == Some(Kind::Beliefs)).then_some("beliefs"))}
            >
                { exhibit }
            </div>
            <div>if !predicts { { answers } }</div>
            <div class="after" aria-live="polite">
                { picked.filter(|_| !waits).map(|at| question::feedback(&step.answers[at], predicts)) }
                { after.as_deref().map(prose) }
            </div>
            if locked && done {
                <p>
                    <button class="quiet again" onclick={again}>{ text!("Predict again") }</button>
                </p>
            }
        </section>
    }
}

fn show(
    exhibit: &classroom::Exhibit,
    answer: Option<&[u8]>,
    on_answer: &Callback<Option<Vec<u8>>>,
    on_done: Callback<Option<Rc<Report>>>,
) -> Result<Html, Problem> {
    Ok(match (exhibit.kind, exhibit.draw, answer) {
        (Kind::Run, Some(range), None) => {
            let on_draw = on_answer.reform(|curve| {
                focus("exhibit");
                Some(curve)
            });
            html! {
                <Sketch layout={link::open(&exhibit.link)?.layout().clone()} {range} {on_draw} />
            }
        }
        (Kind::Run, ..) => {
            let guess: Vec<f64> = exhibit
                .draw
                .and(answer)
                .unwrap_or_default()
                .iter()
                .copied()
                .map(f64::from)
                .collect();
            html! {
                <Trial
                    first={Rc::new(link::open(&exhibit.link)?)}
                    controls={exhibit.controls.clone()}
                    {guess}
                    {on_done}
                />
            }
        }
        (Kind::Game | Kind::Beliefs, ..) => Cue::open(&exhibit.link).map(
            |(cue, experiment)| html! { <GameView experiment={Rc::new(experiment)} {cue} /> },
        )?,
        (Kind::Solver, ..) => html! { <duel::Solving on_done={on_done.reform(|()| None)} /> },
        (Kind::Bluff, ..) => html! { <duel::Bluffing on_done={on_done.reform(|()| None)} /> },
        (Kind::Sandbox, ..) => {
            html! {
                <p class="buttons">
                    <a class="button primary" href={exhibit.link.clone()}>
                        { text!("Open the sandbox") }
                    </a>
                </p>
            }
        }
    })
}

#[derive(Properties, PartialEq)]
struct TrialProps {
    first: Rc<Experiment>,
    controls: Vec<String>,
    guess: Vec<f64>,
    on_done: Callback<Option<Rc<Report>>>,
}

/// The controls come once the run that the text is about has ended.
#[component]
fn Trial(TrialProps { first, controls, guess, on_done }: &TrialProps) -> Html {
    let (experiment, ended) = (use_state(|| first.clone()), use_state_eq(|| false));
    let (change, end, changed) = (experiment.setter(), ended.setter(), *experiment != *first);
    let on_done = on_done.reform(move |report| {
        end.set(true);
        Some(report)
    });
    html! {
        <div class={classes!((!changed).then_some("as-told"))}>
            <CompactExperiment
                experiment={(*experiment).clone()}
                controls={if *ended { controls.clone() } else { Vec::new() }}
                guess={guess.clone()}
                {on_done}
                on_change={move |changed| change.set(Rc::new(changed))}
            />
            <p class="help source">
                <a href={link::write(&experiment)}>{ text!("Open this experiment") }</a>
            </p>
        </div>
    }
}
