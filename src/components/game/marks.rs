//! The panel in which a person marks the side that they take each other player to be on.

use std::rc::Rc;

use turncoat_core::show::name;
use turncoat_core::{Seat, text};
use yew::prelude::*;

use super::sides::{SUSPECTED_SIDE, side_labels};
use crate::components::boards::BoardState;

/// The order in which a button goes through the sides, each given by its place in the game's list.
const SIDE_ORDER: [u8; 3] = [SUSPECTED_SIDE, 0, 2];

/// A person's guess about one seat.
pub struct Mark {
    /// The index of the seat.
    pub seat: u8,
    /// The place of the side in the game's list, or `None` for no guess.
    pub side: Option<u8>,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game, with the marks so far.
    pub board: Rc<BoardState>,
    /// This is told of each mark that the person changes.
    pub on_mark: Callback<Mark>,
}

/// A button for each player whose role is unknown. Pressing it moves their mark to the next side.
#[component]
pub fn Marks(Props { board, on_mark }: &Props) -> Html {
    let sides = side_labels(&board.replay.game);
    let roles = &board.step().roles;
    let unknown_seats = (0..roles.len() as u8).filter(|&seat| roles[usize::from(seat)].is_none());
    let buttons = unknown_seats.map(|seat| {
        let marked_side = board.marks[usize::from(seat)];
        let label = marked_side.and_then(|side| sides.get(usize::from(side)));
        let label = label.map_or("?", String::as_str);
        let class = classes!(marked_side.map(|side| format!("side-{side}")));
        let side = next_side(marked_side, sides.len());
        html! {
            <button {class} onclick={on_mark.reform(move |_| Mark { seat, side })}>
                { format!("{}: {label}", name(Seat(seat))) }
            </button>
        }
    });
    let help = text!(
        "Press a player to change their mark. At the end your marks are scored against Bayes' rule."
    );
    html! {
        <section class="panel marks">
            <h2>{ text!("Whom do you suspect?") }</h2>
            <p class="help">{ help }</p>
            <div class="options">{ for buttons }</div>
        </section>
    }
}

/// The side that follows `marked_side`. After the game's last side, the mark comes off.
fn next_side(marked_side: Option<u8>, side_count: usize) -> Option<u8> {
    let mut sides = SIDE_ORDER.into_iter().filter(|&side| usize::from(side) < side_count);
    if let Some(marked_side) = marked_side {
        sides.find(|&side| side == marked_side)?;
    }
    sides.next()
}
