//! The lessons, the glossary and the teacher's guide.

mod duel;
mod index;
mod lesson;
mod question;
mod sketch;
mod step;
mod teaching_guide;

use turncoat_classroom::{LESSONS, Lesson};
use yew::prelude::*;

use crate::browser::imports::render_markdown;
use crate::browser::texts::use_texts;
pub use index::{GlossaryPage, LessonListPage};
pub use lesson::LessonPage;
pub use teaching_guide::TeachingGuidePage;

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
    html! { <div class="words">{ Html::from_html_unchecked(render_markdown(text).into()) }</div> }
}
