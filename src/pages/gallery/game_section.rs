//! One game's picture and credit, and the emblems of its roles.

use turncoat_core::{text, tr};
use turncoat_lab::RegisteredGame;
use yew::prelude::*;

use crate::components::cast::{GamePicture, RoleEmblem};

/// A game's picture beside its summary and credit, above a card for each role.
pub fn game_section(game: &RegisteredGame) -> Html {
    let spec = game.spec();
    html! {
        <section class="gallery-game panel">
            <header>
                <GamePicture game={game.name()} />
                <h3>{ tr(spec.choice.label) }</h3>
                <p>{ tr(spec.summary) }</p>
                if let Some(credit) = credit(game.name()) {
                    <p class="muted">{ credit }</p>
                }
            </header>
            <ul class="gallery-roles">
                { for (0..spec.roles.len()).map(|index| role_card(game, index)) }
            </ul>
        </section>
    }
}

/// The emblem of the role at this `index` among the game's roles, both large and small, with its
/// name and side.
fn role_card(game: &RegisteredGame, index: usize) -> Html {
    let spec = game.spec();
    let role = spec.roles[index];
    let side = game.side_of(index).and_then(|side| spec.sides.get(side));
    let emblem = html! { <RoleEmblem game={game.name()} role={Some(role.name)} /> };
    html! {
        <li>
            { emblem.clone() }
            <p class="gallery-caption">
                { emblem }
                <strong>{ tr(role.label) }</strong>
                if let Some(side) = side {
                    <span>{ text!("Team: {side}", side = tr(side.label)) }</span>
                }
            </p>
        </li>
    }
}

/// A sentence that says who designed the game with this `name`.
fn credit(name: &str) -> Option<String> {
    match name {
        "raiders" => Some(text!(
            "Yasutaka Ikeda designed it, and Group SNE and Cosaic published it in 2018."
        )),
        "werewolf" => Some(text!(
            "It descends from Dimitry Davidoff's Mafia. Our rules follow the AIWolf project's."
        )),
        "saboteur" => {
            Some(text!("Frederic Moyersoen designed it, and Amigo published it in 2004."))
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::credit;
    use crate::registry::registry;

    #[test]
    fn every_game_credits_its_designer() {
        for game in registry().games() {
            assert!(credit(game.name()).is_some(), "{}", game.name());
        }
    }
}
