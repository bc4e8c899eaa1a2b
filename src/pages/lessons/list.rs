//! The list of lessons, for students or for teachers.

use turncoat_classroom::storage::{Bookmark, Progress};
use turncoat_classroom::{LESSONS, Lesson};
use turncoat_core::text;
use yew::prelude::*;

use super::prose::Prose;
use super::use_lessons;
use crate::browser::enter_page;
use crate::browser::storage::{StorageAlert, use_stored};
use crate::browser::texts::use_texts;
use crate::files::import::{merge_progress, use_import};
use crate::files::inbox::PageFile;

/// Whom the list is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    /// Each card leads to a lesson, and shows how far the reader has got.
    Students,
    /// Each card leads to the teacher's guide to a lesson.
    Teachers,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub audience: Audience,
}

#[component]
pub fn LessonListPage(&Props { audience }: &Props) -> Html {
    let title = match audience {
        Audience::Students => text!("Lessons"),
        Audience::Teachers => text!("Teacher's guide"),
    };
    use_effect_with(title.clone(), |title| enter_page(title));
    let lessons = use_lessons((1..=LESSONS.len()).collect());
    let progress = use_stored::<Progress>();
    let import_outcome = use_import(PageFile::Progress, &progress, merge_progress);
    let advice = use_texts(match audience {
        Audience::Students => Vec::new(),
        Audience::Teachers => vec!["lessons/teaching.*.md".to_owned()],
    });
    let lessons = match lessons {
        Ok(lessons) => lessons,
        Err(instead) => return instead,
    };
    let advice = match advice {
        Ok(advice) => advice,
        Err(instead) => return instead,
    };

    let cards = (1..).zip(&lessons).map(|(number, lesson)| {
        lesson_card(audience, number, lesson, progress.get().lessons.get(&number))
    });
    let introduction = text!(
        "Game theory in seven short lessons. In each you predict, run the games, and see whether \
         you were right."
    );
    html! {
        <article class="lessons" data-stage="lessons">
            <h1>{ title }</h1>
            <p class="lede">{ introduction }</p>
            <StorageAlert problem={progress.problem()} on_discard={progress.on_discard()} />
            { import_outcome }
            <ul class="cards">{ for cards }</ul>
            <div class="prose">
                for markdown in advice {
                    <Prose {markdown} />
                }
            </div>
            <p class="buttons">
                if audience == Audience::Teachers {
                    <a class="button" href="#/lessons">{ text!("Lessons") }</a>
                } else {
                    <a class="button" href="#/teach">{ text!("Teacher's guide") }</a>
                }
                <a class="button" href="#/glossary">{ text!("Glossary") }</a>
            </p>
        </article>
    }
}

/// The card of one lesson. There is a `bookmark` if the reader has opened that lesson.
fn lesson_card(
    audience: Audience,
    number: usize,
    lesson: &Lesson,
    bookmark: Option<&Bookmark>,
) -> Html {
    let steps = lesson.steps.len();
    let href = match audience {
        Audience::Students => format!("#/lesson/{number}"),
        Audience::Teachers => format!("#/teach/{number}"),
    };
    let status = match bookmark {
        _ if audience == Audience::Teachers => text!("Plan, answers and worksheet"),
        Some(bookmark) if bookmark.finished => text!("Finished ✓"),
        Some(bookmark) => text!("Step {step} of {steps}", step = bookmark.step, steps),
        None => text!("{steps} steps", steps),
    };
    html! {
        <li class="card">
            <h2><a {href}>{ format!("{number}. {}", lesson.title) }</a></h2>
            <p>{ &lesson.summary }</p>
            <p class="eyebrow">{ status }</p>
        </li>
    }
}
