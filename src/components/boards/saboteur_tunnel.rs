//! Saboteur: the tunnel, the goals, and the cells in which the person can play a card.

use std::rc::Rc;

use turncoat_core::show::{Pick, Spot};
use turncoat_core::text;
use turncoat_saboteur::show::{GoalCard, LaidCard, Scene};
use turncoat_saboteur::{Cell, Goal};
use yew::prelude::*;

use super::saboteur_cards::path_card;
use super::state::BoardState;

/// The side of a cell in the drawing's units.
const CELL_SIZE: i32 = 40;
/// A tunnel that has this many steps or more to go can't grow at all.
const SHUT_DISTANCE: u8 = 50;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The moment of the game to draw.
    pub board: Rc<BoardState>,
    /// The scene of that moment.
    pub scene: Scene,
}

/// The board of Saboteur.
#[component]
pub fn SaboteurTunnel(Props { board, scene }: &Props) -> Html {
    let laid_cells = scene.tiles.iter().map(|card| card.at);
    let pick_cells = board.options.iter().chain(&board.picks).filter_map(cell_of);
    let Bounds { x, y, width, height } = Bounds::around(laid_cells.chain(pick_cells));
    let outlined = board.picks.iter().find_map(cell_of).or(scene.latest);
    let cell_buttons = board.options.iter().filter_map(|pick| cell_button(pick, board));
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
                    { for scene.tiles.iter().map(laid_card) }
                    { for scene.goals.iter().map(goal_card) }
                </g>
                if let Some(cell) = outlined {
                    <rect
                        class="latest"
                        transform={translation_to(cell)}
                        x="1"
                        y="1"
                        width="38"
                        height="38"
                        rx="3"
                    />
                }
                <g>{ for cell_buttons }</g>
            </svg>
            { legend(scene) }
        </>
    }
}

/// The rectangle that is drawn, in the drawing's units.
struct Bounds {
    x: i32,
    y: i32,
    width: i32,
    height: i32,
}

impl Bounds {
    /// The smallest rectangle that holds the start, the goals and all of `cells`.
    fn around(cells: impl Iterator<Item = (i8, i8)>) -> Self {
        let mut left = Cell::START.x;
        let mut right = Goal::COLUMN;
        let mut top = Goal::Top.cell().y;
        let mut bottom = Goal::Bottom.cell().y;
        for (column, row) in cells {
            left = left.min(column);
            right = right.max(column);
            top = top.min(row);
            bottom = bottom.max(row);
        }
        Self {
            x: length_of(left),
            y: length_of(top),
            width: length_of(right - left + 1),
            height: length_of(bottom - top + 1),
        }
    }
}

/// The length of a line of this many `cells`.
fn length_of(cells: i8) -> i32 {
    CELL_SIZE * i32::from(cells)
}

/// The SVG transform that moves a card into a cell.
fn translation_to((column, row): (i8, i8)) -> String {
    format!("translate({} {})", length_of(column), length_of(row))
}

/// The column and the row of `pick`, if it is the pick of a cell.
fn cell_of(pick: &Pick) -> Option<(i8, i8)> {
    let Spot::Cell(column, row) = pick.spot else { return None };
    Some((column, row))
}

/// A path card on the table. The start has a ladder, and a signal has a badge.
fn laid_card(card: &LaidCard) -> Html {
    let is_start = card.at == (Cell::START.x, Cell::START.y);
    html! {
        <g transform={translation_to(card.at)}>
            { path_card(card.tile) }
            if is_start {
                <path class="ladder" d="M16 12v16M24 12v16M16 16h8M16 20h8M16 24h8" />
            }
            if let Some(meaning) = &card.signal {
                <g class="signal">
                    <title>{ meaning }</title>
                    <circle cx="32" cy="8" r="7" />
                    <text x="32" y="12">{ "!" }</text>
                </g>
            }
        </g>
    }
}

/// A goal, face up or face down, with what is known of it.
fn goal_card(goal: &GoalCard) -> Html {
    let class = classes!("goal", goal.tile.is_none().then_some("face-down"));
    let side_shown = match goal.tile {
        Some(code) => path_card(code),
        None => html! { <rect class="back" x="1" y="1" width="38" height="38" rx="3" /> },
    };
    let content = match goal.is_gold {
        Some(true) => html! { <path class="gold" d="M11 24l4-11l10-2l5 9l-6 9z" /> },
        Some(false) => html! { <path class="stone" d="M12 25l2-8l9-3l5 7l-3 6z" /> },
        None => html! { <text x="20" y="26">{ "?" }</text> },
    };
    html! {
        <g transform={translation_to(goal.at)} {class}>
            { side_shown }
            { content }
        </g>
    }
}

/// The button that lies over the cell of `pick`, if it is the pick of a cell.
fn cell_button(pick: &Pick, board: &BoardState) -> Option<Html> {
    let cell = cell_of(pick)?;
    let onkeydown = {
        let pick = pick.clone();
        let on_pick = board.on_pick.clone();
        move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                on_pick.emit(pick.clone());
            }
        }
    };
    Some(html! {
        <rect
            class="place"
            transform={translation_to(cell)}
            x="2"
            y="2"
            width="36"
            height="36"
            rx="4"
            role="button"
            tabindex="0"
            aria-label={pick.label.clone()}
            onclick={board.on_click(pick.spot)}
            {onkeydown}
        />
    })
}

/// The line under the tunnel, which says how far it has to go and how many cards are left.
fn legend(scene: &Scene) -> Html {
    let is_gold_reached =
        scene.goals.iter().any(|goal| goal.tile.is_some() && goal.is_gold == Some(true));
    let has_signal = scene.tiles.iter().any(|card| card.signal.is_some());
    let distance = if scene.f < SHUT_DISTANCE {
        text!("To the nearest goal, f: {f}", f = scene.f)
    } else {
        text!("The tunnel is shut")
    };
    html! {
        <p class="legend help">
            if !is_gold_reached {
                <span>{ distance }</span>
            }
            <span>{ text!("Cards to draw: {pile}", pile = scene.pile) }</span>
            if has_signal {
                <span>
                    <i class="dot signal">{ "!" }</i>
                    { text!("a hidden signal") }
                </span>
            }
        </p>
    }
}
