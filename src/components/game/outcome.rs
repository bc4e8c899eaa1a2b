//! How a person's game ended.

use turncoat_core::show::{name, percent};
use turncoat_core::{Seat, text};
use turncoat_lab::replay::{Ending, Film};
use yew::prelude::*;

pub fn result(film: &Film, ending: &Ending) -> Html {
    let sitters = ending.sitters.iter().zip(0..).map(|(sitter, seat)| {
        let (role, side) = &film.roles[usize::from(sitter.role)];
        html! {
            <li>
                { name(Seat(seat)) }
                { " " }
                <b class={format!("side-{side}")}>{ role }</b>
                { " " }
                <span class="muted">{ &sitter.label }</span>
            </li>
        }
    });
    html! {
        <div class="ask ending" role="status">
            <h2>{ if ending.won { text!("You won!") } else { text!("You lost.") } }</h2>
            if let Some([own, bayes]) = ending.accuracy {
                <p>
                    { text!("Your marks had an accuracy of {own}. From your seat, the Bayes estimator had {bayes}.", own = percent(own), bayes = percent(bayes)) }
                </p>
                <p class="help">
                    { text!("0% is no better than guessing, and 100% is knowing every side at every round.") }
                </p>
            }
            <ul>
                { for sitters }
            </ul>
        </div>
    }
}
