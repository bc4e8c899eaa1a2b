//! The summary of the form, with the button that runs it. The styles keep it in sight.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{file, link, words};
use yew::prelude::*;

use super::{compare_step, heading_id};
use crate::browser;
use crate::pages::builder::form::{Arm, Form, Mode};
use crate::pages::builder::setup::{Who, named_value};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The choices so far.
    pub form: Rc<Form>,
}

/// What will be played. Under that is Run, or else what the reader has yet to do.
#[component]
pub fn Summary(Props { form }: &Props) -> Html {
    let experiment = form.experiment();
    let setup = form.setup(Arm::A);
    let game = form.game;
    let mut agents = game.agent_label(setup.everyone);
    if setup.who_differs() != Who::Nobody {
        agents = [agents, setup.exception_in_words()].join(&text!("; "));
    }
    let fact = |term: String, value: String| html! { <><dt>{ term }</dt><dd>{ value }</dd></> };
    let go_to_comparison = |_| {
        browser::focus(&heading_id(compare_step::NUMBER));
        scroll_to(&heading_id(compare_step::NUMBER));
    };
    html! {
        <section class="builder-summary" aria-labelledby="builder-summary">
            <div class="builder-facts">
                <h2 id="builder-summary">{ text!("Your experiment") }</h2>
                <dl>
                    { fact(text!("Game"), tr(game.spec().choice.label)) }
                    { fact(setup.size_in_words(), setup.roles_in_words()) }
                    { fact(text!("Kind of player"), agents) }
                    { fact(text!("Whose wins count"), form.measured().label(game)) }
                    { fact(text!("Games"), games_in_words(form)) }
                </dl>
            </div>
            <div class="builder-run">
                <div role="status">
                    for notice in &form.notices {
                        <p class="builder-notice">{ notice }</p>
                    }
                    if let Err(obstacle) = &experiment {
                        <p>{ obstacle }</p>
                    } else {
                        <p class="builder-question">{ comparison_in_words(form) }</p>
                    }
                </div>
                if let Ok(experiment) = &experiment {
                    <a class="button primary" href={link::write(experiment)}>{ text!("Run") }</a>
                } else {
                    <button onclick={go_to_comparison}>{ text!("Go to step 4") }</button>
                }
            </div>
            if let Ok(experiment) = &experiment {
                <details class="builder-file">
                    <summary>{ text!("Show the file") }</summary>
                    <pre><code>{ file::write(experiment) }</code></pre>
                </details>
            }
        </section>
    }
}

/// Brings the element with this `id` to the top of the window.
fn scroll_to(id: &str) {
    if let Some(element) = browser::document().get_element_by_id(id) {
        element.scroll_into_view();
    }
}

fn comparison_in_words(form: &Form) -> String {
    match form.mode {
        Mode::Pair => text!("“{a}” against “{b}”", a = form.label(Arm::A), b = form.label(Arm::B)),
        Mode::Range => {
            let variable = form.range().variable;
            let values: Vec<String> =
                form.range_values().iter().map(|value| variable.show(value)).collect();
            named_value(&variable.label(form.game), &values.join(&text!(", ")))
        }
    }
}

fn games_in_words(form: &Form) -> String {
    let count = words::count(form.games());
    if form.has_slow_agent() {
        text!("Only {count} at each table, because these players think slowly", count)
    } else {
        text!("{count} at each table", count)
    }
}
