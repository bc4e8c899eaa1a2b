//! What one player has found out about the others.

use turncoat_core::{Role, Seat, Seats};

use crate::{Character, Faction, Factions, SEATS};

/// The factions that one player still holds possible for each seat.
///
/// The game keeps these notes for every player, from the reasoning cards that the player has sent
/// and from the characters that have been revealed. They hold only what is certain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Notes {
    /// For each faction, the seats that could belong to it.
    candidates: [Seats; Faction::ALL.len()],
    /// The character of each seat, if the player has seen it.
    characters: [Option<Character>; SEATS],
}

impl Notes {
    /// What the player in seat `me` knows at the deal.
    pub(crate) fn at_deal(me: Seat, character: Character) -> Self {
        let mut notes =
            Self { candidates: [Seats::all(SEATS); Faction::ALL.len()], characters: [None; SEATS] };
        notes.identify(me, character);
        if character.faction() == Faction::Citizen {
            // There is one Citizen, who therefore knows that nobody else is one.
            notes.candidates[Faction::Citizen.index()] = Seats::only(me);
        }
        notes
    }

    /// The seats that could belong to `faction`.
    #[inline]
    pub fn could_be(&self, faction: Faction) -> Seats {
        self.candidates[faction.index()]
    }

    /// The seats that must belong to `faction`.
    #[inline]
    pub fn sure_of(&self, faction: Faction) -> Seats {
        let [raiders, shadows, citizens] = self.candidates;
        let in_doubt = (raiders & shadows) | (shadows & citizens) | (raiders & citizens);
        self.could_be(faction) - in_doubt
    }

    /// The seats that could still belong to any of the three factions. The paper calls every other
    /// seat "narrowed".
    #[inline]
    pub fn could_be_any(&self) -> Seats {
        let [raiders, shadows, citizens] = self.candidates;
        raiders & shadows & citizens
    }

    /// The character of `seat`, if the player has seen it.
    #[inline]
    pub fn character(&self, seat: Seat) -> Option<Character> {
        self.characters[seat.index()]
    }

    /// Records that `seat` is `character`.
    pub(crate) fn identify(&mut self, seat: Seat, character: Character) {
        self.characters[seat.index()] = Some(character);
        self.narrow(seat, Factions::only(character.faction()));
    }

    /// Records that `seat` belongs to one of the `possible` factions.
    pub(crate) fn narrow(&mut self, seat: Seat, possible: Factions) {
        for &faction in Faction::ALL {
            if !possible.contains(faction) {
                self.candidates[faction.index()] = self.could_be(faction).without(seat);
            }
        }
    }

    /// Rules `faction` out for everyone else, if both of its members are known.
    pub(crate) fn rule_out_if_complete(&mut self, faction: Faction) {
        let members = self.sure_of(faction);
        if members.len() == 2 {
            self.candidates[faction.index()] = members;
        }
    }
}
