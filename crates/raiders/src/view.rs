//! What lies open on the table, and what one seat knows besides.

use turncoat_core::{Seat, Seats};

use crate::{Area, Character, Equipment, Faction, Gear, Notes, Prompt, Rules, SEATS, Variant};

/// Everything that all five players can see. HP is not here: it would give characters away.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// The rules in force.
    pub rules: Rules,
    /// The order of turns.
    pub order: [Seat; SEATS],
    /// The round, from 1.
    pub round: u32,
    /// Whose turn it is.
    pub active: Seat,
    /// Who has not been eliminated.
    pub alive: Seats,
    /// Whose character is face up.
    pub revealed: Seats,
    /// Who has a Guardian Angel.
    pub guarded: Seats,
    /// Each seat's damage.
    pub damage: [u8; SEATS],
    /// Where each seat stands; nowhere before their first turn or once eliminated.
    pub areas: [Option<Area>; SEATS],
    /// Each seat's equipment.
    pub gear: [Gear; SEATS],
}

impl Table {
    /// The damage on `seat`.
    #[inline]
    pub fn damage_of(&self, seat: Seat) -> u8 {
        self.damage[seat.index()]
    }

    /// The equipment of `seat`.
    #[inline]
    pub fn gear_of(&self, seat: Seat) -> Gear {
        self.gear[seat.index()]
    }

    /// Whoever holds `card`, as a set.
    #[inline]
    pub fn holding(&self, card: Equipment) -> Seats {
        Seats::all(SEATS).such_that(|seat| self.gear_of(seat).has(card))
    }

    /// The living players other than `seat` who have equipment.
    pub fn robbable_by(&self, seat: Seat) -> Seats {
        self.alive.without(seat).such_that(|other| self.gear_of(other).count() > 0)
    }

    /// Whom `seat` could attack from where they stand.
    #[inline]
    pub fn in_range_of(&self, seat: Seat) -> Seats {
        let others = self.alive.without(seat);
        if self.rules.variant == Variant::Modified {
            return others;
        }
        let here = self.areas[seat.index()];
        let reach = [here, here.map(Area::next)];
        others.such_that(|other| reach.contains(&self.areas[other.index()]))
    }

    /// Whether `seat` may let an attack go.
    pub fn may_hold_fire(&self, seat: Seat) -> bool {
        self.rules.variant == Variant::Original && !self.gear_of(seat).has(Equipment::Masamune)
    }

    /// What an attack of this `force` by the active player would do to `target`.
    #[inline]
    pub fn attack_damage(&self, force: u8, target: Seat) -> u8 {
        let robe = |seat: Seat| u8::from(self.gear_of(seat).has(Equipment::Robe));
        let softened = force.saturating_sub(robe(self.active) + robe(target));
        if self.guarded.contains(target) { 0 } else { softened }
    }
}

/// What only one seat knows.
#[derive(Clone, Debug, PartialEq)]
pub struct Private {
    /// The seat.
    pub me: Seat,
    /// Its character.
    pub character: Character,
    /// What it has found out.
    pub notes: Notes,
    /// What it must decide, if it is deciding.
    pub prompt: Option<Prompt>,
}

/// What one seat knows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View<'a> {
    /// What everyone sees.
    pub table: &'a Table,
    /// What only this seat does.
    pub own: &'a Private,
}

impl View<'_> {
    /// The seat's own faction.
    #[inline]
    pub fn faction(&self) -> Faction {
        self.own.character.faction()
    }

    /// The other living players.
    #[inline]
    pub fn others(&self) -> Seats {
        self.table.alive.without(self.own.me)
    }

    /// The HP that `seat` has left, taking an unseen character for a typical one.
    #[inline]
    pub fn hp_left(&self, seat: Seat) -> u8 {
        let rules = self.table.rules;
        let hp = self.own.notes.character(seat).map_or(rules.typical_hp(), |seen| rules.hp(seen));
        hp.saturating_sub(self.table.damage_of(seat))
    }
}
