//! What a bad link shows: the cause, and a way on.

use turncoat_lab::{Problem, link};
use yew::prelude::*;

pub fn refusal(title: &str, fragment: &str, problem: &Problem) -> Html {
    html! {
        <section class="refusal" data-state="error">
            <h1>{ title }</h1>
            <p class="alert" role="alert">{ problem.to_string() }</p>
            <p class="buttons">
                if let Some((label, href)) = link::salvage(fragment) {
                    <a class="button primary" {href}>{ label.to_string() }</a>
                }
                <a class="button" href="#/">{ "See all experiments" }</a>
            </p>
        </section>
    }
}
