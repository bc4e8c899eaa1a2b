//! A question's answers, and what the reader is told after picking one.

use turncoat_classroom::Answer;
use turncoat_core::text;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct AnswersProps {
    pub answers: Vec<Answer>,
    /// The position of the answer that the reader picked.
    pub picked: Option<usize>,
    /// Whether the picked answer is marked as right or wrong yet.
    pub is_judged: bool,
    pub on_pick: Callback<usize>,
}

/// A button for each answer. It shows nothing if there are no answers.
#[component]
pub fn Answers(props: &AnswersProps) -> Html {
    if props.answers.is_empty() {
        return Html::default();
    }
    let buttons = props.answers.iter().enumerate().map(|(position, answer)| {
        let is_picked = props.picked == Some(position);
        html! {
            <button
                class={classes!((is_picked && props.is_judged).then(|| verdict_class(answer)))}
                aria-pressed={is_picked.to_string()}
                onclick={props.on_pick.reform(move |_| position)}
            >
                { &answer.text }
            </button>
        }
    });
    html! { <div class="answers" role="group" aria-label={text!("Answers")}>{ for buttons }</div> }
}

#[derive(Properties, PartialEq)]
pub struct FeedbackProps {
    pub answer: Answer,
    /// A prediction stands as it was made, while any other question may be tried again.
    pub is_prediction: bool,
}

/// Says whether the picked answer was right, and why.
#[component]
pub fn Feedback(FeedbackProps { answer, is_prediction }: &FeedbackProps) -> Html {
    let verdict = match (answer.right, is_prediction) {
        (true, true) => text!("You called it."),
        (false, true) => text!("Not this time."),
        (true, false) => text!("Right."),
        (false, false) => text!("Not quite."),
    };
    html! {
        <p class={classes!("feedback", verdict_class(answer))}>
            <b>{ verdict }</b>
            { " " }
            { &answer.feedback }
        </p>
    }
}

fn verdict_class(answer: &Answer) -> &'static str {
    if answer.right { "right" } else { "wrong" }
}
