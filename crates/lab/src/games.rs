//! The list of games: the one place that names them all.

use turncoat_core::catalog::GameSpec;

use crate::engine::{Setup, Table};

macro_rules! games {
    ($($game:ty),+) => {
        /// Every game, described.
        pub const GAMES: &[&GameSpec] = &[$(<$game as turncoat_core::catalog::Playable>::SPEC),+];

        /// How to set up each of [`GAMES`]. Only this links the engines in.
        pub(crate) const BENCHES: &[Setup] =
            &[$(Table::<$game>::boxed),+];
    };
}

games!(turncoat_raiders::Raiders, turncoat_werewolf::Werewolf);
