//! The panel in which a person puts a move together, pick by pick.

use std::rc::Rc;

use turncoat_core::show::{Pick, Spot};
use turncoat_core::text;
use yew::prelude::*;

use crate::components::boards::{BoardState, pick_picture};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game, with the picks so far and those that can follow.
    pub board: Rc<BoardState>,
    /// What the person is asked, or `None` while the others move.
    pub question: Option<String>,
    /// Whether the others' moves are still being worked out.
    pub busy: bool,
    /// This is told when the person wants to skip the others' moves.
    pub on_skip: Callback<()>,
    /// This is told when the person takes back their last pick.
    pub on_back: Callback<()>,
}

/// The person's choices on their turn, and a way to skip ahead on the others' turns.
#[component]
pub fn MovePicker(Props { board, question, busy, on_skip, on_back }: &Props) -> Html {
    let Some(question) = question else {
        let status = if *busy {
            text!("The others are thinking…")
        } else {
            text!("The others are moving…")
        };
        return html! {
            <div class="ask">
                <p class="question muted">{ status }</p>
                <div class="options">
                    <button disabled={*busy} onclick={on_skip.reform(|_| ())}>
                        { text!("Skip to my turn") }
                    </button>
                </div>
            </div>
        };
    };

    let picked_labels: Vec<&str> = board.picks.iter().map(|pick| pick.label.as_str()).collect();
    let picked = picked_labels.join(" · ");
    let prompt = if picked.is_empty() { question.clone() } else { picked };
    let buttons = board.options.iter().filter(|pick| !is_cell(pick)).map(|pick| {
        let picture = pick_picture(board, pick.spot);
        let class = classes!(picture.is_some().then_some("pictured"));
        let chosen = pick.clone();
        html! {
            <button {class} onclick={board.on_pick.reform(move |_| chosen.clone())}>
                { for picture }
                { &pick.label }
            </button>
        }
    });
    html! {
        <div class="ask mine" role="group" aria-label={text!("Your move")}>
            <p class="question" aria-live="polite">
                { prompt }
                if board.options.iter().any(is_cell) {
                    <span class="muted">{ " " }{ text!("Touch a lit place on the table.") }</span>
                }
            </p>
            <div class="options">
                { for buttons }
                if !board.picks.is_empty() {
                    <button class="quiet back" onclick={on_back.reform(|_| ())}>
                        { text!("Back") }
                    </button>
                }
            </div>
        </div>
    }
}

/// Whether `pick` is of a cell. A cell is picked on the board, and has no button here.
fn is_cell(pick: &Pick) -> bool {
    matches!(pick.spot, Spot::Cell(..))
}
