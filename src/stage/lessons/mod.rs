//! The lessons, the glossary and the teacher's guide.

mod duel;
mod guide;
mod index;
mod question;
mod reader;
mod sketch;
mod step;

use turncoat_classroom::{LESSONS, Lesson, markdown};
use turncoat_core::message;
use turncoat_lab::Problem;
use yew::prelude::*;

use crate::page::hooks::use_texts;

/// The page for an address such as `#/lesson/2/5`.
pub fn page(view: &str, lesson: Option<&str>, step: Option<&str>) -> Result<Html, Problem> {
    let all = LESSONS.len();
    let number = lesson
        .map(|number| {
            number.parse().ok().filter(|number| (1..=all).contains(number)).ok_or_else(|| {
                message!(
                    "no-lesson",
                    "There is no such lesson: they are numbered from 1 to {all}.",
                    all
                )
            })
        })
        .transpose()?;
    Ok(match (view, number) {
        ("glossary", _) => html! { <index::Glossary /> },
        ("teach", Some(number)) => html! { <guide::Guide {number} /> },
        (_, Some(number)) => {
            html! { <reader::Reader {number} step={step.and_then(|step| step.parse::<usize>().ok())} /> }
        }
        (_, None) => html! { <index::Index teaching={view == "teach"} /> },
    })
}

/// The lessons with these numbers, or what to show instead.
#[hook]
fn use_lessons(numbers: Vec<usize>) -> Result<Vec<Lesson>, Html> {
    let texts = use_texts(
        numbers.iter().map(|number| format!("lessons/{}.*.md", LESSONS[number - 1])).collect(),
    );
    texts?
        .iter()
        .map(|text| {
            Lesson::read(text)
                .map_err(|why| html! { <p class="alert" role="alert">{ why.to_string() }</p> })
        })
        .collect()
}

/// Our own Markdown; no user's text goes through here.
fn prose(text: &str) -> Html {
    html! { <div class="words">{ Html::from_html_unchecked(markdown(text).into()) }</div> }
}
