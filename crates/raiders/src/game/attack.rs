//! Attacks, and the equipment that an attacker takes from their victims.

use turncoat_core::{Game, Seat, Seats};

use super::{Log, Raiders, Step};
use crate::{Equipment, Event, Faction, Prompt, Variant};

impl Raiders {
    /// Rolls for the active player's attack on `target`.
    pub(super) fn attack(&mut self, target: Seat, log: &mut Log) -> Step {
        let attacker = self.public.active;
        let gear = self.public.gear_of(attacker);
        let roll = match self.public.rules.variant {
            Variant::Modified => 1,
            Variant::Original if gear.has(Equipment::Masamune) => self.dice.roll(4),
            Variant::Original => self.dice.roll(6).abs_diff(self.dice.roll(4)),
        };
        if roll == 0 {
            log.push(Event::Attacked { by: attacker, at: target, force: 0 });
            return Step::EndTurn;
        }
        let force = roll + gear.weapon_bonus();
        if gear.has(Equipment::Excalibur) && !self.public.revealed.contains(attacker) {
            return self.prompt_active(Prompt::Excalibur { target, force });
        }
        self.land_attack(target, force, log)
    }

    /// Deals the damage of an attack that did not miss. `force` does not yet include Excalibur.
    pub(super) fn land_attack(&mut self, target: Seat, mut force: u8, log: &mut Log) -> Step {
        let attacker = self.public.active;
        let gear = self.public.gear_of(attacker);
        let uses_excalibur = gear.has(Equipment::Excalibur)
            && self.public.revealed.contains(attacker)
            && self.role(attacker) == Faction::Raider;
        if uses_excalibur {
            force += Equipment::EXCALIBUR_BONUS;
        }
        let victims = if gear.has(Equipment::GatlingGun) {
            self.public.in_range_of(attacker)
        } else {
            Seats::only(target)
        };
        for victim in victims {
            log.push(Event::Attacked { by: attacker, at: victim, force });
            self.hurt(victim, self.public.attack_damage(force, victim), log);
        }

        let eliminated = self.eliminate_pending(log);
        if eliminated.is_empty() {
            Step::EndTurn
        } else if self.is_won() {
            for seat in eliminated {
                self.discard_gear(seat, log);
            }
            self.end_game(log)
        } else {
            self.to_loot = eliminated;
            Step::Loot
        }
    }

    /// Gives the attacker one equipment card of each victim, or all of them with the Rosary. The
    /// attacker is asked only where there is a choice.
    pub(super) fn loot(&mut self, log: &mut Log) -> Step {
        let attacker = self.public.active;
        while let Some(victim) = self.to_loot.next() {
            let gear = self.public.gear_of(victim);
            if gear.count() > 1 && !self.public.gear_of(attacker).has(Equipment::Rosary) {
                return self.prompt_active(Prompt::Loot(victim));
            }
            for card in gear.cards() {
                self.transfer(card, victim, attacker, log);
            }
        }
        Step::EndTurn
    }
}
