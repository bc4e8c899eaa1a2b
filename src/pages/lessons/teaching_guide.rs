//! One lesson for its teacher: the plan, the answers, and a worksheet to print.

use turncoat_classroom::{Kind, Step};
use turncoat_core::text;
use turncoat_lab::link;
use yew::prelude::*;

use super::{prose, sketch, use_lessons};
use crate::browser::{address_of, enter_page, window};
use crate::components::copy_button::CopyButton;
use crate::components::qr_code::QrCode;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub number: usize,
}

fn has_task((step, _): &(&Step, usize)) -> bool {
    !step.answers.is_empty()
        || step
            .exhibit
            .as_ref()
            .is_some_and(|exhibit| exhibit.draw.is_some() || exhibit.kind == Kind::Sandbox)
}

fn see(step: &Step) -> Html {
    let link =
        step.exhibit.as_ref().map(|exhibit| exhibit.link.clone()).filter(|link| !link.is_empty());
    html! { if let Some(href) = link { <a {href}>{ text!("See it") }</a> } }
}

fn answer((step, number): (&Step, usize)) -> Option<Html> {
    let right = step.answers.iter().find(|answer| answer.right);
    let words = match right {
        Some(answer) => html! { <><b>{ &answer.text }</b>{ " — " }{ &answer.feedback }</> },
        None => step.exhibit.as_ref()?.draw.map(|_| text!("A curve to draw.").into())?,
    };
    Some(
        html! { <li value={number.to_string()}>{ &step.title }<br />{ words }{ " " }{ see(step) }</li> },
    )
}

fn task((step, number): (&Step, usize)) -> Html {
    let axes = step.exhibit.as_ref().and_then(|exhibit| {
        Some(sketch::axes(link::open(&exhibit.link).ok()?.layout(), exhibit.draw?, 560.0))
    });
    html! {
        <section>
            <h3>{ format!("{number}. {}", step.title) }</h3>
            { prose(&step.before) }
            if let Some(axes) = axes { <div class="pad"><svg viewBox="0 0 560 300" aria-hidden="true">{ axes }</svg></div> }
            if !step.answers.is_empty() { <ul class="boxes">for answer in &step.answers { <li>{ &answer.text }</li> }</ul> }
            <p class="blank">{ if step.is_prediction() { text!("What happened, and why?") } else { text!("Why?") } }</p>
        </section>
    }
}

#[component]
pub fn TeachingGuidePage(&Props { number }: &Props) -> Html {
    use_effect_with((), |()| enter_page(&text!("Teacher's guide")));
    let lesson = match use_lessons(vec![number]) {
        Ok(mut lessons) => lessons.remove(0),
        Err(instead) => return instead,
    };
    let (title, own) = (format!("{number}. {}", lesson.title), format!("#/lesson/{number}"));
    let steps = || lesson.steps.iter().zip(1..);
    html! {
        <article class="prose guide" data-stage="guide">
            <div class="plan">
                <p class="eyebrow"><a href="#/teach">{ text!("Teacher's guide") }</a></p>
                <h1>{ &title }</h1>
                <div class="tools">
                    <a class="button primary" href={own.clone()}>{ text!("Start the lesson") }</a>
                    <CopyButton label={text!("Copy link")} text={address_of(&own)} />
                    <button onclick={|_| drop(window().print())}>{ text!("Print the worksheet") }</button>
                </div>
                <QrCode address={address_of(&own).clone()} />
                for note in &lesson.notes { <section><h2>{ &note.title }</h2>{ prose(&note.before) }{ see(note) }</section> }
                <section><h2>{ text!("Answers") }</h2><ol>{ for steps().filter_map(answer) }</ol></section>
            </div>
            <div class="panel worksheet">
                <QrCode address={address_of(&own).clone()} />
                <h2>{ text!("Worksheet {title}", title) }</h2>
                <p class="blank">{ text!("Name") }</p>
                { for steps().filter(has_task).map(task) }
            </div>
        </article>
    }
}
