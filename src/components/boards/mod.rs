//! Our drawings of the three tables.

mod raiders;
mod saboteur;
mod saboteur_cards;
mod werewolf;

use turncoat_core::show::{Pick, Spot, name};
use turncoat_core::{Seat, text};
use turncoat_lab::replay::{Film, Scene, Step};
use yew::prelude::*;

/// What a board is drawn from.
pub struct BoardState<'a> {
    pub film: &'a Film,
    pub step: &'a Step,
    /// The side that the player has marked each seat as.
    pub marks: [Option<u8>; Seat::MAX],
    /// What the player may pick now, and has picked so far.
    pub options: &'a [Pick],
    pub picks: &'a [Pick],
    pub on_pick: &'a Callback<Pick>,
}

impl BoardState<'_> {
    /// The name of a seat's role, if that is known.
    fn role(&self, seat: usize) -> Option<&str> {
        self.step.roles[seat].map(|role| self.film.roles[usize::from(role)].0.as_str())
    }

    /// A seat's classes: its side as known or as marked, and whether it can be picked.
    fn classes(&self, seat: usize) -> Classes {
        let known = self.step.roles[seat].map(|role| self.film.roles[usize::from(role)].1);
        let marked = self.marks[seat].filter(|_| known.is_none());
        classes!(
            known.or(marked).map(|side| format!("side-{side}")),
            marked.map(|_| "marked"),
            self.touch(Spot::Seat(seat as u8)).map(|_| "lit")
        )
    }

    /// What touching `spot` does, if it can be picked now.
    fn touch(&self, spot: Spot) -> Option<Callback<MouseEvent>> {
        let pick = self.options.iter().find(|pick| pick.spot == spot)?.clone();
        Some(self.on_pick.reform(move |_| pick.clone()))
    }

    fn is_mine(&self, seat: usize) -> bool {
        self.film.cue.seat == Some(seat as u8)
    }

    /// A seat's name and role, for a row of the roster.
    fn heading(&self, seat: usize) -> Html {
        html! {
            <span class="who">
                <b>
                    { if self.is_mine(seat) { text!("You ({number})", number = seat + 1) } else { name(Seat(seat as u8)) } }
                </b>
                <span class="role">{ self.role(seat) }</span>
            </span>
        }
    }
}

/// The table itself, and whatever goes below the controls.
pub fn draw(board: &BoardState<'_>) -> (Html, Html) {
    match &board.step.scene {
        Scene::Werewolf(scene) => (werewolf::ring(board, scene), werewolf::key()),
        Scene::Saboteur(scene) => (saboteur::tunnel(board, scene), saboteur::roster(board, scene)),
        Scene::Raiders(scene) => (raiders::city(board, scene), Html::default()),
    }
}

/// A picture for the button that picks `spot`.
pub fn picture(board: &BoardState<'_>, spot: Spot) -> Option<Html> {
    let Scene::Saboteur(scene) = &board.step.scene else { return None };
    match spot {
        Spot::Card(at) => Some(saboteur_cards::card(
            &scene.miners[usize::from(board.film.cue.seat?)].hand.get(usize::from(at))?.0,
        )),
        Spot::Way(tile) => Some(saboteur_cards::card(&turncoat_saboteur::show::Face::Path(tile))),
        _ => None,
    }
}
