//! The lessons, the glossary and the teacher's guide.

mod bluff_rate;
mod exhibit;
mod glossary;
mod lesson;
mod list;
mod prose;
mod question;
mod sketch;
mod sketch_axes;
mod solver;
mod step;
mod teaching_guide;
mod worksheet;

use turncoat_classroom::{LESSONS, Lesson};
use yew::prelude::*;

use crate::browser::texts::use_texts;
pub use glossary::GlossaryPage;
pub use lesson::LessonPage;
pub use list::{Audience, LessonListPage};
pub use teaching_guide::TeachingGuidePage;

/// Loads the lessons with these numbers, which count from 1. The error is what to show instead.
#[hook]
fn use_lessons(numbers: Vec<usize>) -> Result<Vec<Lesson>, Html> {
    let paths = numbers.iter().map(|number| format!("lessons/{}.*.md", LESSONS[number - 1]));
    let texts = use_texts(paths.collect());
    let lessons: Result<Vec<Lesson>, _> = texts?.iter().map(|text| Lesson::read(text)).collect();
    lessons.map_err(|why| html! { <p class="alert" role="alert">{ why.to_string() }</p> })
}
