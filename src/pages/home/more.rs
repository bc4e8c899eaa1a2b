//! What follows the first screen: the games, and the pages that it has not mentioned.

use turncoat_core::{text, tr};
use yew::prelude::*;

use crate::components::cast::GamePicture;
use crate::registry::registry;

/// Each game's picture, with its name and a sentence about it.
#[component]
pub fn Games() -> Html {
    let games = registry().games().map(|game| {
        let spec = game.spec();
        html! {
            <li class="card">
                <GamePicture game={game.name()} />
                <h3><a href="#/play">{ tr(spec.choice.label) }</a></h3>
                <p>{ tr(spec.summary) }</p>
            </li>
        }
    });
    html! {
        <section class="shelf home-games">
            <h2>{ text!("Three games to play and to study") }</h2>
            <ul class="cards">{ for games }</ul>
        </section>
    }
}

/// Links to the pages for those who want to go further.
#[component]
pub fn OtherPages() -> Html {
    let item = |address: &'static str, title: String, about: String| {
        html! {
            <li>
                <h3><a href={address}>{ title }</a></h3>
                <p class="muted">{ about }</p>
            </li>
        }
    };
    let items = [
        item(
            "#/papers",
            text!("Check the research"),
            text!("We rerun published studies of these games, and say where our results differ."),
        ),
        item(
            "#/code",
            text!("Write your own player"),
            text!("Change a few lines of a short program, and measure whether it wins more."),
        ),
        item(
            "#/tournament",
            text!("Hold a class tournament"),
            text!("Collect the players that your students wrote, and see how they rank."),
        ),
    ];
    html! {
        <section class="shelf home-further">
            <h2>{ text!("When you want to go further") }</h2>
            <ul class="cards">{ for items }</ul>
        </section>
    }
}
