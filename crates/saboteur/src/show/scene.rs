//! The data from which one moment of a game is drawn.

use std::iter;

use serde::{Deserialize, Serialize};
use turncoat_core::Seat;

use super::names;
use crate::{Act, Card, Cell, Evaluation, Goal, Tile, View};

/// Everything that is needed to draw one moment of a game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// The start, followed by every path card on the table.
    pub tiles: Vec<LaidCard>,
    /// The three goals, from north to south.
    pub goals: Vec<GoalCard>,
    /// The column and row of the cell that the last turn concerned, if it concerned one.
    pub latest: Option<(i8, i8)>,
    /// The number of steps that the tunnel still has to go. See [`Evaluation`].
    pub f: u8,
    /// The number of cards that are left to draw.
    pub pile: u8,
    /// All players, miners and saboteurs alike, in the order of their seats.
    pub miners: Vec<PlayerStatus>,
    /// The seat whose turn is next, or `None` once the game is over.
    pub active: Option<u8>,
}

/// A path card on the table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LaidCard {
    /// The card's column and row.
    pub at: (i8, i8),
    /// The card's [`Tile::code`].
    pub tile: u8,
    /// What the card's player meant by it, if it was a signal and the scene shows secrets.
    pub signal: Option<String>,
}

/// One of the three goal cards.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GoalCard {
    /// The goal's column and row.
    pub at: (i8, i8),
    /// The goal's [`Tile::code`], once it is face up.
    pub tile: Option<u8>,
    /// Whether the goal is the gold, if that is known.
    pub is_gold: Option<bool>,
}

/// What can be seen of one player.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlayerStatus {
    /// The names of the player's broken tools.
    pub broken: Vec<String>,
    /// The player's cards. The list is empty if they cannot be seen.
    pub hand: Vec<Held>,
}

/// A card in a hand: what to draw on it, and then its name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Held(pub Face, pub String);

/// What to draw on a card. A tool is given by its position in [`Tool::ALL`](crate::Tool::ALL).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Face {
    /// A path card with this [`Tile::code`].
    Path(u8),
    /// A card that breaks this tool.
    Break(u8),
    /// A card that mends one of these tools.
    Repair(Vec<u8>),
    /// A card that removes a path card.
    Rockfall,
    /// A card that shows its player one goal.
    Map,
}

/// The column and row of `cell`, as a scene holds them.
fn coordinates(cell: Cell) -> (i8, i8) {
    (cell.x, cell.y)
}

impl Scene {
    /// The scene that `views` show between them.
    pub(super) fn new(views: &[View<'_>]) -> Self {
        let public = views[0].table;
        let board = &public.board;
        let cells = iter::once(Cell::START).chain(board.laid().iter().copied());
        let tiles = cells.filter_map(|cell| {
            let tile = board.tile(cell)?;
            Some(LaidCard { at: coordinates(cell), tile: tile.code(), signal: None })
        });
        let latest = public.log.last().and_then(|record| match record.act {
            Act::Laid(placement, _) => Some(placement.cell),
            Act::Removed { cell, .. } => Some(cell),
            Act::Mapped(goal, _) => Some(goal.cell()),
            Act::Broke(..) | Act::Repaired(..) | Act::Passed(_) => None,
        });
        Self {
            tiles: tiles.collect(),
            goals: Goal::ALL.map(|goal| GoalCard::new(goal, views)).into(),
            latest: latest.map(coordinates),
            f: Evaluation::new(board).f(),
            pile: public.pile,
            miners: public.seats().map(|seat| PlayerStatus::new(seat, views)).collect(),
            active: public.active.map(|seat| seat.0),
        }
    }

    /// The path card in `cell`, if there is one.
    pub(super) fn card_at(&mut self, cell: Cell) -> Option<&mut LaidCard> {
        self.tiles.iter_mut().find(|card| card.at == coordinates(cell))
    }
}

impl GoalCard {
    /// What `views` show of `goal`.
    fn new(goal: Goal, views: &[View<'_>]) -> Self {
        let face_up = views[0].table.board.tile(goal.cell());
        let is_gold = match face_up {
            Some(tile) => Some(tile == Tile::GOLD),
            None => views.iter().find_map(|view| view.own.is_gold(goal)),
        };
        Self { at: coordinates(goal.cell()), tile: face_up.map(Tile::code), is_gold }
    }
}

impl PlayerStatus {
    /// What `views` show of `seat`.
    fn new(seat: Seat, views: &[View<'_>]) -> Self {
        let broken = views[0].table.broken_of(seat).iter().map(names::tool).collect();
        let hand = match views.iter().find(|view| view.own.me == seat) {
            Some(view) => view.own.hand.iter().copied().map(Held::new).collect(),
            None => Vec::new(),
        };
        Self { broken, hand }
    }
}

impl Held {
    fn new(card: Card) -> Self {
        let face = match card {
            Card::Path(tile) => Face::Path(tile.code()),
            Card::Break(tool) => Face::Break(tool as u8),
            Card::Repair(tools) => Face::Repair(tools.iter().map(|tool| tool as u8).collect()),
            Card::Rockfall => Face::Rockfall,
            Card::Map => Face::Map,
        };
        Self(face, names::card(card))
    }
}
