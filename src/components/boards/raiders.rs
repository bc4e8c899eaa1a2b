//! Shadow Raiders: the six areas, each player's damage and equipment, and the last card drawn.

use turncoat_core::show::{Spot, name};
use turncoat_core::{Seat, text};
use turncoat_raiders::Area;
use turncoat_raiders::show::{Face, Fighter, Scene, area, area_use};
use yew::prelude::*;

use super::BoardState;

fn fighter(board: &BoardState<'_>, scene: &Scene, seat: usize, fighter: &Fighter) -> Html {
    let pips = (0..fighter.hp.max(fighter.damage))
        .map(|pip| html! { <i class={classes!((pip < fighter.damage).then_some("lost"))} /> });
    let hp = format!("{}{}", fighter.hp, if fighter.character.is_none() { "?" } else { "" });
    html! {
        <li class={classes!(board.classes(seat), (usize::from(scene.active) == seat).then_some("active"), (!fighter.alive).then_some("dead"))} onclick={board.touch(Spot::Seat(seat as u8))}>
            { board.heading(seat) }
            <span class={classes!("damage", fighter.struck.then_some("struck"))} role="img" aria-label={text!("{damage} damage of {hp}", damage = fighter.damage, hp)}>{ for pips }<span>{ format!("{}/{hp}", fighter.damage) }</span></span>
            if let Some(character) = &fighter.character { <span class="muted">{ character }</span> }
            for Face(title, effect) in &fighter.gear { <span class="tag" title={effect.clone()}>{ title }</span> }
        </li>
    }
}

pub fn city(board: &BoardState<'_>, scene: &Scene) -> Html {
    // Three across and three back, so that each lies beside the next.
    let areas = [0, 1, 2, 5, 4, 3].map(|at| {
        let here = scene.fighters.iter().enumerate().filter(|(_, fighter)| fighter.area == Some(at as u8));
        html! {
            <li>
                <b>{ area(Area::ALL[at]) }</b><span class="help">{ area_use(Area::ALL[at]) }</span>
                <span class="pawns">for (seat, _) in here { <i class={classes!(board.classes(seat), (usize::from(scene.active) == seat).then_some("active"))}>{ seat + 1 }</i> }</span>
            </li>
        }
    });
    html! {
        <div class="city">
            <ul class="areas">{ for areas }</ul>
            <p class={classes!("drawn", scene.drawn.as_ref().map(|(_, deck, _)| format!("deck-{deck}")))}>
                if let Some((seat, _, Face(title, effect))) = &scene.drawn {
                    <b>{ title }</b><span>{ effect }</span><span class="help">{ text!("Drawn by {who}", who = name(Seat(*seat))) }</span>
                } else {
                    <span class="help">{ text!("No card has been drawn yet.") }</span>
                }
            </p>
            <ul class="roster">{ for scene.fighters.iter().enumerate().map(|(seat, one)| fighter(board, scene, seat, one)) }</ul>
            <p class="legend help">{ text!("The bars count damage. A player falls when theirs is full.") }</p>
        </div>
    }
}
