//! Werewolf: the token that stands for one player.

use std::rc::Rc;

use turncoat_core::show::Spot;
use turncoat_core::text;
use turncoat_werewolf::show::{Fate, SeatScene};
use yew::prelude::*;

use super::state::BoardState;
use super::werewolf_ring::{Point, Ring};

/// How many of the results that were announced about a player fit on their token.
const MOST_BADGES: usize = 3;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game to draw.
    pub board: Rc<BoardState>,
    /// The circle on which the players sit.
    pub ring: Ring,
    /// The index of the player's seat.
    pub seat: usize,
    /// What can be seen of the player.
    pub player: SeatScene,
}

/// A player's number, role, claim and fate, and the results that were announced about them.
#[component]
pub fn Token(&Props { ref board, ring, seat, ref player }: &Props) -> Html {
    let Point { x, y } = ring.position(seat);
    let radius = ring.token_radius;
    let is_large = ring.has_large_tokens();

    let role = board.role(seat).map(|role| role.label.as_str());
    let numeral_y = if is_large && role.is_some() { "0" } else { "6" };
    let role_y = if is_large { 15.0 } else { radius + 12.0 };
    let claim = player.claim.map(|role| &board.replay.roles[usize::from(role)].label);
    let fate = match player.fate {
        Fate::Alive => None,
        Fate::Executed => Some(text!("executed")),
        Fate::Killed => Some(text!("killed")),
    };
    let is_dead = fate.is_some();
    let class = classes!(
        "token",
        board.seat_classes(seat),
        is_dead.then_some("dead"),
        board.is_person(seat).then_some("own"),
    );
    html! {
        <g
            {class}
            transform={format!("translate({x} {y})")}
            onclick={board.on_click(Spot::Seat(seat as u8))}
        >
            <circle class="face" r={radius.to_string()} />
            <text class="numeral" y={numeral_y}>{ seat + 1 }</text>
            <text class="role" y={role_y.to_string()}>{ role }</text>
            if is_dead {
                <path class="cross" d={format!("M{0} {1}L{1} {0}", -0.7 * radius, 0.7 * radius)} />
            }
            if is_large {
                <text class="fate" y={(radius + 13.0).to_string()}>{ fate }</text>
            }
            if let Some(claim) = claim {
                <text class="claim" y={(-radius - 4.0).to_string()}>
                    { text!("“{role}”", role = claim) }
                </text>
            }
            if player.says.is_some() && !ring.has_room_for_bubbles() {
                <path
                    class="speaks"
                    transform={format!("translate({} -8)", -radius - 14.0)}
                    d="M0 0h14v10l4 4h-18z"
                />
            }
            { for result_badges(player, radius + 4.0) }
        </g>
    }
}

/// A badge for each of the latest results about `player`, with the number of the player who
/// announced it. The badges lie along an arc at this `distance` from the centre of the token.
fn result_badges(player: &SeatScene, distance: f64) -> impl Iterator<Item = Html> {
    let latest = player.results.iter().rev().take(MOST_BADGES);
    latest.zip(-1..).map(move |(&(announcer, is_wolf), offset)| {
        let angle = 0.45 + f64::from(offset) * 15.0 / distance;
        let centre = Point { x: distance * angle.cos(), y: distance * (angle - 0.3).sin() };
        html! {
            <g
                class={classes!("result", is_wolf.then_some("black"))}
                transform={format!("translate({})", centre.to_svg())}
            >
                <circle r="7.5" />
                <text y="3.5">{ announcer + 1 }</text>
            </g>
        }
    })
}
