//! Picking an answer.

use turncoat_classroom::Answer;
use turncoat_core::text;
use yew::prelude::*;

pub fn answers(
    answers: &[Answer],
    picked: Option<usize>,
    judged: bool,
    on_pick: &Callback<usize>,
) -> Html {
    let buttons = answers.iter().enumerate().map(|(at, answer)| {
        let verdict = (judged && picked == Some(at)).then_some(if answer.right { "right" } else { "wrong" });
        html! { <button class={classes!(verdict)} aria-pressed={(picked == Some(at)).to_string()} onclick={on_pick.reform(move |_| at)}>{ &answer.text }</button> }
    });
    html! { if !answers.is_empty() { <div class="answers" role="group" aria-label={text!("Answers")}>{ for buttons }</div> } }
}

/// A prediction stands as made; any other answer may be tried again.
pub fn feedback(answer: &Answer, predicted: bool) -> Html {
    let verdict = match (answer.right, predicted) {
        (true, true) => text!("You called it."),
        (false, true) => text!("Not this time."),
        (true, false) => text!("Right."),
        (false, false) => text!("Not quite."),
    };
    html! { <p class={classes!("feedback", if answer.right { "right" } else { "wrong" })}><b>{ verdict }</b>{ " " }{ &answer.feedback }</p> }
}
