//! The agents' own accounts of why they made their moves.

use turncoat_core::show::name;
use turncoat_core::why::Figures;
use turncoat_core::{Seat, text};
use yew::prelude::*;

use crate::workers::SharedReplay;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The finished game.
    pub replay: SharedReplay,
    /// The index of the step that is shown.
    pub step_index: usize,
}

/// The reason for each move of one step. The first is open, and the others are folded.
#[component]
pub fn Reasons(Props { replay, step_index }: &Props) -> Html {
    let moves = &replay.steps[*step_index].moves;
    let reasons = moves.iter().enumerate().map(|(position, made)| {
        html! {
            <details open={position == 0}>
                <summary>{ format!("{} · {}", name(Seat(made.seat)), made.what) }</summary>
                <p>{ made.why.rules.join(" ") }</p>
                { for made.why.figures.iter().map(figures_table) }
            </details>
        }
    });
    html! {
        <section class="panel why" tabindex="0" aria-labelledby="why">
            <h2 id="why">{ text!("Why this move?") }</h2>
            { for reasons }
            if moves.is_empty() {
                <p class="help">{ text!("No agent in sight chose anything at this step.") }</p>
            }
        </section>
    }
}

/// The figures that an agent weighed. Their first row holds the headings.
fn figures_table(figures: &Figures) -> Html {
    let rows = figures.rows.iter().enumerate().map(|(position, cells)| {
        let tag = if position == 0 { "th" } else { "td" };
        html! {
            <tr>
                for cell in cells {
                    <@{tag}>{ cell }</@>
                }
            </tr>
        }
    });
    html! {
        <table>
            <caption>{ &figures.title }</caption>
            <tbody>{ for rows }</tbody>
        </table>
    }
}
