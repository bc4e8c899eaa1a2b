//! Werewolf: the arrows that show who does what to whom, and the legend that explains them.

use turncoat_core::text;
use turncoat_werewolf::show::{Arrow, ArrowKind};
use yew::prelude::*;

use super::werewolf_ring::{CENTRE, Point, Ring};

/// The class that gives an arrow its colour.
fn arrow_class(kind: ArrowKind) -> &'static str {
    match kind {
        ArrowKind::Intent => "intent",
        ArrowKind::Vote => "vote",
        ArrowKind::Attack => "attack",
        ArrowKind::Guard => "guard",
        ArrowKind::Insight => "insight",
    }
}

/// The control point of the curve between two tokens. It bends the curve towards the centre, and
/// to one side so that two opposite arrows don't overlap.
fn control_point(from: Point, to: Point) -> Point {
    let bend = |halfway: f64, sideways: f64| 0.6 * halfway + 0.4 * CENTRE + 0.07 * sideways;
    Point {
        x: bend((from.x + to.x) / 2.0, from.y - to.y),
        y: bend((from.y + to.y) / 2.0, to.x - from.x),
    }
}

/// A curved arrow from the edge of one token to the edge of another.
pub fn arrow(ring: Ring, &Arrow(from_seat, to_seat, kind): &Arrow) -> Html {
    let from = ring.position(from_seat.into());
    let to = ring.position(to_seat.into());
    let control = control_point(from, to);
    let start = from.towards(control, ring.token_radius + 2.0).to_svg();
    let end = to.towards(control, ring.token_radius + 12.0).to_svg();
    let angle = (to.y - control.y).atan2(to.x - control.x).to_degrees();
    html! {
        <g class={classes!("arrow", arrow_class(kind))}>
            <path d={format!("M{start}Q{} {end}", control.to_svg())} />
            <polygon
                points="-1,-5 10,0 -1,5"
                transform={format!("translate({end}) rotate({angle:.0})")}
            />
        </g>
    }
}

/// The meanings of the arrows, and of the badges on the tokens.
#[component]
pub fn WerewolfLegend() -> Html {
    let arrows = [
        (ArrowKind::Intent, text!("means to vote")),
        (ArrowKind::Vote, text!("votes")),
        (ArrowKind::Attack, text!("attacks")),
        (ArrowKind::Guard, text!("guards")),
        (ArrowKind::Insight, text!("learns")),
    ];
    html! {
        <p class="legend help">
            for (kind, meaning) in arrows {
                <span>
                    <i class={classes!("arrow", arrow_class(kind))} />
                    { meaning }
                </span>
            }
            <span>
                <i class="dot black">{ 2 }</i>
                { text!("called a wolf by 2") }
            </span>
            <span>
                <i class="dot">{ 2 }</i>
                { text!("called human by 2") }
            </span>
        </p>
    }
}
