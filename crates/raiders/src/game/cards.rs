//! The effect of each card. The documentation of [`Card`] states the amounts that are used here.

use turncoat_core::{Game, Seat};

use super::{Log, Raiders, Step};
use crate::{
    Card, Character, Condition, Deck, Effect, Equipment, Event, Faction, Prompt, Question, Reading,
};

impl Raiders {
    /// Has the active player draw a card from `deck`, and starts its effect.
    pub(super) fn draw(&mut self, deck: Deck, log: &mut Log) -> Step {
        let card = self.piles[deck as usize].draw(&mut self.dice);
        log.push(Event::Drew { seat: self.public.active, deck, card: Some(card) });
        self.resolve(card, log)
    }

    /// Carries out a card that the active player has drawn, or asks for the decision that it needs.
    pub(super) fn resolve(&mut self, card: Card, log: &mut Log) -> Step {
        let drawer = self.public.active;
        match card {
            Card::Question(_) if self.public.rules.reading == Reading::AsRun => {}
            Card::Question(question) => return self.prompt_active(Prompt::Ask(question)),
            Card::Equipment(equipment) => self.public.gear[drawer.index()].add(equipment),
            Card::HealingWater => self.heal(drawer, 2, log),
            Card::Judgment => {
                for seat in self.public.alive.without(drawer) {
                    self.hurt(seat, 2, log);
                }
            }
            Card::Advent | Card::Cookie | Card::DarkRitual => {
                return self.prompt_active(Prompt::Restore(card));
            }
            Card::Mirror => {
                let character = self.character(drawer);
                if character.faction() == Faction::Shadow && character != Character::Ulrich {
                    self.reveal(drawer, log);
                }
            }
            Card::GuardianAngel => self.public.guarded = self.public.guarded.with(drawer),
            Card::SealedWisdom => self.has_extra_turn = true,
            Card::FirstAid
            | Card::Blessing
            | Card::VampireBat
            | Card::BlackDog
            | Card::CursedDoll => return self.prompt_active(Prompt::Target(card)),
            Card::Henchman => return self.steal(),
            Card::Riot => self.riot(log),
            Card::BananaPeel if self.public.gear_of(drawer).is_empty() => self.hurt(drawer, 1, log),
            Card::BananaPeel => return self.prompt_active(Prompt::Gift),
        }
        Step::AfterArea
    }

    /// Rolls for an area, and hurts everyone who stands in it.
    fn riot(&mut self, log: &mut Log) {
        let Some(area) = self.roll_area() else { return };
        for seat in self.public.alive {
            if self.public.area_of(seat) == Some(area) {
                self.hurt(seat, 3, log);
            }
        }
    }

    /// Carries out a white or black card for which the active player has chosen a `target`.
    pub(super) fn play_on(&mut self, card: Card, target: Seat, log: &mut Log) {
        let drawer = self.public.active;
        log.push(Event::Aimed { by: drawer, at: target, card });
        match card {
            Card::FirstAid => self.set_damage(target, Card::FIRST_AID_DAMAGE, log),
            Card::Blessing => {
                let amount = self.dice.roll(6);
                self.heal(target, amount, log);
            }
            Card::VampireBat if !self.public.gear_of(target).has(Equipment::HolyGrail) => {
                self.hurt(target, 2, log);
                self.heal(drawer, 1, log);
            }
            Card::BlackDog => {
                self.hurt_unless_holding(Equipment::HolyGrail, target, 2, log);
                self.hurt_unless_holding(Equipment::HolyGrail, drawer, 2, log);
            }
            Card::CursedDoll => {
                let victim = if self.dice.roll(6) <= 4 { target } else { drawer };
                self.hurt_unless_holding(Equipment::HolyGrail, victim, 3, log);
            }
            _ => {}
        }
    }

    /// Has the active player hand a reasoning card to `receiver`, and carries out its effect.
    pub(super) fn send_question(
        &mut self,
        question: Question,
        receiver: Seat,
        log: &mut Log,
    ) -> Step {
        let sender = self.public.active;
        let character = self.character(receiver);
        log.push(Event::Asked { by: sender, to: receiver, question: Some(question) });
        self.note_answer(question.condition, receiver);
        if !question.condition.fits(character.faction(), self.hp[receiver.index()]) {
            return Step::AfterArea;
        }
        match question.effect {
            Effect::Demand if !self.public.gear_of(receiver).is_empty() => {
                return self.prompt_seat(receiver, Prompt::Demand);
            }
            Effect::Soothe if self.public.damage_of(receiver) > 0 => self.heal(receiver, 1, log),
            Effect::Demand | Effect::Soothe => self.hurt(receiver, 1, log),
            Effect::Wound(amount) => self.hurt(receiver, amount, log),
            Effect::Show => log.push(Event::Showed { seat: receiver, to: sender, character }),
        }
        Step::AfterArea
    }

    /// Enters in the sender's notes what a reasoning card shows about its `receiver`. Every effect
    /// is visible, so the sender always learns whether the card's `condition` fits.
    fn note_answer(&mut self, condition: Condition, receiver: Seat) {
        let sender = self.public.active;
        let sender_faction = self.role(sender);
        let character = self.character(receiver);
        let notes = &mut self.private[sender.index()].notes;
        match condition {
            Condition::Among(named) if named.contains(character.faction()) => {
                notes.narrow(receiver, named);
            }
            Condition::Among(named) => notes.narrow(receiver, named.complement()),
            Condition::Anyone => notes.identify(receiver, character),
            Condition::Frail | Condition::Sturdy => {}
        }
        notes.rule_out_if_complete(sender_faction);
    }

    /// Moves an equipment card from one player to another.
    pub(super) fn transfer(&mut self, card: Equipment, from: Seat, to: Seat, log: &mut Log) {
        self.public.gear[from.index()].remove(card);
        self.public.gear[to.index()].add(card);
        log.push(Event::Passed { card, from, to: Some(to) });
    }

    /// Returns each equipment card of `seat` to the discards of its deck.
    pub(super) fn discard_gear(&mut self, seat: Seat, log: &mut Log) {
        while let Some(card) = self.public.gear_of(seat).best() {
            self.public.gear[seat.index()].remove(card);
            for pile in &mut self.piles {
                pile.discard(Card::Equipment(card));
            }
            log.push(Event::Passed { card, from: seat, to: None });
        }
    }
}
