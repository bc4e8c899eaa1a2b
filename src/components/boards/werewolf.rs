//! Werewolf: the village as a ring of players.

use std::rc::Rc;

use turncoat_werewolf::show::Scene;
use yew::prelude::*;

use super::state::BoardState;
use super::werewolf_arrows::arrow;
use super::werewolf_ring::{CENTRE, Point, Ring};
use super::werewolf_token::Token;

const MOON_OUTLINE: &str = "M6-20a21 21 0 1 0 15 27a17 17 0 0 1-15-27";
const SUN_OUTLINE: &str = "M0-20a20 20 0 1 0 .01 0";
/// One hundredth of the side of the drawing.
const ONE_PERCENT: f64 = 4.2;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game to draw.
    pub board: Rc<BoardState>,
    /// The scene of that moment.
    pub scene: Scene,
}

/// The board of Werewolf. Screen readers skip it, because the commentary says it all in words.
#[component]
pub fn WerewolfBoard(Props { board, scene }: &Props) -> Html {
    let ring = Ring::new(scene.villagers.len());
    let sky = if scene.night { MOON_OUTLINE } else { SUN_OUTLINE };
    let arrows = scene.arrows.iter().map(|each| arrow(ring, each));

    let mut bubbles = Vec::new();
    if ring.has_room_for_bubbles() {
        for (seat, player) in scene.villagers.iter().enumerate() {
            if let Some(words) = &player.says {
                bubbles.push(speech_bubble(ring, seat, words));
            }
        }
    }
    html! {
        <div class={classes!("village", scene.night.then_some("night"))} aria-hidden="true">
            <svg viewBox="0 0 420 420">
                <circle class="green" cx="210" cy="210" r={ring.radius.to_string()} />
                <path class="sky" transform="translate(210 210)" d={sky} />
                <g>{ for arrows }</g>
                <g>
                    for (seat, player) in scene.villagers.iter().enumerate() {
                        <Token {board} {ring} {seat} player={player.clone()} />
                    }
                </g>
            </svg>
            { for bubbles }
        </div>
    }
}

/// The `words` of `seat`. They go above a token in the top half of the ring, and below any other.
fn speech_bubble(ring: Ring, seat: usize, words: &str) -> Html {
    let Point { x, y } = ring.position(seat);
    let left = (x + 0.2 * (x - CENTRE)) / ONE_PERCENT;
    let style = if y < CENTRE + 1.0 {
        let bottom = (2.0 * CENTRE - y + ring.token_radius + 17.0) / ONE_PERCENT;
        format!("left:{left}%;bottom:{bottom}%")
    } else {
        let top = (y + ring.token_radius + 6.0) / ONE_PERCENT;
        format!("left:{left}%;top:{top}%")
    };
    html! { <span class="bubble" {style}>{ words }</span> }
}
