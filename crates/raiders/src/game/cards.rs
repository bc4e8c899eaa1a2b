//! What each card does.

use turncoat_core::{Game, Seat};

use super::{Log, Raiders, Step};
use crate::{
    Card, Character, Condition, Deck, Effect, Equipment, Event, Faction, Prompt, Question, Reading,
};

impl Raiders {
    pub(super) fn draw(&mut self, deck: Deck, log: &mut Log) -> Step {
        let card = self.piles[deck as usize].draw(&mut self.dice);
        log.push(Event::Drew { seat: self.table.active, deck, card: Some(card) });
        self.resolve(card, log)
    }

    pub(super) fn resolve(&mut self, card: Card, log: &mut Log) -> Step {
        let me = self.table.active;
        match card {
            Card::Question(_) if self.table.rules.reading == Reading::AsRun => {}
            Card::Question(question) => return self.ask(Prompt::Ask(question)),
            Card::Equipment(equipment) => self.table.gear[me.index()].add(equipment),
            Card::HealingWater => self.heal(me, 2, log),
            Card::Judgment => self.table.alive.without(me).for_each(|seat| self.hurt(seat, 2, log)),
            Card::Advent | Card::Cookie | Card::DarkRitual => {
                return self.ask(Prompt::Restore(card));
            }
            Card::Mirror => {
                if self.role(me) == Faction::Shadow && self.character(me) != Character::Ulrich {
                    self.reveal(me, log);
                }
            }
            Card::GuardianAngel => self.table.guarded = self.table.guarded.with(me),
            Card::SealedWisdom => self.extra_turn = true,
            Card::FirstAid
            | Card::Blessing
            | Card::VampireBat
            | Card::BlackDog
            | Card::CursedDoll => {
                return self.ask(Prompt::Target(card));
            }
            Card::Henchman => return self.steal(),
            Card::Riot => {
                if let Some(area) = self.roll_area() {
                    let there = |seat: Seat| self.table.areas[seat.index()] == Some(area);
                    self.table.alive.such_that(there).for_each(|seat| self.hurt(seat, 3, log));
                }
            }
            Card::BananaPeel if self.table.gear_of(me).count() > 0 => {
                return self.ask(Prompt::Gift);
            }
            Card::BananaPeel => self.hurt(me, 1, log),
        }
        Step::AfterArea
    }

    /// Plays a card that needed a target.
    pub(super) fn aim(&mut self, card: Card, at: Seat, log: &mut Log) {
        let me = self.table.active;
        log.push(Event::Aimed { by: me, at, card });
        match card {
            Card::FirstAid => self.set_damage(at, Card::FIRST_AID_DAMAGE, log),
            Card::Blessing => {
                let amount = self.dice.roll(6);
                self.heal(at, amount, log);
            }
            Card::VampireBat if !self.table.gear_of(at).has(Equipment::HolyGrail) => {
                self.hurt(at, 2, log);
                self.heal(me, 1, log);
            }
            Card::BlackDog => {
                self.hurt_unless(Equipment::HolyGrail, at, 2, log);
                self.hurt_unless(Equipment::HolyGrail, me, 2, log);
            }
            Card::CursedDoll => {
                let victim = if self.dice.roll(6) <= 4 { at } else { me };
                self.hurt_unless(Equipment::HolyGrail, victim, 3, log);
            }
            _ => {}
        }
    }

    /// Hands `to` a reasoning card. Every effect shows, so the sender always learns whether it fit.
    pub(super) fn question(&mut self, question: Question, to: Seat, log: &mut Log) -> Step {
        let (me, character) = (self.table.active, self.character(to));
        log.push(Event::Asked { by: me, to, question: Some(question) });
        let fits = question.condition.fits(character.faction(), self.hp[to.index()]);
        let mine = self.role(me);
        let notes = &mut self.own[me.index()].notes;
        match question.condition {
            Condition::Among(named) => {
                notes.narrow(to, if fits { named } else { named.complement() })
            }
            Condition::Anyone => notes.identify(to, character),
            Condition::Frail | Condition::Sturdy => {}
        }
        notes.count_out(mine);

        match question.effect {
            _ if !fits => {}
            Effect::Demand if self.table.gear_of(to).count() > 0 => {
                return self.ask_of(to, Prompt::Demand);
            }
            Effect::Soothe if self.table.damage_of(to) > 0 => self.heal(to, 1, log),
            Effect::Demand | Effect::Soothe => self.hurt(to, 1, log),
            Effect::Wound(amount) => self.hurt(to, amount, log),
            Effect::Show => log.push(Event::Showed { seat: to, to: me, character }),
        }
        Step::AfterArea
    }

    /// Moves an equipment card to another player, or to its deck's discards.
    pub(super) fn pass(&mut self, card: Equipment, from: Seat, to: Option<Seat>, log: &mut Log) {
        self.table.gear[from.index()].remove(card);
        match to {
            Some(to) => self.table.gear[to.index()].add(card),
            None => self.piles.iter_mut().for_each(|pile| pile.take_back(Card::Equipment(card))),
        }
        log.push(Event::Passed { card, from, to });
    }

    pub(super) fn discard_gear(&mut self, seat: Seat, log: &mut Log) {
        while let Some(card) = self.table.gear_of(seat).best() {
            self.pass(card, seat, None, log);
        }
    }
}
