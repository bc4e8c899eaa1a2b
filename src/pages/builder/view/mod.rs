//! The components of the form: a file for each step, and the inputs that they share.

mod compare_step;
mod counter;
mod game_step;
mod inputs;
mod pair;
mod players_step;
mod seating;
mod summary;
mod table_step;

use std::rc::Rc;

use yew::prelude::*;

use super::form::{Edit, Form};
pub use compare_step::CompareStep;
pub use game_step::GameStep;
pub use players_step::PlayersStep;
pub use summary::Summary;
pub use table_step::TableStep;

/// The props of a part of the form.
#[derive(Properties, PartialEq)]
pub struct FormProps {
    /// The choices so far.
    pub form: Rc<Form>,
    /// This is told each change that the reader makes.
    pub on_edit: Callback<Edit>,
}

#[derive(Properties, PartialEq)]
struct StepProps {
    /// The step's number, from 1.
    number: u8,
    /// The step's heading.
    title: String,
    children: Html,
}

/// The id of the heading of the step with this `number`.
fn heading_id(number: u8) -> String {
    format!("step-{number}")
}

/// A numbered section.
#[component]
fn Step(StepProps { number, title, children }: &StepProps) -> Html {
    html! {
        <section class="builder-step" aria-labelledby={heading_id(*number)}>
            <h2 id={heading_id(*number)} tabindex="-1">
                <span class="builder-number">{ number }</span>
                { title }
            </h2>
            { children.clone() }
        </section>
    }
}
