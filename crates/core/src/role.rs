//! The secret identities that a game deals.

use std::fmt::Debug;

/// What a player secretly is. A game's roles are usually an enum.
///
/// Each role belongs to a *side*: a team whose members share a goal. Beliefs are scored on sides,
/// so mistaking one role for another of the same side costs nothing.
pub trait Role: Copy + Eq + Debug + 'static {
    /// Every role, in the order of [`Role::index`]. There may be at most eight.
    const ALL: &'static [Self];

    /// The position of this role in [`Role::ALL`].
    fn index(self) -> usize;

    /// The index of this role's side. Sides are numbered from 0, with no gaps.
    fn side(self) -> usize;
}
