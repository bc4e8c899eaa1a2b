//! The start of a row in a list of players.

use std::rc::Rc;

use turncoat_core::show::name;
use turncoat_core::{Seat, text};
use yew::prelude::*;

use super::state::BoardState;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game to draw.
    pub board: Rc<BoardState>,
    /// The index of the player's seat.
    pub seat: usize,
}

/// A player's name, and their role if it is known.
#[component]
pub fn SeatName(&Props { ref board, seat }: &Props) -> Html {
    let who = if board.is_person(seat) {
        text!("You ({number})", number = seat + 1)
    } else {
        name(Seat(seat as u8))
    };
    let role = board.role(seat).map(|role| role.label.as_str());
    html! {
        <span class="who">
            <b>{ who }</b>
            <span class="role">{ role }</span>
        </span>
    }
}
