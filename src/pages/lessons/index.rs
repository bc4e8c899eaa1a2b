//! The list of lessons, for readers or for teachers, and the glossary.

use turncoat_classroom::kept::Progress;
use turncoat_classroom::{LESSONS, Lesson};
use turncoat_core::text;
use yew::prelude::*;

use super::{prose, use_lessons};
use crate::browser::enter_page;
use crate::browser::storage::use_stored;
use crate::browser::texts::use_texts;
use crate::files::import::{merge_progress, use_import};
use crate::files::inbox::PageFile;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub teaching: bool,
}

#[component]
pub fn LessonListPage(&Props { teaching }: &Props) -> Html {
    let title = if teaching { text!("Teacher's guide") } else { text!("Lessons") };
    use_effect_with(title.clone(), |title| enter_page(title));
    let (lessons, progress) =
        (use_lessons((1..=LESSONS.len()).collect()), use_stored::<Progress>());
    let imported = use_import(PageFile::Progress, &progress, merge_progress);
    let advice =
        use_texts(teaching.then(|| "lessons/teaching.*.md".to_owned()).into_iter().collect());
    let (lessons, advice) = match lessons.and_then(|lessons| Ok((lessons, advice?))) {
        Ok(texts) => texts,
        Err(instead) => return instead,
    };
    let card = |(lesson, number): (&Lesson, usize)| {
        let state = match progress.get().lessons.get(&number) {
            _ if teaching => text!("Plan, answers and worksheet"),
            Some(bookmark) if bookmark.finished => text!("Finished ✓"),
            Some(bookmark) => {
                text!("Step {step} of {steps}", step = bookmark.step, steps = lesson.steps.len())
            }
            None => text!("{steps} steps", steps = lesson.steps.len()),
        };
        html! {
            <li class="card">
                <h2>
                    <a href={format!("#/{}/{number}", if teaching { "teach" } else { "lesson" })}>
                        { format!("{number}. {}", lesson.title) }
                    </a>
                </h2>
                <p>{ &lesson.summary }</p>
                <p class="eyebrow">{ state }</p>
            </li>
        }
    };
    html! {
        <article class="lessons" data-stage="lessons">
            <h1>{ title }</h1>
            <p class="lede">
                { text!("Game theory in seven short lessons. In each you predict, run the games, and see whether you were right.") }
            </p>
            { progress.trouble() }
            { imported }
            <ul class="cards">{ for lessons.iter().zip(1..).map(card) }</ul>
            <div class="prose">{ for advice.iter().map(|advice| prose(advice)) }</div>
            <p class="buttons">
                if teaching {
                    <a class="button" href="#/lessons">{ text!("Lessons") }</a>
                } else {
                    <a class="button" href="#/teach">{ text!("Teacher's guide") }</a>
                }
                <a
                    class="button"
                    href="#/glossary"
                >
                    { text!("Glossary") }
                </a>
            </p>
        </article>
    }
}

#[component]
pub fn GlossaryPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Glossary")));
    use_texts(vec!["lessons/glossary.*.md".to_owned()]).map_or_else(
        |instead| instead,
        |texts| {
            html! {
                <article class="prose" data-stage="glossary">
                    <p class="eyebrow"><a href="#/lessons">{ text!("Lessons") }</a></p>
                    { prose(&texts.concat()) }
                </article>
            }
        },
    )
}
