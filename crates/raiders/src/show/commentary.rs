//! The commentary on a game, with one sentence for each event.

use turncoat_core::show::{Line, name};
use turncoat_core::text;

use super::names::{self, card_effect, card_title, equipment_title};
use crate::{Card, Event};

/// The line of commentary on `event`. The end of the game has none.
pub(super) fn line(event: Event) -> Option<Line> {
    match secret_sentence(event) {
        Some(sentence) => Some(Line::secret(sentence)),
        None => public_sentence(event).map(Line::open),
    }
}

/// Describes `event`, if it holds something that only one or two players see.
fn secret_sentence(event: Event) -> Option<String> {
    let sentence = match event {
        Event::Drew { seat, card: Some(card @ Card::Question(_)), .. } => text!(
            "{who} draws a reasoning card: {effect}",
            who = name(seat),
            effect = card_effect(card)
        ),
        Event::Asked { by, to, question: Some(question) } => text!(
            "{who} hands {whom} the card: {effect}",
            who = name(by),
            whom = name(to),
            effect = card_effect(Card::Question(question))
        ),
        Event::Showed { seat, to, character } => text!(
            "{who} shows {whom} that they are {character}.",
            who = name(seat),
            whom = name(to),
            character = names::character(character)
        ),
        _ => return None,
    };
    Some(sentence)
}

/// Describes an `event` that all players see alike.
fn public_sentence(event: Event) -> Option<String> {
    let sentence = match event {
        Event::Moved { seat, area } => {
            text!("{who} moves: {area}.", who = name(seat), area = names::area(area))
        }
        Event::Drew { seat, card: Some(card), .. } => text!(
            "{who} draws {card}. {effect}",
            who = name(seat),
            card = card_title(card),
            effect = card_effect(card)
        ),
        Event::Drew { seat, .. } => text!("{who} draws a reasoning card.", who = name(seat)),
        Event::Asked { by, to, .. } => {
            text!("{who} hands {whom} a card, face down.", who = name(by), whom = name(to))
        }
        Event::Aimed { by, at, card } => text!(
            "{who} plays {card} on {whom}.",
            who = name(by),
            whom = name(at),
            card = card_title(card)
        ),
        Event::Petitioned { by, at, heals: true } => {
            text!("{who} heals {whom}.", who = name(by), whom = name(at))
        }
        Event::Petitioned { by, at, heals: false } => {
            text!("{who} hurts {whom}.", who = name(by), whom = name(at))
        }
        Event::Attacked { by, at, force: 0 } => {
            text!("{who} attacks {whom}, and misses.", who = name(by), whom = name(at))
        }
        Event::Attacked { by, at, .. } => {
            text!("{who} attacks {whom}.", who = name(by), whom = name(at))
        }
        Event::Damage { seat, from, to } if to > from => text!(
            "{who} takes {amount} damage, and has {to}.",
            who = name(seat),
            amount = to - from,
            to
        ),
        Event::Damage { seat, from, to } => text!(
            "{who} heals {amount}, and has {to} damage.",
            who = name(seat),
            amount = from - to,
            to
        ),
        Event::Passed { card, from, to: Some(to) } => text!(
            "{card} passes from {who} to {whom}.",
            card = equipment_title(card),
            who = name(from),
            whom = name(to)
        ),
        Event::Passed { card, to: None, .. } => {
            text!("{card} is discarded.", card = equipment_title(card))
        }
        Event::Revealed { seat, character } => text!(
            "{who} is {character}, a {faction}.",
            who = name(seat),
            character = names::character(character),
            faction = names::faction(character.faction())
        ),
        Event::Eliminated { seat } => text!("{who} falls.", who = name(seat)),
        Event::Showed { .. } | Event::Ended { .. } => return None,
    };
    Some(sentence)
}
