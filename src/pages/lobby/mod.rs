//! The page on which a person chooses a game, a role and the opponents.

mod game_card;

use turncoat_classroom::DEFAULT_GAME;
use turncoat_core::text;
use turncoat_lab::RegisteredGame;
use yew::prelude::*;

use crate::browser::{enter_page, storage};
use crate::registry::registry;
use game_card::GameCard;

/// A card for each game, and a way back to the game that was left unfinished.
#[component]
pub fn LobbyPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Take a seat")));
    let unfinished = storage::read(storage::RESUME).filter(|link| link.starts_with("#/play/"));
    let lede = text!(
        "Play against the agents of the papers. You see only what your seat sees, and at the end \
         you can replay it all."
    );
    html! {
        <article class="lobby" data-stage="lobby">
            <h1>{ text!("Take a seat") }</h1>
            <p class="lede">{ lede }</p>
            if let Some(href) = unfinished {
                <p><a class="button" {href}>{ text!("Continue your last game") }</a></p>
            }
            <ul class="cards">
                for name in game_names() {
                    <GameCard {name} />
                }
            </ul>
        </article>
    }
}

/// The name of each game, in the registry's order but starting from the default game.
fn game_names() -> Vec<&'static str> {
    let mut names: Vec<&str> = registry().games().map(RegisteredGame::name).collect();
    let default_position = names.iter().position(|&name| name == DEFAULT_GAME).unwrap_or(0);
    names.rotate_left(default_position);
    names
}
