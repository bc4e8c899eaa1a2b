//! Events in plain sentences.

use turncoat_core::show::{Line, name};
use turncoat_core::text;

use super::cards::{self, effect, title};
use crate::{Card, Event};

pub(super) fn line(event: Event) -> Option<Line> {
    let open = match event {
        Event::Drew { seat, card: Some(card @ Card::Question(_)), .. } => {
            return Some(Line::secret(text!(
                "{who} draws a reasoning card: {effect}",
                who = name(seat),
                effect = effect(card)
            )));
        }
        Event::Asked { by, to, question: Some(question) } => {
            return Some(Line::secret(text!(
                "{who} hands {whom} the card: {effect}",
                who = name(by),
                whom = name(to),
                effect = effect(Card::Question(question))
            )));
        }
        Event::Showed { seat, to, character } => {
            return Some(Line::secret(text!(
                "{who} shows {whom} that they are {character}.",
                who = name(seat),
                whom = name(to),
                character = cards::character(character)
            )));
        }
        Event::Moved { seat, area } => {
            text!("{who} moves: {area}.", who = name(seat), area = cards::area(area))
        }
        Event::Drew { seat, card: Some(card), .. } => text!(
            "{who} draws {card}. {effect}",
            who = name(seat),
            card = title(card),
            effect = effect(card)
        ),
        Event::Drew { seat, .. } => text!("{who} draws a reasoning card.", who = name(seat)),
        Event::Asked { by, to, .. } => {
            text!("{who} hands {whom} a card, face down.", who = name(by), whom = name(to))
        }
        Event::Aimed { by, at, card } => text!(
            "{who} plays {card} on {whom}.",
            who = name(by),
            whom = name(at),
            card = title(card)
        ),
        Event::Petitioned { by, at, heals: true } => {
            text!("{who} heals {whom}.", who = name(by), whom = name(at))
        }
        Event::Petitioned { by, at, .. } => {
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
            card = title(Card::Equipment(card)),
            who = name(from),
            whom = name(to)
        ),
        Event::Passed { card, .. } => {
            text!("{card} is discarded.", card = title(Card::Equipment(card)))
        }
        Event::Revealed { seat, character } => text!(
            "{who} is {character}, a {faction}.",
            who = name(seat),
            character = cards::character(character),
            faction = cards::faction(character.faction())
        ),
        Event::Eliminated { seat } => text!("{who} falls.", who = name(seat)),
        Event::Ended { .. } => return None,
    };
    Some(Line::open(open))
}
