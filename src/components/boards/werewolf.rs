//! Werewolf: the village as a ring.

use std::f64::consts::TAU;

use turncoat_core::show::Spot;
use turncoat_core::text;
use turncoat_werewolf::show::{Arrow, Fate, Scene, Tie, Villager};
use yew::prelude::*;

use super::BoardState;

const MIDDLE: f64 = 210.0;

/// Where the seats are. A small village leaves room around it for what is said.
#[derive(Clone, Copy)]
struct Ring {
    seats: usize,
    radius: f64,
    token: f64,
}

impl Ring {
    fn new(seats: usize) -> Self {
        let (radius, token) = match seats {
            ..=6 => (116.0, 33.0),
            7..=10 => (158.0, 31.0),
            _ => (174.0, 18.0),
        };
        Self { seats, radius, token }
    }

    fn place(self, seat: usize) -> (f64, f64) {
        let angle = TAU * seat as f64 / self.seats as f64;
        ((MIDDLE + self.radius * angle.sin()).round(), (MIDDLE - self.radius * angle.cos()).round())
    }
}

fn tie_name(tie: Tie) -> &'static str {
    ["intent", "vote", "attack", "guard", "insight"][tie as usize]
}

/// Bowed towards the middle, and to one side so that two opposite arrows don't overlap.
fn arrow(ring: Ring, &Arrow(from, to, tie): &Arrow) -> Html {
    let (a, b) = (ring.place(from.into()), ring.place(to.into()));
    let bow = |own: f64, across: f64| 0.6 * own + 0.4 * MIDDLE + 0.07 * across;
    let via = (bow((a.0 + b.0) / 2.0, a.1 - b.1), bow((a.1 + b.1) / 2.0, b.0 - a.0));
    let towards = |(x, y): (f64, f64), by: f64| {
        let length = (via.0 - x).hypot(via.1 - y).max(1.0);
        (x + by * (via.0 - x) / length, y + by * (via.1 - y) / length)
    };
    let (start, end) = (towards(a, ring.token + 2.0), towards(b, ring.token + 12.0));
    let angle = (b.1 - via.1).atan2(b.0 - via.0).to_degrees();
    html! {
        <g class={classes!("arrow", tie_name(tie))}>
            <path d={format!("M{:.0} {:.0}Q{:.0} {:.0} {:.0} {:.0}", start.0, start.1, via.0, via.1, end.0, end.1)} />
            <polygon points="-1,-5 10,0 -1,5" transform={format!("translate({:.0} {:.0}) rotate({angle:.0})", end.0, end.1)} />
        </g>
    }
}

fn token(board: &BoardState<'_>, ring: Ring, seat: usize, villager: &Villager) -> Html {
    let ((x, y), r, roomy) = (ring.place(seat), ring.token, ring.token > 30.0);
    let role = board.role(seat);
    let results = villager.results.iter().rev().take(3).zip(0..).map(|(&(by, black), nth)| {
        let angle = 0.45 + f64::from(nth - 1) * 15.0 / (r + 4.0);
        html! {
            <g class={classes!("result", black.then_some("black"))} transform={format!("translate({:.0} {:.0})", (r + 4.0) * angle.cos(), (r + 4.0) * (angle - 0.3).sin())}>
                <circle r="7.5" /><text y="3.5">{ by + 1 }</text>
            </g>
        }
    });
    let fate = match villager.fate {
        Fate::Alive => None,
        Fate::Executed => Some(text!("executed")),
        Fate::Killed => Some(text!("killed")),
    };
    html! {
        <g class={classes!("token", board.classes(seat), fate.is_some().then_some("dead"), board.is_mine(seat).then_some("own"))} transform={format!("translate({x} {y})")} onclick={board.touch(Spot::Seat(seat as u8))}>
            <circle class="face" r={r.to_string()} />
            <text class="numeral" y={if roomy && role.is_some() { "0" } else { "6" }}>{ seat + 1 }</text>
            <text class="role" y={if roomy { 15.0 } else { r + 12.0 }.to_string()}>{ role }</text>
            if fate.is_some() { <path class="cross" d={format!("M{0} {1}L{1} {0}", -0.7 * r, 0.7 * r)} /> }
            if roomy { <text class="fate" y={(r + 13.0).to_string()}>{ fate }</text> }
            if let Some(claim) = villager.claim { <text class="claim" y={(-r - 4.0).to_string()}>{ text!("“{role}”", role = board.film.roles[usize::from(claim)].0) }</text> }
            if villager.says.is_some() && ring.seats > 6 { <path class="speaks" transform={format!("translate({} -8)", -r - 14.0)} d="M0 0h14v10l4 4h-18z" /> }
            { for results }
        </g>
    }
}

pub fn ring(board: &BoardState<'_>, scene: &Scene) -> Html {
    let ring = Ring::new(scene.villagers.len());
    let bubble = |(seat, villager): (usize, &Villager)| {
        let (x, y) = ring.place(seat);
        let (edge, distance) = if y < MIDDLE + 1.0 {
            ("bottom", 2.0 * MIDDLE - y + ring.token + 17.0)
        } else {
            ("top", y + ring.token + 6.0)
        };
        let style = format!("left:{}%;{edge}:{}%", (x + 0.2 * (x - MIDDLE)) / 4.2, distance / 4.2);
        villager
            .says
            .as_ref()
            .filter(|_| ring.seats <= 6)
            .map(|words| html! { <span class="bubble" {style}>{ words }</span> })
    };
    // The commentary says all of this in words.
    html! {
        <div class={classes!("village", scene.night.then_some("night"))} aria-hidden="true">
            <svg viewBox="0 0 420 420">
                <circle class="green" cx="210" cy="210" r={ring.radius.to_string()} />
                <path class="sky" transform="translate(210 210)" d={if scene.night { "M6-20a21 21 0 1 0 15 27a17 17 0 0 1-15-27" } else { "M0-20a20 20 0 1 0 .01 0" }} />
                <g>{ for scene.arrows.iter().map(|one| arrow(ring, one)) }</g>
                <g>{ for scene.villagers.iter().enumerate().map(|(seat, villager)| token(board, ring, seat, villager)) }</g>
            </svg>
            { for scene.villagers.iter().enumerate().filter_map(bubble) }
        </div>
    }
}

pub fn key() -> Html {
    let ties = [
        (Tie::Intent, text!("means to vote")),
        (Tie::Vote, text!("votes")),
        (Tie::Attack, text!("attacks")),
        (Tie::Guard, text!("guards")),
        (Tie::BeliefSource, text!("learns")),
    ];
    html! {
        <p class="legend help">
            for (tie, label) in ties { <span><i class={classes!("arrow", tie_name(tie))} />{ label }</span> }
            <span><i class="dot black">{ 2 }</i>{ text!("called a wolf by 2") }</span>
            <span><i class="dot">{ 2 }</i>{ text!("called human by 2") }</span>
        </p>
    }
}
