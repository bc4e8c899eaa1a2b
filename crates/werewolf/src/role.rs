//! The six roles and the two species.

use turncoat_core::setting::Choice;

/// What a player secretly is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A villager knows nothing, and can only talk and vote.
    Villager,
    /// A seer learns the species of one living player each night, which is called divining.
    Seer,
    /// A medium learns the species of whoever is executed.
    Medium,
    /// A bodyguard protects one other player each night.
    Bodyguard,
    /// The possessed is a human who wins with the wolves, without knowing who they are.
    Possessed,
    /// A wolf knows the other wolves, whispers with them, and attacks at night.
    Werewolf,
}

/// What a seer or a medium learns about a player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Species {
    /// Every role but the wolf is human. A result of "human" is also called a white.
    Human,
    /// The player is a wolf. A result of "wolf" is also called a black.
    Werewolf,
}

impl Role {
    /// The number of roles.
    pub(crate) const COUNT: usize = 6;

    /// The name and the label of each role, in the order of the variants.
    pub(crate) const CHOICES: &[Choice] = &[
        Choice::new("villager", "Villager"),
        Choice::new("seer", "Seer"),
        Choice::new("medium", "Medium"),
        Choice::new("bodyguard", "Bodyguard"),
        Choice::new("possessed", "Possessed"),
        Choice::new("werewolf", "Wolf"),
    ];

    /// The species of a player who has this role.
    pub const fn species(self) -> Species {
        if matches!(self, Self::Werewolf) { Species::Werewolf } else { Species::Human }
    }

    /// Whether this role wins with the wolves.
    pub const fn is_wolf_side(self) -> bool {
        matches!(self, Self::Werewolf | Self::Possessed)
    }

    /// The English word for this role, as it is shown to people.
    pub(crate) const fn label(self) -> &'static str {
        Self::CHOICES[self as usize].label
    }
}

impl turncoat_core::Role for Role {
    const ALL: &'static [Self] = &[
        Self::Villager,
        Self::Seer,
        Self::Medium,
        Self::Bodyguard,
        Self::Possessed,
        Self::Werewolf,
    ];

    #[inline]
    fn index(self) -> usize {
        self as usize
    }

    #[inline]
    fn side(self) -> usize {
        self.is_wolf_side().into()
    }
}
