//! Runs the conformance suite of `turncoat_core` under all four sets of rules.

use turncoat_core::conformance::{Audited, check, soak};
use turncoat_core::{Game, Role, Seat, Stream};

use super::{Raiders, deal_characters};
use crate::{
    Area, Card, Character, Deck, Equipment, Event, Faction, Move, Notes, Prompt, Reading, Rules,
    SEATS, Variant,
};

/// One of `items`, chosen at random.
fn any_of<T: Copy>(items: &[T], stream: &mut Stream) -> T {
    items[stream.below(items.len())]
}

impl Raiders {
    /// Whether `characters` agree with everything that `observer` knows.
    fn could_be_dealt(&self, characters: &[Character; SEATS], observer: Seat) -> bool {
        let notes = self.private[observer.index()].notes;
        self.seats().all(|seat| {
            let character = characters[seat.index()];
            let would_be_alive = self.public.damage_of(seat) < self.public.rules.hp(character);
            notes.could_be(character.faction()).contains(seat)
                && notes.character(seat).is_none_or(|seen| seen == character)
                && would_be_alive == self.public.alive.contains(seat)
        })
    }

    /// A random deal that `observer` cannot rule out, or the true deal if 300 tries find none.
    fn plausible_deal(&self, observer: Seat, stream: &mut Stream) -> [Character; SEATS] {
        for _ in 0..300 {
            let first_faction = any_of(Faction::ALL, stream);
            let characters = deal_characters(&[first_faction], stream);
            if self.could_be_dealt(&characters, observer) {
                return characters;
            }
        }
        self.private.each_ref().map(|player| player.character)
    }

    /// Checks that every card of the game is in a pile or with a player, exactly once.
    fn check_cards(&self) -> Result<(), String> {
        let mut found: Vec<Card> = Vec::new();
        for gear in self.public.gear {
            found.extend(gear.cards().map(Card::Equipment));
        }
        for mut pile in self.piles.clone() {
            found.extend_from_slice(pile.cards_mut());
        }
        for &card in Deck::ALL.iter().flat_map(|deck| deck.cards()) {
            if self.public.rules.uses_every_card() || !card.is_removed() {
                let index = found.iter().position(|&other| other == card);
                found.swap_remove(index.ok_or_else(|| format!("{card:?} vanished"))?);
            }
        }
        if found.is_empty() { Ok(()) } else { Err(format!("{found:?} appeared")) }
    }

    /// Checks what must always be true of the player in `seat`.
    fn check_player(&self, seat: Seat) -> Result<(), &'static str> {
        let public = &self.public;
        let is_alive = public.alive.contains(seat);
        if is_alive != (public.damage_of(seat) < self.hp[seat.index()]) {
            return Err("is alive or eliminated in spite of its damage");
        }
        if !is_alive && (!public.revealed.contains(seat) || self.decider() == Some(seat)) {
            return Err("is eliminated, but is hidden or deciding");
        }
        let active_prompt = self.private[public.active.index()].prompt;
        let is_being_looted = matches!(active_prompt, Some(Prompt::Loot(_)));
        if !is_alive && !is_being_looted && !public.gear_of(seat).is_empty() {
            return Err("is eliminated, but has equipment");
        }
        let faction = self.role(seat);
        if !self.private.iter().all(|player| player.notes.could_be(faction).contains(seat)) {
            return Err("has a faction that someone's notes rule out");
        }
        Ok(())
    }
}

impl Audited for Raiders {
    /// Deals the other players new characters, and changes any reasoning card that one holds.
    fn lookalike(&self, observer: Seat, stream: &mut Stream) -> Self {
        let characters = self.plausible_deal(observer, stream);
        let mut copy = self.clone();
        copy.hp = characters.map(|character| self.public.rules.hp(character));
        let questions = copy.piles[Deck::Reasoning as usize].cards_mut();
        stream.shuffle(questions);
        for player in copy.private.iter_mut().filter(|player| player.me != observer) {
            player.character = characters[player.me.index()];
            player.notes = Notes::at_deal(player.me, player.character);
            for revealed in self.public.revealed {
                player.notes.identify(revealed, characters[revealed.index()]);
            }
            if let Some(Prompt::Ask(held)) = &mut player.prompt
                && let Card::Question(replacement) = questions[0]
            {
                *held = replacement;
            }
        }
        copy
    }

    fn before_disclosure(seen: &[Event], me: Seat) -> Option<usize> {
        seen.iter().enumerate().find_map(|(index, event)| match *event {
            // These events disclose a secret themselves.
            Event::Drew { seat, deck: Deck::Reasoning, .. } if seat == me => Some(index),
            Event::Asked { to, .. } if to == me => Some(index),
            Event::Revealed { .. } | Event::Eliminated { .. } => Some(index),
            // What follows these events depends on a secret.
            Event::Asked { .. } | Event::Drew { card: Some(Card::Mirror), .. } => Some(index + 1),
            _ => None,
        })
    }

    fn stray_move(&self, stream: &mut Stream) -> Move {
        // Seats 5 and 200 do not exist.
        let seat = Seat(any_of(&[0, 1, 2, 3, 4, 5, 200], stream));
        let card = any_of(&Equipment::ALL, stream);
        let area = any_of(&Area::ALL, stream);
        let deck = any_of(&Deck::ALL, stream);
        let moves = [
            Move::Hurt(seat),
            Move::Heal(seat),
            Move::Aim(seat),
            Move::Attack(seat),
            Move::Go(area),
            Move::Draw(deck),
            Move::Take(seat, card),
            Move::Give(seat, card),
            Move::Reveal,
            Move::Decline,
        ];
        any_of(&moves, stream)
    }

    fn invariants(&self) -> Result<(), String> {
        self.check_cards()?;
        for seat in self.seats() {
            self.check_player(seat)
                .map_err(|problem| format!("{seat:?} {problem} in {:?}", self.public))?;
        }
        Ok(())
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
#[ignore = "takes minutes; docs/reference/testing.md has the command"]
fn a_million_games_keep_the_invariants() {
    for variant in [Variant::Modified, Variant::Original] {
        for reading in [Reading::Written, Reading::AsRun] {
            assert_eq!(soak::<Raiders>(&Rules { variant, reading }, 2, 250_000), Ok(()));
        }
    }
}
