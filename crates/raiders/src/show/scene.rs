//! The table at one moment.

use serde::{Deserialize, Serialize};
use turncoat_core::{Seat, Seats, text};

use super::cards;
use crate::{Card, Event, SEATS, View};

/// The table at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// By seat.
    pub fighters: Vec<Fighter>,
    /// Whose turn it is.
    pub active: u8,
    /// The last card drawn: by whom, from which deck, and what can be seen of it.
    pub drawn: Option<(u8, u8, Face)>,
}

/// A card's name, and what it does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Face(pub String, pub String);

/// One seat.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fighter {
    /// Whether they are still in.
    pub alive: bool,
    /// Their place in [`Area::ALL`](crate::Area::ALL).
    pub area: Option<u8>,
    /// Their damage.
    pub damage: u8,
    /// Whether it has just changed.
    pub struck: bool,
    /// Their character, if that has been seen.
    pub character: Option<String>,
    /// Its HP, or else a typical character's.
    pub hp: u8,
    /// Their equipment, and any Guardian Angel.
    pub gear: Vec<Face>,
}

fn face(card: Card) -> Face {
    Face(cards::title(card), cards::effect(card))
}

pub(super) fn of(views: &[View<'_>], seen: &[Event], fresh: usize) -> Scene {
    let table = views[0].table;
    let fighter = |seat: Seat| {
        let character = views.iter().find_map(|view| view.own.notes.character(seat));
        let angel = table.guarded.contains(seat).then_some(Card::GuardianAngel);
        Fighter {
            alive: table.alive.contains(seat),
            area: table.areas[seat.index()].map(|area| area as u8),
            damage: table.damage_of(seat),
            struck: seen[seen.len() - fresh..]
                .iter()
                .any(|event| matches!(event, Event::Damage { seat: hit, .. } if *hit == seat)),
            character: character.map(cards::character),
            hp: character.map_or(table.rules.typical_hp(), |seen| table.rules.hp(seen)),
            gear: table.gear_of(seat).cards().map(Card::Equipment).chain(angel).map(face).collect(),
        }
    };
    let drawn = seen.iter().rev().find_map(|event| match *event {
        Event::Drew { seat, deck, card } => Some((
            seat.0,
            deck as u8,
            card.map_or_else(|| Face(cards::deck(deck), text!("Face down.")), face),
        )),
        _ => None,
    });
    Scene { fighters: Seats::all(SEATS).map(fighter).collect(), active: table.active.0, drawn }
}
