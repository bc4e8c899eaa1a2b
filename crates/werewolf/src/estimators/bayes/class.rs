//! The classes of role that the estimator can tell apart.

use turncoat_core::Seat;

use crate::Role;

/// A role as it looks from outside. A bodyguard acts in secret, so it is classed as a villager.
///
/// The first four classes are called special. The estimator measures each of them against the
/// villager's class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    /// The player is a seer.
    Seer,
    /// The player is a medium.
    Medium,
    /// The player is possessed.
    Possessed,
    /// The player is a wolf.
    Werewolf,
    /// The player is a villager or a bodyguard.
    Villager,
}

impl Class {
    /// Every class, in the order of [`Class::index`].
    pub const ALL: [Self; 5] =
        [Self::Seer, Self::Medium, Self::Possessed, Self::Werewolf, Self::Villager];

    /// Every class but the villager's.
    pub const SPECIAL: [Self; 4] = [Self::Seer, Self::Medium, Self::Possessed, Self::Werewolf];

    /// The role of each class in [`Class::SPECIAL`].
    pub const SPECIAL_ROLES: [Role; 4] =
        [Role::Seer, Role::Medium, Role::Possessed, Role::Werewolf];

    /// The special classes that are human. A standard village has at most one player of each.
    pub const SPECIAL_HUMANS: [Self; 3] = [Self::Seer, Self::Medium, Self::Possessed];

    /// The class of a player who has `role`.
    pub fn of(role: Role) -> Self {
        match role {
            Role::Seer => Self::Seer,
            Role::Medium => Self::Medium,
            Role::Possessed => Self::Possessed,
            Role::Werewolf => Self::Werewolf,
            Role::Villager | Role::Bodyguard => Self::Villager,
        }
    }

    /// The index of this class in any array that has an element for each class.
    #[inline]
    pub const fn index(self) -> usize {
        self as usize
    }
}

/// A number for each seat. It is a flat array, so that vector instructions can work on it.
pub(super) type SeatRow = [f64; Seat::MAX];

/// A number for each special class and each seat.
pub(super) type ClassRows = [SeatRow; Class::SPECIAL.len()];
