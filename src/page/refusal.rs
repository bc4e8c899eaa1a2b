//! What a bad link shows: the cause, and a way on.

use turncoat_core::text;
use turncoat_lab::{Problem, link};
use yew::prelude::*;

pub fn refusal(fragment: &str, problem: &Problem) -> Html {
    html! {
        <section class="refusal" data-state="error">
            <h1>{ text!("This link can't be opened") }</h1>
            <p class="alert" role="alert">{ problem.to_string() }</p>
            <p class="buttons">
                if let Some((label, href)) = link::salvage(fragment) {
                    <a class="button primary" {href}>{ label.to_string() }</a>
                }
                <a
                    class="button"
                    href="#/"
                >
                    { text!("See all experiments") }
                </a>
            </p>
        </section>
    }
}
