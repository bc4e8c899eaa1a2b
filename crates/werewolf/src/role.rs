//! The six roles.

/// What a player secretly is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Knows nothing and can do nothing but talk and vote.
    Villager,
    /// Learns one living player's species each night.
    Seer,
    /// Learns the species of whoever is executed.
    Medium,
    /// Guards one other player each night.
    Bodyguard,
    /// A human who wins with the wolves, without knowing who they are.
    Possessed,
    /// Knows the other wolves, whispers with them, and attacks at night.
    Werewolf,
}

/// What a seer or a medium sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Species {
    /// Everyone but a wolf; such a report is a "white".
    Human,
    /// A wolf; such a report is a "black".
    Werewolf,
}

impl Role {
    /// The role's species.
    pub const fn species(self) -> Species {
        if matches!(self, Self::Werewolf) { Species::Werewolf } else { Species::Human }
    }

    /// Whether the role wins with the wolves.
    pub const fn is_wolf_side(self) -> bool {
        matches!(self, Self::Werewolf | Self::Possessed)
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
