//! The badge that gives our verdict on a claim.

use turncoat_lab::claims::Conclusion;
use yew::prelude::*;

/// The verdict in words, after a mark that tells the three kinds apart without colour.
pub fn verdict_badge(conclusion: Conclusion) -> Html {
    html! {
        <strong class={classes!("paper-verdict", tone(conclusion))}>
            { verdict_mark(conclusion) }
            { conclusion.label() }
        </strong>
    }
}

/// A tick, a cross or a dash in a circle. It is hidden from screen readers.
pub fn verdict_mark(conclusion: Conclusion) -> Html {
    let path = if conclusion.supports_claim() {
        "M6 10.5l3 3 5-6.5"
    } else if conclusion.contradicts_claim() {
        "M7 7l6 6m0-6-6 6"
    } else {
        "M6.5 10h7"
    };
    let class = classes!("paper-mark", tone(conclusion));
    html! {
        <svg {class} viewBox="0 0 20 20" aria-hidden="true">
            <circle cx="10" cy="10" r="10" />
            <path d={path} />
        </svg>
    }
}

/// The class that colours a verdict.
fn tone(conclusion: Conclusion) -> &'static str {
    if conclusion.supports_claim() {
        "paper-supported"
    } else if conclusion.contradicts_claim() {
        "paper-contradicted"
    } else {
        "paper-undecided"
    }
}
