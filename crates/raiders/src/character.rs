//! The three factions and the paper's eight characters.

use turncoat_core::Role;

/// Whose side a character is on. Each faction is both a role and a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Faction {
    /// Wins when both Shadows are eliminated.
    Raider,
    /// Wins when both Raiders are eliminated.
    Shadow,
    /// Has a goal of their own.
    Citizen,
}

impl Faction {
    /// The faction that this one must eliminate.
    pub const fn enemy(self) -> Option<Self> {
        match self {
            Self::Raider => Some(Self::Shadow),
            Self::Shadow => Some(Self::Raider),
            Self::Citizen => None,
        }
    }
}

impl Role for Faction {
    const ALL: &'static [Self] = &[Self::Raider, Self::Shadow, Self::Citizen];

    #[inline]
    fn index(self) -> usize {
        self as usize
    }

    #[inline]
    fn side(self) -> usize {
        self as usize
    }
}

/// A set of factions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factions(u8);

impl Factions {
    /// Just `faction`.
    pub const fn only(faction: Faction) -> Self {
        Self(1 << faction as u8)
    }

    /// The two other than `faction`.
    pub const fn all_but(faction: Faction) -> Self {
        Self::only(faction).complement()
    }

    /// Those not in this set.
    #[must_use]
    pub const fn complement(self) -> Self {
        Self(!self.0 & 0b111)
    }

    /// Whether `faction` is in the set.
    pub const fn contains(self, faction: Faction) -> bool {
        self.0 & Self::only(faction).0 != 0
    }
}

/// A character card. The paper uses no special abilities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "names")]
pub enum Character {
    Emi,
    Felix,
    Gordon,
    Ulrich,
    Vampire,
    Werewolf,
    /// Wins by being alive at the end.
    Alice,
    /// Wins, and ends the game, by being the first to fall; see [`crate::Variant`] for his other way.
    Daniel,
}

impl Character {
    /// The character's faction.
    pub const fn faction(self) -> Faction {
        match self {
            Self::Emi | Self::Felix | Self::Gordon => Faction::Raider,
            Self::Ulrich | Self::Vampire | Self::Werewolf => Faction::Shadow,
            Self::Alice | Self::Daniel => Faction::Citizen,
        }
    }

    pub(crate) const fn printed_hp(self) -> u8 {
        match self {
            Self::Alice => 8,
            Self::Emi => 10,
            Self::Ulrich => 11,
            Self::Felix => 12,
            Self::Vampire | Self::Daniel => 13,
            Self::Gordon | Self::Werewolf => 14,
        }
    }
}
