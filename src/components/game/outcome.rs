//! How a person's game ended.

use turncoat_core::show::{name, percent};
use turncoat_core::{Seat, text};
use turncoat_lab::replay::MarkAccuracy;
use yew::prelude::*;

use crate::workers::SharedReplay;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The finished game.
    pub replay: SharedReplay,
}

/// Whether the person won, how good their marks were, and who everybody was.
#[component]
pub fn Outcome(Props { replay }: &Props) -> Html {
    let Some(result) = &replay.result else { return Html::default() };
    let heading = if result.won { text!("You won!") } else { text!("You lost.") };
    let players = result.seats.iter().zip(0..).map(|(player, seat)| {
        let role = &replay.roles[usize::from(player.role)];
        html! {
            <li>
                { name(Seat(seat)) }
                { " " }
                <b class={format!("side-{}", role.side)}>{ &role.label }</b>
                { " " }
                <span class="muted">{ &player.label }</span>
            </li>
        }
    });
    html! {
        <div class="ask ending" role="status">
            <h2>{ heading }</h2>
            { result.accuracy.map(accuracy_paragraphs) }
            <ul>{ for players }</ul>
        </div>
    }
}

fn accuracy_paragraphs(accuracy: MarkAccuracy) -> Html {
    let comparison = text!(
        "Your marks had an accuracy of {own}. From your seat, the Bayes estimator had {bayes}.",
        own = percent(accuracy.person),
        bayes = percent(accuracy.estimator)
    );
    let scale =
        text!("0% is no better than guessing, and 100% is knowing every side at every round.");
    html! {
        <>
            <p>{ comparison }</p>
            <p class="help">{ scale }</p>
        </>
    }
}
