//! A lesson's questions as a sheet to print.

use turncoat_classroom::{Kind, Step};
use turncoat_core::text;
use yew::prelude::*;

use super::prose::Prose;
use super::sketch_axes::{HEIGHT, Scale, SketchAxes};
use crate::components::qr_code::QrCode;
use crate::registry::registry;

/// The width of a printed chart, in pixels.
const CHART_WIDTH: f64 = 560.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The lesson's number and title.
    pub title: String,
    /// The whole address of the lesson.
    pub address: String,
    pub steps: Vec<Step>,
}

#[component]
pub fn Worksheet(Props { title, address, steps }: &Props) -> Html {
    let tasks = (1..).zip(steps).filter(|(_, step)| has_task(step));
    html! {
        <div class="panel worksheet">
            <QrCode address={address.clone()} />
            <h2>{ text!("Worksheet {title}", title) }</h2>
            <p class="blank">{ text!("Name") }</p>
            { for tasks.map(|(number, step)| task(number, step)) }
        </div>
    }
}

/// Whether the step asks for something that a student can write down.
fn has_task(step: &Step) -> bool {
    let exhibit = step.exhibit.as_ref();
    !step.answers.is_empty()
        || exhibit.is_some_and(|exhibit| exhibit.draw.is_some() || exhibit.kind == Kind::Sandbox)
}

/// One step's question, with room for the answer.
fn task(number: usize, step: &Step) -> Html {
    let prompt =
        if step.is_prediction() { text!("What happened, and why?") } else { text!("Why?") };
    html! {
        <section>
            <h3>{ format!("{number}. {}", step.title) }</h3>
            <Prose markdown={step.before.clone()} />
            { empty_chart(step) }
            if !step.answers.is_empty() {
                <ul class="boxes">
                    for answer in &step.answers {
                        <li>{ &answer.text }</li>
                    }
                </ul>
            }
            <p class="blank">{ prompt }</p>
        </section>
    }
}

/// The chart to draw on, if the step asks for a drawn prediction.
fn empty_chart(step: &Step) -> Option<Html> {
    let exhibit = step.exhibit.as_ref()?;
    let range = exhibit.draw?.into();
    let layout = registry().open_link(&exhibit.link).ok()?.layout().clone();
    let scale = Scale { width: CHART_WIDTH, columns: layout.ticks.len(), range };
    Some(html! {
        <div class="pad">
            <svg viewBox={format!("0 0 {CHART_WIDTH} {HEIGHT}")} aria-hidden="true">
                <SketchAxes {layout} {scale} />
            </svg>
        </div>
    })
}
