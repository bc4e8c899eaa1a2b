//! Damage, elimination and the end of the game.

use turncoat_core::{Game, Seat, Seats};

use super::{Log, Raiders};
use crate::{Character, Equipment, Event, Faction, Variant};

impl Raiders {
    #[inline]
    pub(super) fn set_damage(&mut self, seat: Seat, to: u8, log: &mut Log) {
        let from = std::mem::replace(&mut self.table.damage[seat.index()], to);
        if to >= self.hp[seat.index()] {
            self.falling = self.falling.with(seat);
        }
        if from != to {
            log.push(Event::Damage { seat, from, to });
        }
    }

    #[inline]
    pub(super) fn hurt(&mut self, seat: Seat, amount: u8, log: &mut Log) {
        self.set_damage(seat, self.table.damage_of(seat) + amount, log);
    }

    pub(super) fn hurt_unless(&mut self, ward: Equipment, seat: Seat, amount: u8, log: &mut Log) {
        if !self.table.gear_of(seat).has(ward) {
            self.hurt(seat, amount, log);
        }
    }

    pub(super) fn heal(&mut self, seat: Seat, amount: u8, log: &mut Log) {
        self.set_damage(seat, self.table.damage_of(seat).saturating_sub(amount), log);
    }

    pub(super) fn reveal(&mut self, seat: Seat, log: &mut Log) {
        if !self.table.revealed.contains(seat) {
            let character = self.character(seat);
            self.table.revealed = self.table.revealed.with(seat);
            self.own.iter_mut().for_each(|own| own.notes.identify(seat, character));
            log.push(Event::Revealed { seat, character });
        }
    }

    /// Eliminates, all at once, everyone whose damage has reached their HP.
    #[inline]
    pub(super) fn eliminate_fallen(&mut self, log: &mut Log) -> Seats {
        let fallen = std::mem::take(&mut self.falling);
        for seat in fallen {
            self.table.alive = self.table.alive.without(seat);
            self.table.guarded = self.table.guarded.without(seat);
            self.table.areas[seat.index()] = None;
            log.push(Event::Eliminated { seat });
            self.reveal(seat, log);
        }
        fallen
    }

    fn is_wiped_out(&self, faction: Faction) -> bool {
        (self.members(faction) & self.table.alive).is_empty()
    }

    /// Whether the goal of `seat` would hold if the game stopped now.
    fn goal_holds(&self, seat: Seat) -> bool {
        let alive = self.table.alive.contains(seat);
        match self.character(seat) {
            Character::Alice => alive,
            Character::Daniel if !alive => self.table.alive == self.seats().without(seat),
            Character::Daniel => self.is_wiped_out(match self.table.rules.variant {
                Variant::Modified => Faction::Raider,
                Variant::Original => Faction::Shadow,
            }),
            other => other.faction().enemy().is_some_and(|enemy| self.is_wiped_out(enemy)),
        }
    }

    /// Alice's goal never ends a game; it is only looked at when another has.
    pub(super) fn is_won(&self) -> bool {
        self.seats().any(|seat| self.character(seat) != Character::Alice && self.goal_holds(seat))
    }

    pub(super) fn end_if_won(&mut self, log: &mut Log) -> bool {
        let won = self.is_won();
        if won {
            self.winners = self.seats().such_that(|seat| self.goal_holds(seat));
            log.push(Event::Ended { winners: self.winners });
        }
        won
    }
}
