//! Saboteur: each player's hand and broken tools.

use std::rc::Rc;

use turncoat_core::show::Spot;
use turncoat_core::text;
use turncoat_saboteur::show::{Held, Scene};
use yew::prelude::*;

use super::saboteur_cards::card;
use super::seat_name::SeatName;
use super::state::BoardState;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game to draw.
    pub board: Rc<BoardState>,
    /// The scene of that moment.
    pub scene: Scene,
}

/// The list of Saboteur's players.
#[component]
pub fn SaboteurPlayers(Props { board, scene }: &Props) -> Html {
    let rows = scene.miners.iter().enumerate().map(|(seat, player)| {
        let is_active = scene.active == Some(seat as u8);
        let class = classes!(board.seat_classes(seat), is_active.then_some("active"));
        html! {
            <li {class} onclick={board.on_click(Spot::Seat(seat as u8))}>
                <SeatName {board} {seat} />
                <span class="hand">
                    for Held(face, name) in &player.hand {
                        <span role="img" aria-label={name.clone()} title={name.clone()}>
                            { card(face) }
                        </span>
                    }
                </span>
                for tool in &player.broken {
                    <span class="tag broken">{ text!("broken {tool}", tool) }</span>
                }
            </li>
        }
    });
    html! { <ul class="roster">{ for rows }</ul> }
}
