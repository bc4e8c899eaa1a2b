//! What a bad link shows: the cause, and a way on.

use turncoat_lab::{Problem, link};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    pub fragment: AttrValue,
    pub problem: Problem,
}

#[component]
pub fn Refusal(props: &Props) -> Html {
    html! {
        <section class="refusal" data-state="error">
            <h1>{ &props.title }</h1>
            <p class="alert" role="alert">{ props.problem.to_string() }</p>
            <p class="buttons">
                if let Some((label, href)) = link::salvage(&props.fragment) {
                    <a class="button primary" {href}>{ label.to_string() }</a>
                }
                <a class="button" href="#/">{ "See all experiments" }</a>
            </p>
        </section>
    }
}
