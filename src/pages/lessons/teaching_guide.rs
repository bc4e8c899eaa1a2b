//! The teacher's guide to one lesson: its plan, its answers, and a worksheet to print.

use turncoat_classroom::Step;
use turncoat_core::text;
use yew::prelude::*;

use super::prose::Prose;
use super::use_lessons;
use super::worksheet::Worksheet;
use crate::browser::{address_of, enter_page, window};
use crate::components::copy_button::CopyButton;
use crate::components::qr_code::QrCode;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The number of the lesson, counted from 1.
    pub number: usize,
}

#[component]
pub fn TeachingGuidePage(&Props { number }: &Props) -> Html {
    use_effect_with((), |()| enter_page(&text!("Teacher's guide")));
    let lesson = match use_lessons(vec![number]) {
        Ok(mut lessons) => lessons.remove(0),
        Err(instead) => return instead,
    };
    let title = format!("{number}. {}", lesson.title);
    let lesson_link = format!("#/lesson/{number}");
    let address = address_of(&lesson_link);
    let answers = (1..).zip(&lesson.steps).filter_map(|(number, step)| answer(number, step));
    let print = |_| drop(window().print());
    html! {
        <article class="prose guide" data-stage="guide">
            <div class="plan">
                <p class="eyebrow"><a href="#/teach">{ text!("Teacher's guide") }</a></p>
                <h1>{ &title }</h1>
                <div class="tools">
                    <a class="button primary" href={lesson_link}>{ text!("Start the lesson") }</a>
                    <CopyButton label={text!("Copy link")} text={address.clone()} />
                    <button onclick={print}>{ text!("Print the worksheet") }</button>
                </div>
                <QrCode address={address.clone()} />
                for note in &lesson.notes {
                    <section>
                        <h2>{ &note.title }</h2>
                        <Prose markdown={note.before.clone()} />
                        { exhibit_link(note) }
                    </section>
                }
                <section>
                    <h2>{ text!("Answers") }</h2>
                    <ol>{ for answers }</ol>
                </section>
            </div>
            <Worksheet {title} {address} steps={lesson.steps.clone()} />
        </article>
    }
}

/// The right answer to a step, if it asks anything.
fn answer(number: usize, step: &Step) -> Option<Html> {
    let is_drawn = step.exhibit.as_ref().is_some_and(|exhibit| exhibit.draw.is_some());
    let words = match step.answers.iter().find(|answer| answer.right) {
        Some(answer) => html! { <><b>{ &answer.text }</b>{ " — " }{ &answer.feedback }</> },
        None if is_drawn => text!("A curve to draw.").into(),
        None => return None,
    };
    Some(html! {
        <li value={number.to_string()}>
            { &step.title }
            <br />
            { words }
            { " " }
            { exhibit_link(step) }
        </li>
    })
}

/// A link to the experiment or the game of a step, if it has one.
fn exhibit_link(step: &Step) -> Option<Html> {
    let exhibit = step.exhibit.as_ref().filter(|exhibit| !exhibit.link.is_empty())?;
    Some(html! { <a href={exhibit.link.clone()}>{ text!("See it") }</a> })
}
