//! Saboteur's cards, each drawn in a square whose side is 40.

use turncoat_core::show::Spot;
use turncoat_saboteur::show::{Face, Held, Scene};
use yew::prelude::*;

/// The outlines of a pick, a lamp and a cart, each in a square whose side is 20.
const TOOL_OUTLINES: [&str; 3] = [
    "M4 17L14 5M6 3Q15 2 18 11",
    "M7 17h6l1-9H6zM7 8Q10 0 13 8",
    "M2 6h16l-2 7H4zM6 16.500v.1M14 16.500v.1",
];
const ROCKFALL_OUTLINE: &str = "M7 32l4-9l8 1l3 8zM22 32l4-7l7 2v5zM16 17l3-8l8 2l-1 7z";
const MAP_OUTLINE: &str = "M7 11l9-3l8 3l9-3v21l-9 3l-8-3l-9 3zM16 8v21M24 11v21";

/// The bit of a path card's code that is set if its openings are joined.
const JOINED_BIT: u8 = 1 << 4;

/// Where a tunnel enters a card, and the direction from there to the card's centre.
struct Opening {
    x: i32,
    y: i32,
    dx: i32,
    dy: i32,
}

/// The openings clockwise from the top, which is the order of their bits in a path card's code.
const OPENINGS: [Opening; 4] = [
    Opening { x: 20, y: 1, dx: 0, dy: 1 },
    Opening { x: 39, y: 20, dx: -1, dy: 0 },
    Opening { x: 20, y: 39, dx: 0, dy: -1 },
    Opening { x: 1, y: 20, dx: 1, dy: 0 },
];

/// What a card does to a tool.
#[derive(Clone, Copy, PartialEq)]
enum ToolEffect {
    /// The card breaks the tool.
    Break,
    /// The card mends the tool.
    Repair,
}

/// A card as a picture of its own.
pub fn card(face: &Face) -> Html {
    let drawing = match face {
        Face::Path(code) => path_card(*code),
        Face::Break(tool) => tool_card(ToolEffect::Break, &[*tool]),
        Face::Repair(tools) => tool_card(ToolEffect::Repair, tools),
        Face::Rockfall => action_card(ROCKFALL_OUTLINE),
        Face::Map => action_card(MAP_OUTLINE),
    };
    html! {
        <svg class="card-face" viewBox="0 0 40 40" aria-hidden="true">{ drawing }</svg>
    }
}

/// The card that `spot` stands for, if it is one in the hand of the `person` or a way to lay one.
pub fn pick_picture(scene: &Scene, person: Option<u8>, spot: Spot) -> Option<Html> {
    match spot {
        Spot::Card(position) => {
            let hand = &scene.miners[usize::from(person?)].hand;
            let Held(face, _name) = hand.get(usize::from(position))?;
            Some(card(face))
        }
        Spot::Way(code) => Some(card(&Face::Path(code))),
        Spot::Nowhere | Spot::Seat(_) | Spot::Cell(..) => None,
    }
}

/// The shapes of the path card that has this [`code`](turncoat_saboteur::Tile::code).
pub fn path_card(code: u8) -> Html {
    let is_joined = code & JOINED_BIT != 0;
    let length = if is_joined { 19 } else { 9 };
    let mut tunnels = String::new();
    for (bit, Opening { x, y, dx, dy }) in OPENINGS.into_iter().enumerate() {
        if code & (1 << bit) != 0 {
            tunnels += &format!("M{x} {y}l{} {}", dx * length, dy * length);
        }
    }
    html! {
        <>
            <rect class="rock" x="1" y="1" width="38" height="38" rx="3" />
            <path class="tunnel" d={tunnels} />
            if is_joined {
                <circle class="joint" cx="20" cy="20" r="6" />
            } else {
                <path class="blocked" d="M16 16l8 8M24 16l-8 8" />
            }
        </>
    }
}

/// The shapes of a card that breaks or mends one of `tools`.
fn tool_card(effect: ToolEffect, tools: &[u8]) -> Html {
    let class = match effect {
        ToolEffect::Break => "action breaks",
        ToolEffect::Repair => "action mends",
    };
    // One tool fills the card, and two share its diagonal.
    let placement = |position: usize| match tools.len() {
        1 => "translate(6 6) scale(1.4)".to_owned(),
        _ => format!("translate({0} {0})", 3 + 15 * position),
    };
    html! {
        <g {class}>
            <rect x="1" y="1" width="38" height="38" rx="3" />
            for (position, &tool) in tools.iter().enumerate() {
                <path d={TOOL_OUTLINES[usize::from(tool)]} transform={placement(position)} />
            }
            if effect == ToolEffect::Break {
                <path d="M6 6L34 34" />
            }
        </g>
    }
}

/// The shapes of a card that shows only this `outline`.
fn action_card(outline: &'static str) -> Html {
    html! {
        <g class="action">
            <rect x="1" y="1" width="38" height="38" rx="3" />
            <path d={outline} />
        </g>
    }
}
