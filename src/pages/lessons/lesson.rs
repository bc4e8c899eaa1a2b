//! One lesson, a step at a time. The browser keeps the reader's place and answers.

use std::rc::Rc;

use turncoat_classroom::storage::Progress;
use turncoat_classroom::{LESSONS, Lesson};
use turncoat_core::text;
use yew::prelude::*;

use super::step::StepView;
use super::use_lessons;
use crate::browser::storage::{StorageAlert, use_stored};
use crate::browser::{enter_page, focus, replace_address};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The number of the lesson, counted from 1.
    pub number: usize,
    /// The step that the address names. Without one, the lesson opens where the reader left off.
    pub step: Option<usize>,
}

#[component]
pub fn LessonPage(&Props { number, step }: &Props) -> Html {
    match use_lessons(vec![number]) {
        Ok(mut lessons) => {
            html! { <LoadedLesson lesson={Rc::new(lessons.remove(0))} {number} {step} /> }
        }
        Err(instead) => instead,
    }
}

#[derive(Properties, PartialEq)]
struct LoadedLessonProps {
    lesson: Rc<Lesson>,
    number: usize,
    step: Option<usize>,
}

#[component]
fn LoadedLesson(&LoadedLessonProps { ref lesson, number, step }: &LoadedLessonProps) -> Html {
    let progress = use_stored::<Progress>();
    let last_step = lesson.steps.len();
    let bookmark = progress.get().lessons.get(&number).cloned().unwrap_or_default();
    let step_state = use_state(|| {
        let resumed = if bookmark.finished { 1 } else { bookmark.step };
        step.unwrap_or(resumed).clamp(1, last_step)
    });
    let current = *step_state;

    use_effect_with(current, {
        let progress = progress.clone();
        let title = lesson.title.clone();
        move |&step| {
            progress.change(|progress| {
                let bookmark = progress.lessons.entry(number).or_default();
                bookmark.step = step;
                bookmark.finished |= step == last_step;
            });
            replace_address(&format!("#/lesson/{number}/{step}"));
            focus("step");
            enter_page(&title);
        }
    });
    let on_answer = {
        let progress = progress.clone();
        move |answer: Option<Vec<u8>>| {
            progress.change(|progress| {
                let answers = &mut progress.lessons.entry(number).or_default().answers;
                match answer {
                    Some(answer) => answers.insert(current, answer),
                    None => answers.remove(&current),
                };
            });
        }
    };
    let go_to = |step: usize| {
        let step_state = step_state.setter();
        Callback::from(move |_: MouseEvent| step_state.set(step))
    };

    let next_lesson = format!("#/lesson/{}", number + 1);
    html! {
        <article class="lesson">
            <header>
                <h1>
                    <a href="#/lessons">{ text!("Lessons") }</a>
                    { format!(" / {number}. {}", lesson.title) }
                </h1>
                <div class="dots" role="group" aria-label={text!("Steps")}>
                    for (step_number, step) in (1..).zip(&lesson.steps) {
                        <button
                            onclick={go_to(step_number)}
                            title={step.title.clone()}
                            aria-label={format!("{step_number}. {}", step.title)}
                            aria-current={(step_number == current).then_some("step")}
                            class={classes!((step_number < current).then_some("passed"))}
                        />
                    }
                </div>
            </header>
            <StorageAlert problem={progress.problem()} on_discard={progress.on_discard()} />
            <div>
                <StepView
                    key={current}
                    step={lesson.steps[current - 1].clone()}
                    answer={bookmark.answers.get(&current).cloned()}
                    {on_answer}
                />
            </div>
            <div class="onward">
                <span>
                    if current > 1 {
                        <button class="quiet" onclick={go_to(current - 1)}>
                            { text!("Back") }
                        </button>
                    }
                </span>
                <a href="#/glossary">{ text!("Glossary") }</a>
                if current < last_step {
                    <button class="next" onclick={go_to(current + 1)}>{ text!("Next") }</button>
                } else if number < LESSONS.len() {
                    <a class="button next" href={next_lesson}>{ text!("Next lesson") }</a>
                } else {
                    <a class="button next" href="#/lessons">{ text!("All lessons") }</a>
                }
            </div>
        </article>
    }
}
