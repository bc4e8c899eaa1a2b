//! What has happened, in sentences, and why the agents made it happen.

use turncoat_core::show::name;
use turncoat_core::why::Figures;
use turncoat_core::{Seat, text};
use turncoat_lab::replay::{Film, Move, Step};
use yew::prelude::*;

/// Earlier steps are a scrub away, and drawing them all would slow every step.
const STEPS_SHOWN: usize = 40;

pub fn commentary(film: &Film, now: usize) -> Html {
    let lines = |step: &Step| html! { for line in &step.lines { <p class={classes!(line.secret.then_some("secret"))}>{ &line.text }</p> } };
    // Newest first, so that it needs no scrolling.
    let earlier = (now.saturating_sub(STEPS_SHOWN)..now).rev().filter(|&at| !film.steps[at].lines.is_empty()).map(|at| {
        let step = &film.steps[at];
        html! { <li key={at}>if film.steps[at + 1].when != step.when { <h3>{ &step.when }</h3> }{ lines(step) }</li> }
    });
    html! {
        <section class="panel commentary" tabindex="0" aria-label={text!("Commentary")}>
            <div class="now" aria-live="polite">
                { lines(&film.steps[now]) }
                if film.steps[now].lines.is_empty() { <p class="muted">{ text!("Something happens out of sight.") }</p> }
            </div>
            <ol>{ for earlier }</ol>
        </section>
    }
}

fn figures(figures: &Figures) -> Html {
    let row = |(at, cells): (usize, &Vec<String>)| html! { <tr>for cell in cells { <@{if at == 0 { "th" } else { "td" }}>{ cell }</@> }</tr> };
    html! { <table><caption>{ &figures.title }</caption><tbody>{ for figures.rows.iter().enumerate().map(row) }</tbody></table> }
}

pub fn reasons(step: &Step) -> Html {
    let reason = |(at, made): (usize, &Move)| {
        html! {
            <details open={at == 0}>
                <summary>{ format!("{} · {}", name(Seat(made.seat)), made.what) }</summary>
                <p>{ made.why.rules.join(" ") }</p>
                { for made.why.figures.iter().map(figures) }
            </details>
        }
    };
    html! {
        <section class="panel why" tabindex="0" aria-labelledby="why">
            <h2 id="why">{ text!("Why this move?") }</h2>
            { for step.moves.iter().enumerate().map(reason) }
            if step.moves.is_empty() { <p class="help">{ text!("No agent in sight chose anything at this step.") }</p> }
        </section>
    }
}

/// The latest words again under the table, for a phone, where the commentary is out of sight.
pub fn subtitles(step: &Step) -> Html {
    html! { <p class="subtitles" aria-hidden="true">for line in &step.lines { { &line.text }{ " " } }</p> }
}
