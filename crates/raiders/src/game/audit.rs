//! The conformance suite, under all four sets of rules.

use turncoat_core::conformance::{Audited, check, soak};
use turncoat_core::{Game, Role, Seat, Stream};

use super::{Raiders, deal_characters};
use crate::*;

impl Audited for Raiders {
    fn lookalike(&self, seat: Seat, stream: &mut Stream) -> Self {
        let notes = self.own[seat.index()].notes;
        let fits = |cast: &[Character; SEATS]| {
            self.seats().all(|other| {
                let character = cast[other.index()];
                let standing = self.table.damage_of(other) < self.table.rules.hp(character);
                notes.could_be(character.faction()).contains(other)
                    && notes.character(other).is_none_or(|seen| seen == character)
                    && standing == self.table.alive.contains(other)
            })
        };
        let mut twin = self.clone();
        let mut casts = (0..300).map(|_| deal_characters(&[Faction::ALL[stream.below(3)]], stream));
        let cast = casts.find(fits).unwrap_or(self.own.clone().map(|own| own.character));
        twin.hp = cast.map(|character| self.table.rules.hp(character));
        let questions = twin.piles[Deck::Reasoning as usize].cards_mut();
        stream.shuffle(questions);
        for own in twin.own.iter_mut().filter(|own| own.me != seat) {
            own.character = cast[own.me.index()];
            own.notes = Notes::at_deal(own.me, own.character);
            self.table.revealed.for_each(|shown| own.notes.identify(shown, cast[shown.index()]));
            if let (Some(Prompt::Ask(held)), Card::Question(other)) =
                (&mut own.prompt, questions[0])
            {
                *held = other;
            }
        }
        twin
    }

    fn before_disclosure(seen: &[Event], me: Seat) -> Option<usize> {
        seen.iter().enumerate().find_map(|(at, event)| match *event {
            Event::Drew { seat, deck: Deck::Reasoning, .. } if seat == me => Some(at),
            Event::Asked { to, .. } if to == me => Some(at),
            Event::Revealed { .. } | Event::Eliminated { .. } => Some(at),
            Event::Asked { .. } | Event::Drew { card: Some(Card::Mirror), .. } => Some(at + 1),
            _ => None,
        })
    }

    fn stray_move(&self, stream: &mut Stream) -> Move {
        let seat = Seat([0, 1, 2, 3, 4, 5, 200][stream.below(7)]);
        let card = Equipment::ALL[stream.below(12)];
        let (area, deck) = (Area::ALL[stream.below(6)], Deck::ALL[stream.below(3)]);
        let on_seat = [Move::Hurt, Move::Heal, Move::Aim, Move::Attack].map(|make| make(seat));
        let rest =
            [Move::Go(area), Move::Draw(deck), Move::Take(seat, card), Move::Give(seat, card)];
        [&on_seat[..], &rest, &[Move::Reveal, Move::Decline]].concat()[stream.below(10)]
    }

    fn invariants(&self) -> Result<(), String> {
        let table = &self.table;
        let mut cards: Vec<Card> =
            table.gear.iter().flat_map(|gear| gear.cards()).map(Card::Equipment).collect();
        self.piles.clone().iter_mut().for_each(|pile| cards.extend_from_slice(pile.cards_mut()));
        for &card in Deck::ALL.iter().flat_map(|deck| deck.cards()) {
            if table.rules.uses_every_card() || !card.is_removed() {
                let at = cards.iter().position(|&found| found == card);
                cards.swap_remove(at.ok_or_else(|| format!("{card:?} vanished"))?);
            }
        }
        let looting = matches!(self.own[table.active.index()].prompt, Some(Prompt::Loot(_)));
        let sound = self.seats().all(|seat| {
            let alive = table.alive.contains(seat);
            alive == (table.damage_of(seat) < self.hp[seat.index()])
                && (alive || table.revealed.contains(seat) && self.decider() != Some(seat))
                && (alive || looting || table.gear_of(seat).count() == 0)
                && self.own.iter().all(|own| own.notes.could_be(self.role(seat)).contains(seat))
        });
        if sound && cards.is_empty() { Ok(()) } else { Err(format!("{cards:?} in {table:?}")) }
    }
}

#[test]
fn every_set_of_rules_conforms() {
    for variant in [Variant::Modified, Variant::Original] {
        for reading in [Reading::Written, Reading::AsRun] {
            assert_eq!(check::<Raiders>(&Rules { variant, reading }, 1, 400), Ok(()));
        }
    }
}

#[test]
#[ignore = "takes minutes; docs/testing.md has the command"]
fn a_million_games_keep_the_invariants() {
    for variant in [Variant::Modified, Variant::Original] {
        for reading in [Reading::Written, Reading::AsRun] {
            assert_eq!(soak::<Raiders>(&Rules { variant, reading }, 2, 250_000), Ok(()));
        }
    }
}
