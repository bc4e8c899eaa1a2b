//! What all players can see, and what one player knows besides.

use turncoat_core::{Seat, Seats};

use crate::{Area, Character, Equipment, Faction, Gear, Notes, Prompt, Rules, SEATS, Variant};

/// Everything that all five players can see.
///
/// The players' HP is not here, because it would give their characters away.
#[derive(Clone, Debug, PartialEq)]
pub struct PublicState {
    /// The rules in force.
    pub rules: Rules,
    /// The seats in the order in which they take turns.
    pub order: [Seat; SEATS],
    /// The number of the current round, counted from 1.
    pub round: u32,
    /// The player whose turn it is.
    pub active: Seat,
    /// The players who have not been eliminated.
    pub alive: Seats,
    /// The players whose character cards are face up.
    pub revealed: Seats,
    /// The players whom a Guardian Angel protects from attacks.
    pub guarded: Seats,
    /// The damage of each seat.
    pub damage: [u8; SEATS],
    /// The area of each seat. A player has none before their first turn or once eliminated.
    pub areas: [Option<Area>; SEATS],
    /// The equipment cards of each seat.
    pub gear: [Gear; SEATS],
}

impl PublicState {
    /// The damage that `seat` has taken.
    #[inline]
    pub fn damage_of(&self, seat: Seat) -> u8 {
        self.damage[seat.index()]
    }

    /// The equipment cards that `seat` holds.
    #[inline]
    pub fn gear_of(&self, seat: Seat) -> Gear {
        self.gear[seat.index()]
    }

    /// The area in which `seat` stands, if any.
    #[inline]
    pub(crate) fn area_of(&self, seat: Seat) -> Option<Area> {
        self.areas[seat.index()]
    }

    /// The players who hold `card`. There is one at most.
    #[inline]
    pub fn holding(&self, card: Equipment) -> Seats {
        Seats::all(SEATS).such_that(|seat| self.gear_of(seat).has(card))
    }

    /// The living players other than `seat` who have equipment.
    pub fn robbable_by(&self, seat: Seat) -> Seats {
        self.alive.without(seat).such_that(|other| !self.gear_of(other).is_empty())
    }

    /// The players whom `seat` can attack from where it stands.
    #[inline]
    pub fn in_range_of(&self, seat: Seat) -> Seats {
        let others = self.alive.without(seat);
        if self.rules.variant == Variant::Modified {
            return others;
        }
        let here = self.area_of(seat);
        let range = [here, here.map(Area::next)];
        others.such_that(|other| range.contains(&self.area_of(other)))
    }

    /// Whether `seat` may end its turn without attacking a player who is in range.
    pub fn may_decline_attack(&self, seat: Seat) -> bool {
        self.rules.variant == Variant::Original && !self.gear_of(seat).has(Equipment::Masamune)
    }

    /// The damage that `target` would take if the active player attacked with this `force`.
    #[inline]
    pub fn attack_damage(&self, force: u8, target: Seat) -> u8 {
        let robes_of = |seat: Seat| u8::from(self.gear_of(seat).has(Equipment::Robe));
        let damage = force.saturating_sub(robes_of(self.active) + robes_of(target));
        if self.guarded.contains(target) { 0 } else { damage }
    }
}

/// What only one player knows.
#[derive(Clone, Debug, PartialEq)]
pub struct PrivateState {
    /// The player's seat.
    pub me: Seat,
    /// The player's character.
    pub character: Character,
    /// What the player has found out about the others.
    pub notes: Notes,
    /// The decision that the player must make now, if the game is waiting for one.
    pub prompt: Option<Prompt>,
}

/// Everything that one player knows. An agent is given this, and never the game itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View<'a> {
    /// What all players can see.
    pub table: &'a PublicState,
    /// What only this player knows.
    pub own: &'a PrivateState,
}

impl View<'_> {
    /// The player's own faction.
    #[inline]
    pub fn faction(&self) -> Faction {
        self.own.character.faction()
    }

    /// The other living players.
    #[inline]
    pub fn others(&self) -> Seats {
        self.table.alive.without(self.own.me)
    }

    /// The HP that `seat` has left. A character whom this player has not seen is assumed to have
    /// [`Rules::typical_hp`].
    #[inline]
    pub fn hp_left(&self, seat: Seat) -> u8 {
        let hp = self.table.rules.assumed_hp(self.own.notes.character(seat));
        hp.saturating_sub(self.table.damage_of(seat))
    }
}
