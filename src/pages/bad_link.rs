//! The page for a link that can't be opened: the reason, and a way on.

use turncoat_core::text;
use yew::prelude::*;

use crate::browser::enter_page;
use crate::registry::registry;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The link, from its `#` on.
    pub fragment: String,
    /// Why the link was refused.
    pub reason: String,
}

#[component]
pub fn BadLinkPage(Props { fragment, reason }: &Props) -> Html {
    let title = text!("This link can't be opened");
    use_effect_with(title.clone(), |title| enter_page(title));
    html! {
        <section class="refusal" data-state="error">
            <h1>{ title }</h1>
            <p class="alert" role="alert">{ reason }</p>
            <p class="buttons">
                if let Some(suggested) = registry().suggest_link(fragment) {
                    <a class="button primary" href={suggested.link}>
                        { suggested.label.to_string() }
                    </a>
                }
                <a class="button" href="#/experiments">{ text!("See all experiments") }</a>
            </p>
        </section>
    }
}
