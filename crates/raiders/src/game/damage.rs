//! Damage, elimination and the end of the game.

use turncoat_core::{Game, Seat, Seats};

use super::{Log, Raiders, Step};
use crate::{Character, Equipment, Event, Faction, Variant};

impl Raiders {
    /// Sets the damage of `seat`, and marks it for elimination if that reaches its HP.
    #[inline]
    pub(super) fn set_damage(&mut self, seat: Seat, damage: u8, log: &mut Log) {
        let before = std::mem::replace(&mut self.public.damage[seat.index()], damage);
        if damage >= self.hp[seat.index()] {
            self.to_eliminate = self.to_eliminate.with(seat);
        }
        if before != damage {
            log.push(Event::Damage { seat, from: before, to: damage });
        }
    }

    /// Adds `amount` to the damage of `seat`.
    #[inline]
    pub(super) fn hurt(&mut self, seat: Seat, amount: u8, log: &mut Log) {
        self.set_damage(seat, self.public.damage_of(seat) + amount, log);
    }

    /// Hurts `seat`, unless it holds the card that is the `protection` against this damage.
    pub(super) fn hurt_unless_holding(
        &mut self,
        protection: Equipment,
        seat: Seat,
        amount: u8,
        log: &mut Log,
    ) {
        if !self.public.gear_of(seat).has(protection) {
            self.hurt(seat, amount, log);
        }
    }

    /// Takes `amount` off the damage of `seat`, which never goes below 0.
    pub(super) fn heal(&mut self, seat: Seat, amount: u8, log: &mut Log) {
        self.set_damage(seat, self.public.damage_of(seat).saturating_sub(amount), log);
    }

    /// Turns the character of `seat` face up, and enters it in every player's notes.
    pub(super) fn reveal(&mut self, seat: Seat, log: &mut Log) {
        if self.public.revealed.contains(seat) {
            return;
        }
        let character = self.character(seat);
        self.public.revealed = self.public.revealed.with(seat);
        for player in &mut self.private {
            player.notes.identify(seat, character);
        }
        log.push(Event::Revealed { seat, character });
    }

    /// Eliminates, all at once, the players whose damage has reached their HP, and returns them.
    #[inline]
    pub(super) fn eliminate_pending(&mut self, log: &mut Log) -> Seats {
        let eliminated = std::mem::take(&mut self.to_eliminate);
        for seat in eliminated {
            self.public.alive = self.public.alive.without(seat);
            self.public.guarded = self.public.guarded.without(seat);
            self.public.areas[seat.index()] = None;
            log.push(Event::Eliminated { seat });
            self.reveal(seat, log);
        }
        eliminated
    }

    /// Whether every member of `faction` has been eliminated.
    fn is_eliminated(&self, faction: Faction) -> bool {
        (self.members(faction) & self.public.alive).is_empty()
    }

    /// Whether `seat` would win if the game stopped now.
    fn goal_holds(&self, seat: Seat) -> bool {
        let is_alive = self.public.alive.contains(seat);
        match self.character(seat) {
            Character::Alice => is_alive,
            // Daniel counts as the first to be eliminated only if he is the only one.
            Character::Daniel if !is_alive => self.public.alive == self.seats().without(seat),
            Character::Daniel => match self.public.rules.variant {
                Variant::Modified => self.is_eliminated(Faction::Raider),
                Variant::Original => self.is_eliminated(Faction::Shadow),
            },
            other => other.faction().enemy().is_some_and(|enemy| self.is_eliminated(enemy)),
        }
    }

    /// Whether a goal holds that ends the game. Alice's goal of staying alive never ends it.
    pub(super) fn is_won(&self) -> bool {
        self.seats().any(|seat| self.character(seat) != Character::Alice && self.goal_holds(seat))
    }

    /// Ends the game. Everyone whose goal holds is a winner.
    pub(super) fn end_game(&mut self, log: &mut Log) -> Step {
        self.winners = self.seats().such_that(|seat| self.goal_holds(seat));
        log.push(Event::Ended { winners: self.winners });
        Step::Halt
    }
}
