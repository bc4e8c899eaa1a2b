//! Going through one lesson, with the place and the answers kept.

use std::rc::Rc;

use turncoat_classroom::kept::Progress;
use turncoat_classroom::{LESSONS, Lesson};
use turncoat_core::text;
use yew::prelude::*;

use super::step::StepView;
use super::use_lessons;
use crate::browser::storage::use_stored;
use crate::browser::{enter_page, focus, replace_address};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub number: usize,
    /// Where the address says to start; otherwise where the reader left off.
    pub step: Option<usize>,
}

#[component]
pub fn LessonPage(&Props { number, step }: &Props) -> Html {
    use_lessons(vec![number]).map_or_else(
        |instead| instead,
        |mut lessons| html! { <Pages lesson={Rc::new(lessons.remove(0))} {number} {step} /> },
    )
}

#[derive(Properties, PartialEq)]
struct PagesProps {
    lesson: Rc<Lesson>,
    number: usize,
    step: Option<usize>,
}

#[component]
fn Pages(&PagesProps { ref lesson, number, step }: &PagesProps) -> Html {
    let (progress, steps) = (use_stored::<Progress>(), lesson.steps.len());
    let bookmark = progress.get().lessons.get(&number).cloned().unwrap_or_default();
    let now = use_state(|| {
        step.unwrap_or(if bookmark.finished { 1 } else { bookmark.step }).clamp(1, steps)
    });
    let (store, title) = (progress.clone(), lesson.title.clone());
    use_effect_with(*now, move |&step| {
        store.change(|progress| {
            let bookmark = progress.lessons.entry(number).or_default();
            (bookmark.step, bookmark.finished) = (step, bookmark.finished || step == steps);
        });
        replace_address(&format!("#/lesson/{number}/{step}"));
        focus("step");
        enter_page(&title);
    });
    let (store, at) = (progress.clone(), *now);
    let on_answer = move |answer: Option<Vec<u8>>| {
        store.change(|progress| {
            let answers = &mut progress.lessons.entry(number).or_default().answers;
            answers.remove(&at);
            answers.extend(answer.map(|answer| (at, answer)));
        })
    };
    let go = |step: usize| {
        let now = now.setter();
        Callback::from(move |_: MouseEvent| now.set(step))
    };
    let dots = lesson.steps.iter().zip(1..).map(|(step, place)| html! {
        <button onclick={go(place)} title={step.title.clone()} aria-label={format!("{place}. {}", step.title)} aria-current={(place == at).then_some("step")} class={classes!((place < at).then_some("passed"))} />
    });
    let onward = match (at < steps, number < LESSONS.len()) {
        (true, _) => html! { <button class="next" onclick={go(at + 1)}>{ text!("Next") }</button> },
        (_, true) => {
            html! { <a class="button next" href={format!("#/lesson/{}", number + 1)}>{ text!("Next lesson") }</a> }
        }
        _ => html! { <a class="button next" href="#/lessons">{ text!("All lessons") }</a> },
    };
    html! {
        <article class="lesson">
            <header>
                <h1><a href="#/lessons">{ text!("Lessons") }</a>{ format!(" / {number}. {}", lesson.title) }</h1>
                <div class="dots" role="group" aria-label={text!("Steps")}>{ for dots }</div>
            </header>
            { progress.trouble() }
            <div><StepView key={at} step={lesson.steps[at - 1].clone()} answer={bookmark.answers.get(&at).cloned()} {on_answer} /></div>
            <div class="onward">
                <span>if at > 1 { <button class="quiet" onclick={go(at - 1)}>{ text!("Back") }</button> }</span>
                <a href="#/glossary">{ text!("Glossary") }</a>
                { onward }
            </div>
        </article>
    }
}
