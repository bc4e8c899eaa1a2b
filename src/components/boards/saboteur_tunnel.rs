//! Saboteur: the tunnel, and each player's hand and tools.

use turncoat_core::show::{Pick, Spot};
use turncoat_core::text;
use turncoat_saboteur::show::{GoalCard, Held, Laid, Scene};
use yew::prelude::*;

use super::{BoardState, saboteur_cards};

fn at((x, y): (i8, i8)) -> String {
    format!("translate({} {})", 40 * i32::from(x), 40 * i32::from(y))
}

fn goal(goal: &GoalCard) -> Html {
    html! {
        <g
            transform={at(goal.at)}
            class={classes!("goal", goal.tile.is_none().then_some("face-down"))}
        >
            { goal.tile.map_or_else(|| html! { <rect class="back" x="1" y="1" width="38" height="38" rx="3" /> }, saboteur_cards::path) }
            { match goal.is_gold {
                Some(true) => html! { <path class="gold" d="M11 24l4-11l10-2l5 9l-6 9z" /> },
                Some(false) => html! { <path class="stone" d="M12 25l2-8l9-3l5 7l-3 6z" /> },
                None => html! { <text x="20" y="26">{ "?" }</text> },
            } }
        </g>
    }
}

fn place(board: &BoardState<'_>, pick: &Pick) -> Option<Html> {
    let Spot::Cell(x, y) = pick.spot else { return None };
    let chosen = pick.clone();
    let on_pick = board.on_pick.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            on_pick.emit(chosen.clone());
        }
    };
    Some(html! {
        <rect
            class="place"
            transform={at((x, y))}
            x="2"
            y="2"
            width="36"
            height="36"
            rx="4"
            role="button"
            tabindex="0"
            aria-label={pick.label.clone()}
            onclick={board.touch(pick.spot)}
            {onkeydown}
        />
    })
}

pub fn tunnel(board: &BoardState<'_>, scene: &Scene) -> Html {
    let cell = |pick: &Pick| if let Spot::Cell(x, y) = pick.spot { Some((x, y)) } else { None };
    let cells = scene
        .tiles
        .iter()
        .map(|laid| laid.at)
        .chain(board.options.iter().chain(board.picks).filter_map(cell));
    let [left, top, right, bottom] = cells
        .fold([1, 1, 9, 5], |[left, top, right, bottom], (x, y)| {
            [x.min(left), y.min(top), x.max(right), y.max(bottom)]
        });
    let [x, y, width, height] =
        [left, top, right - left + 1, bottom - top + 1].map(|cells| 40 * i32::from(cells));
    let laid = |laid: &Laid| {
        html! {
            <g transform={at(laid.at)}>
                { saboteur_cards::path(laid.tile) }
                if laid.at == (1, 3) {
                    <path class="ladder" d="M16 12v16M24 12v16M16 16h8M16 20h8M16 24h8" />
                }
                if let Some(meant) = &laid.signal {
                    <g class="signal">
                        <title>{ meant }</title>
                        <circle cx="32" cy="8" r="7" />
                        <text x="32" y="12">{ "!" }</text>
                    </g>
                }
            </g>
        }
    };
    let outlined = board.picks.iter().filter_map(cell).next().or(scene.latest);
    html! {
        <>
            <svg
                class="mine"
                viewBox={format!("{x} {y} {width} {height}")}
                role="group"
                aria-label={text!("The tunnel")}
            >
                <rect
                    class="ground"
                    x={x.to_string()}
                    y={y.to_string()}
                    width={width.to_string()}
                    height={height.to_string()}
                    rx="4"
                />
                <g aria-hidden="true">
                    { for scene.tiles.iter().map(laid) }
                    { for scene.goals.iter().map(goal) }
                </g>
                if let Some(cell) = outlined {
                    <rect
                        class="latest"
                        transform={at(cell)}
                        x="1"
                        y="1"
                        width="38"
                        height="38"
                        rx="3"
                    />
                }
                <g>
                    { for board.options.iter().filter_map(|pick| place(board, pick)) }
                </g>
            </svg>
            <p class="legend help">
                if scene.goals.iter().all(|goal| goal.tile.is_none() || goal.is_gold != Some(true)) {
                    <span>
                        { if scene.f < 50 { text!("To the nearest goal, f: {f}", f = scene.f) } else { text!("The tunnel is shut") } }
                    </span>
                }
                <span>
                    { text!("Cards to draw: {pile}", pile = scene.pile) }
                </span>
                if scene.tiles.iter().any(|laid| laid.signal.is_some()) {
                    <span><i class="dot signal">{ "!" }</i>{ text!("a hidden signal") }</span>
                }
            </p>
        </>
    }
}

pub fn roster(board: &BoardState<'_>, scene: &Scene) -> Html {
    let rows = scene.miners.iter().enumerate().map(|(seat, miner)| html! {
        <li class={classes!(board.classes(seat), (scene.active == Some(seat as u8)).then_some("active"))} onclick={board.touch(Spot::Seat(seat as u8))}>
            { board.heading(seat) }
            <span class="hand">for Held(face, name) in &miner.hand { <span role="img" aria-label={name.clone()} title={name.clone()}>{ saboteur_cards::card(face) }</span> }</span>
            for tool in &miner.broken { <span class="tag broken">{ text!("broken {tool}", tool) }</span> }
        </li>
    });
    html! { <ul class="roster">{ for rows }</ul> }
}
