//! One step of a lesson. The reader predicts, runs the games, compares, and then reads why.

use std::rc::Rc;

use turncoat_classroom::{Kind, Step, figures};
use turncoat_core::text;
use turncoat_lab::Report;
use yew::prelude::*;

use super::exhibit::ExhibitView;
use super::prose::Prose;
use super::question::{Answers, Feedback};
use crate::browser::focus;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub step: Step,
    /// The reader's answer: the position of the one picked, or the percentages of a drawn curve.
    pub answer: Option<Vec<u8>>,
    /// Is told of a new answer, or of `None` when the reader takes a prediction back.
    pub on_answer: Callback<Option<Vec<u8>>>,
}

/// An exhibit that has shown what the step is about.
#[derive(Clone)]
struct FinishedExhibit {
    /// The report of its first run, if it is an experiment. The step's text quotes its figures.
    report: Option<Rc<Report>>,
}

#[component]
pub fn StepView(Props { step, answer, on_answer }: &Props) -> Html {
    let finished = use_state(|| None::<FinishedExhibit>);

    let kind = step.exhibit.as_ref().map(|exhibit| exhibit.kind);
    let is_prediction = step.is_prediction();
    let is_locked = is_prediction && answer.is_some();
    let picked = picked_answer(step, answer.as_deref());
    let takes_time = matches!(kind, Some(Kind::Run | Kind::Solver | Kind::Bluff));
    let is_waiting = takes_time && finished.is_none();
    let is_answered = is_prediction
        || step.answers.is_empty()
        || picked.is_some_and(|position| step.answers[position].right);
    let is_done = is_answered && !is_waiting;

    let on_finished = {
        let finished = finished.clone();
        move |report: Option<Rc<Report>>| {
            // Later runs have the reader's own settings, which the text is not about.
            if finished.is_none() {
                finished.set(Some(FinishedExhibit { report }));
            }
        }
    };
    let on_pick = {
        let on_answer = on_answer.clone();
        move |position: usize| {
            if !is_locked {
                on_answer.emit(Some(vec![position as u8]));
            }
        }
    };
    let predict_again = {
        let on_answer = on_answer.clone();
        let finished = finished.setter();
        move |_| {
            on_answer.emit(None);
            finished.set(None);
            focus("step");
        }
    };

    // An exhibit would give a prediction away, unless the prediction is drawn on it.
    let exhibit = step
        .exhibit
        .clone()
        .filter(|exhibit| !is_prediction || answer.is_some() || exhibit.draw.is_some());
    let answers = html! {
        <Answers answers={step.answers.clone()} {picked} is_judged={!is_waiting} {on_pick} />
    };
    let judged_answer = picked.filter(|_| !is_waiting).map(|position| &step.answers[position]);
    let report = finished.as_ref().and_then(|finished| finished.report.as_deref());
    let explanation = if is_done { figures::quote(&step.after, report) } else { None };
    html! {
        <section
            class={classes!("step", is_prediction.then_some("predicts"))}
            data-stage={if is_done { "done" } else { "open" }}
        >
            <h2 id="step" tabindex="-1">{ &step.title }</h2>
            <Prose markdown={step.before.clone()} />
            <div>
                if is_prediction {
                    { answers.clone() }
                }
            </div>
            <div
                id="exhibit"
                tabindex="-1"
                class={classes!((kind == Some(Kind::Beliefs)).then_some("beliefs"))}
            >
                if let Some(exhibit) = exhibit {
                    <ExhibitView {exhibit} answer={answer.clone()} {on_answer} {on_finished} />
                }
            </div>
            <div>
                if !is_prediction {
                    { answers }
                }
            </div>
            <div class="after" aria-live="polite">
                if let Some(answer) = judged_answer {
                    <Feedback answer={answer.clone()} {is_prediction} />
                }
                if let Some(markdown) = explanation {
                    <Prose {markdown} />
                }
            </div>
            if is_locked && is_done {
                <p>
                    <button class="quiet again" onclick={predict_again}>
                        { text!("Predict again") }
                    </button>
                </p>
            }
        </section>
    }
}

/// The position among the step's answers that a stored `answer` names, if it names one.
fn picked_answer(step: &Step, answer: Option<&[u8]>) -> Option<usize> {
    let position = usize::from(*answer?.first()?);
    (position < step.answers.len()).then_some(position)
}
