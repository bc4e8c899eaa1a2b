//! One claim, with our figure and our verdict.

use turncoat_core::{text, tr};
use turncoat_lab::claims::{Claim, Figure};
use turncoat_lab::words::{count, percent};
use yew::prelude::*;

use super::verdict::verdict_badge;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// What the paper claims.
    pub claim: &'static Claim,
}

/// A claim, our verdict and its reason, the recorded figure, and a link that repeats the run.
#[component]
pub fn ClaimItem(&Props { claim }: &Props) -> Html {
    let Some(measurement) = claim.recorded() else { return Html::default() };
    let statement_id = format!("claim-{}", claim.name);
    html! {
        <li class="paper-claim">
            <div>
                <p class="eyebrow">{ text!("The claim") }</p>
                <h3 id={statement_id.clone()}>{ tr(claim.statement) }</h3>
                <p>{ verdict_badge(measurement.conclusion) }</p>
                <p>{ tr(claim.reason) }</p>
            </div>
            <div class="paper-figure">
                <p class="eyebrow">{ text!("What we measured") }</p>
                if let Figure::Difference { from, to, .. } = measurement.figure
                    && let Some([from_label, to_label]) = claim.compared()
                {
                    { win_rate_bar(from_label, from) }
                    { win_rate_bar(to_label, to) }
                }
                <p>{ measurement.figure.sentence() }</p>
                <p class="paper-provenance">
                    { text!(
                        "Measured beforehand, with {games} games per win rate.",
                        games = count(measurement.games),
                    ) }
                </p>
                <a class="button" href={claim.link()} aria-describedby={statement_id}>
                    { text!("Run it yourself") }
                </a>
            </div>
        </li>
    }
}

/// A win rate, over a bar whose whole length is 100%.
fn win_rate_bar(label: &str, win_rate: f64) -> Html {
    html! {
        <p class="paper-bar">
            <span>{ tr(label) }</span>
            <b>{ text!("{share} won", share = percent(win_rate)) }</b>
            <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
                <rect width={win_rate.to_string()} height="1" />
            </svg>
        </p>
    }
}
