//! What a person is told about the game and about their own role in it.

use turncoat_core::show::name;
use turncoat_core::{Seat, text};
use yew::prelude::*;

use crate::registry::registry;
use crate::workers::SharedReplay;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The game that the person plays in.
    pub replay: SharedReplay,
}

/// The rules in brief, and the goal of the person's role. It is open until their first move.
#[component]
pub fn Introduction(Props { replay }: &Props) -> Html {
    let Some(game) = registry().game(&replay.game) else { return Html::default() };
    let goal = role_of_person(replay).and_then(|role| game.goal(role));
    html! {
        <details class="intro" open={replay.request.actions.is_empty()}>
            <summary>{ text!("How to play, in a minute") }</summary>
            <ol class="rules">
                for paragraph in game.introduction() {
                    <li>{ paragraph }</li>
                }
            </ol>
            <p><b>{ goal }</b></p>
        </details>
    }
}

/// A sentence that gives the person's seat and role.
#[component]
pub fn OwnRole(Props { replay }: &Props) -> Html {
    let Some(seat) = replay.request.person else { return Html::default() };
    let Some(role_index) = role_of_person(replay) else { return Html::default() };
    let role = &replay.roles[role_index];
    html! {
        <>
            { text!("You are {who}:", who = name(Seat(seat))) }
            { " " }
            <b class={format!("side-{}", role.side)}>{ &role.label }</b>
        </>
    }
}

/// The place of the person's role among the game's roles, if a person plays.
fn role_of_person(replay: &SharedReplay) -> Option<usize> {
    let seat = replay.request.person?;
    replay.steps[0].roles[usize::from(seat)].map(usize::from)
}
