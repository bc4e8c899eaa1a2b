//! The names of tools, goals, cells and cards.

use turncoat_core::text;

use crate::{Card, Cell, Goal, Side, Tile, Tool};

pub(super) fn tool(tool: Tool) -> String {
    match tool {
        Tool::Pick => text!("pick"),
        Tool::Lamp => text!("lamp"),
        Tool::Cart => text!("cart"),
    }
}

pub(super) fn goal(goal: Goal) -> String {
    match goal {
        Goal::Top => text!("the top goal"),
        Goal::Middle => text!("the middle goal"),
        Goal::Bottom => text!("the bottom goal"),
    }
}

pub(super) fn cell(cell: Cell) -> String {
    text!("column {x}, row {y}", x = cell.x, y = cell.y)
}

/// The name of a path card, with an arrow for each of its openings.
pub(super) fn tile(tile: Tile) -> String {
    let arrows = [(Side::West, '←'), (Side::North, '↑'), (Side::South, '↓'), (Side::East, '→')];
    let mut sides = String::new();
    for (side, arrow) in arrows {
        if tile.opens(side) {
            sides.push(arrow);
        }
    }
    if tile.is_through() { text!("Path {sides}", sides) } else { text!("Dead end {sides}", sides) }
}

pub(super) fn card(card: Card) -> String {
    match card {
        Card::Path(path) => tile(path),
        Card::Break(broken) => text!("Break a {tool}", tool = tool(broken)),
        Card::Repair(tools) => {
            let names: Vec<String> = tools.iter().map(tool).collect();
            text!("Mend a {tool}", tool = names.join(" / "))
        }
        Card::Rockfall => text!("Rockfall"),
        Card::Map => text!("Map"),
    }
}
