//! Step 1, in which the reader chooses a game.

use turncoat_core::{text, tr};
use yew::prelude::*;

use super::inputs::{Card, Offer};
use super::{FormProps, Step, heading_id};
use crate::components::cast::GamePicture;
use crate::pages::builder::form::Edit;
use crate::pages::builder::game::Game;

/// A card for each game.
#[component]
pub fn GameStep(FormProps { form, on_edit }: &FormProps) -> Html {
    let card = |game: Game| {
        let offer = Offer {
            label: tr(game.spec().choice.label),
            is_chosen: game == form.game,
            edit: Edit::Game(game),
        };
        let picture = html! { <GamePicture game={game.name()} /> };
        html! {
            <Card group="game" {offer} {picture} {on_edit}>
                <small>{ tr(game.spec().summary) }</small>
            </Card>
        }
    };
    html! {
        <Step number=1 title={text!("Choose a game")}>
            <div class="builder-games" role="radiogroup" aria-labelledby={heading_id(1)}>
                { for Game::all().into_iter().map(card) }
            </div>
        </Step>
    }
}
