//! The three factions and the paper's eight characters.

use turncoat_core::Role;

/// The side that a character is on. Experiments treat each faction as both a role and a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Faction {
    /// The Raiders win when both Shadows are eliminated.
    Raider,
    /// The Shadows win when both Raiders are eliminated.
    Shadow,
    /// The Citizen has a goal that depends on their [`Character`].
    Citizen,
}

impl Faction {
    /// The faction that this one must eliminate. The Citizen has none.
    pub const fn enemy(self) -> Option<Self> {
        match self {
            Self::Raider => Some(Self::Shadow),
            Self::Shadow => Some(Self::Raider),
            Self::Citizen => None,
        }
    }

    /// The number of players who are dealt this faction.
    pub(crate) const fn size(self) -> u8 {
        match self {
            Self::Raider | Self::Shadow => 2,
            Self::Citizen => 1,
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
    /// The bits of all three factions.
    const ALL_BITS: u8 = 0b111;

    /// The set that holds only `faction`.
    pub const fn only(faction: Faction) -> Self {
        Self(1 << faction as u8)
    }

    /// The set of the two factions other than `faction`.
    pub const fn all_but(faction: Faction) -> Self {
        Self::only(faction).complement()
    }

    /// The set of the factions that are not in this one.
    #[must_use]
    pub const fn complement(self) -> Self {
        Self(!self.0 & Self::ALL_BITS)
    }

    /// Whether `faction` is in the set.
    pub const fn contains(self, faction: Faction) -> bool {
        self.0 & Self::only(faction).0 != 0
    }
}

/// A character card. The paper uses no special abilities.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Character {
    /// Emi is a Raider with 10 printed HP.
    Emi,
    /// Felix is a Raider with 12 printed HP.
    Felix,
    /// Gordon is a Raider with 14 printed HP.
    Gordon,
    /// Ulrich is a Shadow with 11 printed HP.
    Ulrich,
    /// The Vampire is a Shadow with 13 printed HP.
    Vampire,
    /// The Werewolf is a Shadow with 14 printed HP.
    Werewolf,
    /// Alice is a Citizen with 8 HP, who wins by being alive at the end.
    Alice,
    /// Daniel is a Citizen with 13 printed HP, who wins and ends the game by being the first to be
    /// eliminated. Each [`Variant`](crate::Variant) gives him a second way to win.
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

    /// The HP that is printed on the character's card.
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
