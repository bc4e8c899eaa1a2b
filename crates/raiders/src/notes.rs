//! What one player has found out about the others.

use turncoat_core::{Role, Seat, Seats};

use crate::{Character, Faction, Factions, SEATS};

/// The factions still possible for each seat, by one player's own reasoning cards and the public
/// reveals. It holds only what is certain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notes {
    /// By faction, the seats that could be it.
    could_be: [Seats; 3],
    characters: [Option<Character>; SEATS],
}

impl Notes {
    /// What `me` knows at the deal. The only Citizen knows that nobody else is one.
    pub(crate) fn at_deal(me: Seat, character: Character) -> Self {
        let mut notes = Self { could_be: [Seats::all(SEATS); 3], characters: [None; SEATS] };
        notes.identify(me, character);
        if character.faction() == Faction::Citizen {
            notes.could_be[Faction::Citizen.index()] = Seats::only(me);
        }
        notes
    }

    /// The seats that could be `faction`.
    #[inline]
    pub fn could_be(&self, faction: Faction) -> Seats {
        self.could_be[faction.index()]
    }

    /// The seats that must be `faction`.
    #[inline]
    pub fn sure_of(&self, faction: Faction) -> Seats {
        let [a, b, c] = self.could_be;
        self.could_be(faction) - (a & b) - (b & c) - (a & c)
    }

    /// The seats that could still be any of the three factions. The paper calls the rest "narrowed".
    #[inline]
    pub fn wide_open(&self) -> Seats {
        self.could_be[0] & self.could_be[1] & self.could_be[2]
    }

    /// The character of `seat`, if it has been seen.
    #[inline]
    pub fn character(&self, seat: Seat) -> Option<Character> {
        self.characters[seat.index()]
    }

    pub(crate) fn identify(&mut self, seat: Seat, character: Character) {
        self.characters[seat.index()] = Some(character);
        self.narrow(seat, Factions::only(character.faction()));
    }

    pub(crate) fn narrow(&mut self, seat: Seat, to: Factions) {
        for &faction in Faction::ALL.iter().filter(|&&faction| !to.contains(faction)) {
            self.could_be[faction.index()] = self.could_be(faction).without(seat);
        }
    }

    /// A player who has found their one ally knows that nobody else shares their faction.
    pub(crate) fn count_out(&mut self, mine: Faction) {
        let pair = self.sure_of(mine);
        if pair.len() == 2 {
            self.could_be[mine.index()] = pair;
        }
    }
}
