//! The player's controls: a move put together pick by pick, and marks on whom they suspect.

use turncoat_core::show::{Pick, Spot, name};
use turncoat_core::{Seat, text, tr};
use turncoat_lab::GAMES;
use turncoat_lab::replay::{Ask, Turn};
use yew::prelude::*;

use super::playback::Playback;
use crate::components::boards::{BoardState, picture};

/// What can be picked next, after `picks`.
pub fn options(ask: &Ask, picks: &[Pick]) -> Vec<Pick> {
    let mut options: Vec<Pick> = Vec::new();
    for next in ask.offers.iter().filter_map(|offer| offer.strip_prefix(picks)?.first()) {
        options.extend((!options.contains(next)).then(|| next.clone()));
    }
    options
}

pub fn panel(
    board: &BoardState<'_>,
    asking: Option<&Ask>,
    busy: bool,
    repick: UseStateSetter<Vec<Pick>>,
    head: &Playback,
) -> Html {
    let Some(ask) = asking else {
        let head = head.clone();
        return html! {
            <div class="ask">
                <p class="question muted">{ if busy { text!("The others are thinking…") } else { text!("The others are moving…") } }</p>
                <div class="options"><button disabled={busy} onclick={move |_| head.go(usize::MAX)}>{ text!("Skip to my turn") }</button></div>
            </div>
        };
    };
    let on_board = |pick: &&Pick| matches!(pick.spot, Spot::Cell(..));
    let buttons = board.options.iter().filter(|pick| !on_board(pick)).map(|pick| {
        let (chosen, picture) = (pick.clone(), picture(board, pick.spot));
        html! { <button class={classes!(picture.is_some().then_some("pictured"))} onclick={board.on_pick.reform(move |_| chosen.clone())}>{ for picture }{ &pick.label }</button> }
    });
    let so_far = board.picks.iter().map(|pick| pick.label.as_str()).collect::<Vec<_>>().join(" · ");
    let earlier = board.picks[..board.picks.len().saturating_sub(1)].to_vec();
    html! {
        <div class="ask mine" role="group" aria-label={text!("Your move")}>
            <p class="question" aria-live="polite">
                { if so_far.is_empty() { ask.question.clone() } else { so_far } }
                if board.options.iter().any(|pick| on_board(&pick)) { <span class="muted">{ " " }{ text!("Touch a lit place on the table.") }</span> }
            </p>
            <div class="options">
                { for buttons }
                if !board.picks.is_empty() { <button class="quiet back" onclick={move |_| repick.set(earlier.clone())}>{ text!("Back") }</button> }
            </div>
        </div>
    }
}

pub fn marks(board: &BoardState<'_>, marked: &UseStateHandle<Vec<Turn>>) -> Html {
    let sides = GAMES
        .iter()
        .find(|game| game.choice.name == board.film.game)
        .map_or(&[][..], |game| game.sides);
    let unknown = (0u8..).zip(&board.step.roles).filter(|(_, role)| role.is_none());
    let chips = unknown.map(|(seat, _)| {
        let mark = board.marks[usize::from(seat)];
        // Suspicion first: that is the second side in every game.
        let next = match mark {
            None => Some(1),
            Some(1) => Some(0),
            Some(0) if sides.len() > 2 => Some(2),
            Some(_) => None,
        };
        let marked = marked.clone();
        let onclick = move |_| {
            let others = marked.iter().copied().filter(|turn| !matches!(turn, Turn::Mark(other, _) if *other == seat));
            marked.set(others.chain([Turn::Mark(seat, next)]).collect());
        };
        let side = mark.and_then(|side| sides.get(usize::from(side))).map_or("?".to_owned(), |side| tr(side.label));
        html! { <button class={classes!(mark.map(|side| format!("side-{side}")))} {onclick}>{ format!("{}: {side}", name(Seat(seat))) }</button> }
    });
    html! {
        <section class="panel marks">
            <h2>{ text!("Whom do you suspect?") }</h2>
            <p class="help">{ text!("Press a player to change their mark. At the end your marks are scored against Bayes' rule.") }</p>
            <div class="options">{ for chips }</div>
        </section>
    }
}
