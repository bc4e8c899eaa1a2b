//! Attacks and loot.

use turncoat_core::{Game, Seat, Seats};

use super::{Log, Raiders, Step};
use crate::{Equipment, Event, Faction, Prompt, Variant};

impl Raiders {
    pub(super) fn attack(&mut self, target: Seat, log: &mut Log) -> Step {
        let me = self.table.active;
        let gear = self.table.gear_of(me);
        let roll = match self.table.rules.variant {
            Variant::Modified => 1,
            Variant::Original if gear.has(Equipment::Masamune) => self.dice.roll(4),
            Variant::Original => self.dice.roll(6).abs_diff(self.dice.roll(4)),
        };
        if roll == 0 {
            log.push(Event::Attacked { by: me, at: target, force: 0 });
            return Step::EndTurn;
        }
        let force = roll + gear.weapon_bonus();
        if gear.has(Equipment::Excalibur) && !self.table.revealed.contains(me) {
            return self.ask(Prompt::Excalibur { target, force });
        }
        self.strike(target, force, log)
    }

    /// Lands a successful attack.
    pub(super) fn strike(&mut self, target: Seat, force: u8, log: &mut Log) -> Step {
        let me = self.table.active;
        let gear = self.table.gear_of(me);
        let excalibur = gear.has(Equipment::Excalibur)
            && self.table.revealed.contains(me)
            && self.role(me) == Faction::Raider;
        let force = force + if excalibur { 2 } else { 0 };
        let sprays = gear.has(Equipment::GatlingGun);
        for at in if sprays { self.table.in_range_of(me) } else { Seats::only(target) } {
            log.push(Event::Attacked { by: me, at, force });
            self.hurt(at, self.table.attack_damage(force, at), log);
        }
        let fallen = self.eliminate_fallen(log);
        if fallen.is_empty() {
            Step::EndTurn
        } else if self.is_won() {
            fallen.for_each(|seat| self.discard_gear(seat, log));
            self.end_if_won(log);
            Step::Halt
        } else {
            self.unlooted = fallen;
            Step::Loot
        }
    }

    /// The attacker keeps one card of each victim's, or all of them with the Rosary.
    pub(super) fn loot(&mut self, log: &mut Log) -> Step {
        let me = self.table.active;
        while let Some(victim) = self.unlooted.next() {
            let spoils = self.table.gear_of(victim);
            if spoils.count() > 1 && !self.table.gear_of(me).has(Equipment::Rosary) {
                return self.ask(Prompt::Loot(victim));
            }
            spoils.cards().for_each(|card| self.pass(card, victim, Some(me), log));
        }
        Step::EndTurn
    }
}
