//! Shadow Raiders: the six areas, each player's damage and equipment, and the last card drawn.

use std::rc::Rc;

use turncoat_core::show::{Spot, name};
use turncoat_core::{Seat, text};
use turncoat_raiders::Area;
use turncoat_raiders::show::{Face, PlayerStatus, Scene, area, area_use};
use yew::prelude::*;

use super::seat_name::SeatName;
use super::state::BoardState;

/// The areas' places in [`Area::ALL`], in the order in which they are drawn. The second row of
/// three runs backwards, so that each area lies beside the next.
const AREA_ORDER: [u8; 6] = [0, 1, 2, 5, 4, 3];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game to draw.
    pub board: Rc<BoardState>,
    /// The scene of that moment.
    pub scene: Scene,
}

/// The board of Shadow Raiders.
#[component]
pub fn RaidersBoard(props: &Props) -> Html {
    let areas = AREA_ORDER.map(|index| props.area_item(index));
    let players = (0..props.scene.fighters.len()).map(|seat| props.player_item(seat));
    html! {
        <div class="city">
            <ul class="areas">{ for areas }</ul>
            { last_card(&props.scene) }
            <ul class="roster">{ for players }</ul>
            <p class="legend help">
                { text!("The bars count damage. A player falls when theirs is full.") }
            </p>
        </div>
    }
}

impl Props {
    /// The classes of `seat`, which also say whether it is that seat's turn.
    fn seat_classes(&self, seat: usize) -> Classes {
        let is_active = usize::from(self.scene.active) == seat;
        classes!(self.board.seat_classes(seat), is_active.then_some("active"))
    }

    /// The area at this `index` of [`Area::ALL`], with a pawn for each player in it.
    fn area_item(&self, index: u8) -> Html {
        let place = Area::ALL[usize::from(index)];
        let players = &self.scene.fighters;
        let seats_here = (0..players.len()).filter(|&seat| players[seat].area == Some(index));
        html! {
            <li>
                <b>{ area(place) }</b>
                <span class="help">{ area_use(place) }</span>
                <span class="pawns">
                    for seat in seats_here {
                        <i class={self.seat_classes(seat)}>{ seat + 1 }</i>
                    }
                </span>
            </li>
        }
    }

    /// The row of the player in `seat`.
    fn player_item(&self, seat: usize) -> Html {
        let player = &self.scene.fighters[seat];
        let class = classes!(self.seat_classes(seat), (!player.alive).then_some("dead"));
        html! {
            <li {class} onclick={self.board.on_click(Spot::Seat(seat as u8))}>
                <SeatName board={&self.board} {seat} />
                { damage_bar(player) }
                if let Some(character) = &player.character {
                    <span class="muted">{ character }</span>
                }
                for Face(title, effect) in &player.gear {
                    <span class="tag" title={effect.clone()}>{ title }</span>
                }
            </li>
        }
    }
}

/// A player's damage against their HP. The HP of an unseen character has a question mark.
fn damage_bar(player: &PlayerStatus) -> Html {
    let doubt = if player.character.is_none() { "?" } else { "" };
    let hp = format!("{}{doubt}", player.hp);
    let label = text!("{damage} damage of {hp}", damage = player.damage, hp);
    let class = classes!("damage", player.struck.then_some("struck"));
    html! {
        <span {class} role="img" aria-label={label}>
            for point in 0..player.hp.max(player.damage) {
                <i class={classes!((point < player.damage).then_some("lost"))} />
            }
            <span>{ format!("{}/{hp}", player.damage) }</span>
        </span>
    }
}

/// The last card that was drawn, in the colour of its deck.
fn last_card(scene: &Scene) -> Html {
    let deck_class = scene.drawn.as_ref().map(|(_, deck, _)| format!("deck-{deck}"));
    html! {
        <p class={classes!("drawn", deck_class)}>
            if let Some((seat, _, Face(title, effect))) = &scene.drawn {
                <b>{ title }</b>
                <span>{ effect }</span>
                <span class="help">{ text!("Drawn by {who}", who = name(Seat(*seat))) }</span>
            } else {
                <span class="help">{ text!("No card has been drawn yet.") }</span>
            }
        </p>
    }
}
