//! The drawings of the games' boards. This file chooses the drawing that goes with a scene.

mod raiders;
mod saboteur_cards;
mod saboteur_players;
mod saboteur_tunnel;
mod seat_name;
mod state;
mod werewolf;
mod werewolf_arrows;
mod werewolf_ring;
mod werewolf_token;

use std::rc::Rc;

use turncoat_core::show::Spot;
use turncoat_lab::replay::BuiltinScene;
use yew::prelude::*;

use raiders::RaidersBoard;
use saboteur_players::SaboteurPlayers;
use saboteur_tunnel::SaboteurTunnel;
pub use state::BoardState;
use werewolf::WerewolfBoard;
use werewolf_arrows::WerewolfLegend;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game to draw.
    pub board: Rc<BoardState>,
}

/// The board of whichever game is being shown.
#[component]
pub fn Board(Props { board }: &Props) -> Html {
    match board.step().scene.clone() {
        BuiltinScene::Raiders(scene) => html! { <RaidersBoard {board} {scene} /> },
        BuiltinScene::Werewolf(scene) => html! { <WerewolfBoard {board} {scene} /> },
        BuiltinScene::Saboteur(scene) => html! { <SaboteurTunnel {board} {scene} /> },
    }
}

/// The part of a game's drawing that goes below the playback controls.
#[component]
pub fn BoardFooter(Props { board }: &Props) -> Html {
    match &board.step().scene {
        BuiltinScene::Raiders(_) => Html::default(),
        BuiltinScene::Werewolf(_) => html! { <WerewolfLegend /> },
        BuiltinScene::Saboteur(scene) => html! {
            <SaboteurPlayers {board} scene={scene.clone()} />
        },
    }
}

/// The picture on the button that picks `spot`, if the game has one for it.
pub fn pick_picture(board: &BoardState, spot: Spot) -> Option<Html> {
    match &board.step().scene {
        BuiltinScene::Raiders(_) | BuiltinScene::Werewolf(_) => None,
        BuiltinScene::Saboteur(scene) => {
            saboteur_cards::pick_picture(scene, board.replay.request.person, spot)
        }
    }
}
