//! The data from which one moment of a game is drawn.

use serde::{Deserialize, Serialize};
use turncoat_core::{Seat, Seats, text};

use super::names;
use crate::{Card, Event, SEATS, View};

/// Everything that is needed to draw one moment of a game.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// The players, in the order of their seats.
    pub fighters: Vec<PlayerStatus>,
    /// The seat whose turn it is.
    pub active: u8,
    /// The last card that was drawn: the seat that drew it, the position of its deck in
    /// [`Deck::ALL`](crate::Deck::ALL), and what can be seen of the card.
    pub drawn: Option<(u8, u8, Face)>,
}

/// The name of a card, and then a sentence on what it does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Face(pub String, pub String);

/// What can be seen of one player.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlayerStatus {
    /// Whether the player is still in the game.
    pub alive: bool,
    /// The position of the player's area in [`Area::ALL`](crate::Area::ALL).
    pub area: Option<u8>,
    /// The damage that the player has taken.
    pub damage: u8,
    /// Whether the player's damage has just changed.
    pub struck: bool,
    /// The name of the player's character, if it has been seen.
    pub character: Option<String>,
    /// The HP of the player's character, or the typical HP if the character has not been seen.
    pub hp: u8,
    /// The player's equipment cards, followed by their Guardian Angel if they have one.
    pub gear: Vec<Face>,
}

impl Scene {
    /// The scene that `views` show between them. `seen` holds every event that their players have
    /// seen, of which the last `fresh` have just happened.
    pub(super) fn new(views: &[View<'_>], seen: &[Event], fresh: usize) -> Self {
        let fresh_events = &seen[seen.len() - fresh..];
        let status = |seat: Seat| PlayerStatus::new(seat, views, fresh_events);
        let drawn = seen.iter().rev().find_map(|event| {
            let Event::Drew { seat, deck, card } = *event else { return None };
            let face = match card {
                Some(card) => Face::of(card),
                None => Face(names::deck(deck), text!("Face down.")),
            };
            Some((seat.0, deck as u8, face))
        });
        Self {
            fighters: Seats::all(SEATS).map(status).collect(),
            active: views[0].table.active.0,
            drawn,
        }
    }
}

impl Face {
    fn of(card: Card) -> Self {
        Self(names::card_title(card), names::card_effect(card))
    }
}

impl PlayerStatus {
    /// What `views` show of `seat` just after `fresh_events`.
    fn new(seat: Seat, views: &[View<'_>], fresh_events: &[Event]) -> Self {
        let public = views[0].table;
        let character = views.iter().find_map(|view| view.own.notes.character(seat));
        let changes_damage = |event: &Event| match *event {
            Event::Damage { seat: changed, .. } => changed == seat,
            _ => false,
        };
        let mut cards: Vec<Card> = public.gear_of(seat).cards().map(Card::Equipment).collect();
        if public.guarded.contains(seat) {
            cards.push(Card::GuardianAngel);
        }
        Self {
            alive: public.alive.contains(seat),
            area: public.area_of(seat).map(|area| area as u8),
            damage: public.damage_of(seat),
            struck: fresh_events.iter().any(changes_damage),
            character: character.map(names::character),
            hp: public.rules.assumed_hp(character),
            gear: cards.into_iter().map(Face::of).collect(),
        }
    }
}
