//! The mine at one moment.

use serde::{Deserialize, Serialize};
use turncoat_core::Seat;

use super::words;
use crate::{Act, Card, Cell, Goal, Survey, Tile, Tool, View};

/// The mine at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// The start, and every card laid.
    pub tiles: Vec<Laid>,
    /// From north to south.
    pub goals: Vec<GoalCard>,
    /// Where the last turn changed something.
    pub latest: Option<(i8, i8)>,
    /// How far the tunnel is from a goal.
    pub f: u8,
    /// The cards left to draw.
    pub pile: u8,
    /// By seat.
    pub miners: Vec<Miner>,
    /// Whose turn is next.
    pub active: Option<u8>,
}

/// A path card on the table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Laid {
    /// Its column and row.
    pub at: (i8, i8),
    /// Its [`Tile::code`].
    pub tile: u8,
    /// What it was laid to say.
    pub signal: Option<String>,
}

/// A goal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GoalCard {
    /// Its column and row.
    pub at: (i8, i8),
    /// Its [`Tile::code`], once it is turned over.
    pub tile: Option<u8>,
    /// What it is, if that is known.
    pub is_gold: Option<bool>,
}

/// One seat, whichever its side.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Miner {
    /// The names of its broken tools.
    pub broken: Vec<String>,
    /// Its cards, if they can be seen.
    pub hand: Vec<Held>,
}

/// A card in a hand, and its name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Held(pub Face, pub String);

/// What to draw on a card. Tools go by their places in [`Tool::ALL`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[expect(missing_docs, reason = "as for `Card`")]
pub enum Face {
    Path(u8),
    Break(u8),
    Repair(Vec<u8>),
    Rockfall,
    Map,
}

fn held(card: Card) -> Held {
    let face = match card {
        Card::Path(tile) => Face::Path(tile.code()),
        Card::Break(tool) => Face::Break(tool as u8),
        Card::Repair(tools) => Face::Repair(tools.iter().map(|tool: Tool| tool as u8).collect()),
        Card::Rockfall => Face::Rockfall,
        Card::Map => Face::Map,
    };
    Held(face, words::card(card))
}

pub(super) fn of(views: &[View<'_>]) -> Scene {
    let (table, board) = (views[0].table, &views[0].table.board);
    let laid = |&cell: &Cell| {
        Some(Laid { at: (cell.x, cell.y), tile: board.tile(cell)?.code(), signal: None })
    };
    let goal = |goal: Goal| {
        let tile = board.tile(goal.cell());
        let is_gold = tile
            .map(|tile| tile == Tile::CROSS)
            .or_else(|| views.iter().find_map(|view| view.own.seen[goal as usize]));
        GoalCard { at: (goal.cell().x, goal.cell().y), tile: tile.map(Tile::code), is_gold }
    };
    let miner = |seat: Seat| Miner {
        broken: table.broken_of(seat).iter().map(words::tool).collect(),
        hand: views
            .iter()
            .filter(|view| view.own.me == seat)
            .flat_map(|view| view.own.hand.iter().copied().map(held))
            .collect(),
    };
    let latest = table.log.last().and_then(|deed| match deed.act {
        Act::Laid(placement, _) => Some(placement.cell),
        Act::Removed { cell, .. } => Some(cell),
        Act::Mapped(goal, _) => Some(goal.cell()),
        _ => None,
    });
    Scene {
        tiles: [Cell::START].iter().chain(board.laid()).filter_map(laid).collect(),
        goals: Goal::ALL.map(goal).into(),
        latest: latest.map(|cell| (cell.x, cell.y)),
        f: Survey::new(board).f(),
        pile: table.pile,
        miners: table.seats().map(miner).collect(),
        active: table.active.map(|seat| seat.0),
    }
}
