//! Two ready-made oracles that any game with two sides can list among its estimators.
//!
//! Implement [`OffersOracles`] for the game, and name the modules [`known`] and [`noisy`] in its
//! [`roster!`](crate::roster!) of estimators.

use crate::setting::{Kind, Scope, Setting};
use crate::{BeliefSource, Estimator, Game, OracleKind};

#[doc(hidden)]
pub use crate::compat::Tipped;

/// A game that offers the [`known`] and [`noisy`] oracles.
pub trait OffersOracles: Game {
    /// Creates the estimator that an oracle uses when it is set to learn in play as well.
    fn learner() -> Box<dyn Estimator<Self>>;
}

const LEARNS: Setting = Setting::new(
    "learns",
    "Also learns in play",
    "Besides what it is told, it also judges the other players by what they do.",
    Kind::Flag { default: false },
);

/// Builds an oracle of this kind, with the game's estimator if `table` asks for it.
fn build_oracle<G: OffersOracles>(kind: OracleKind<G>, table: &Scope<'_>) -> BeliefSource<G> {
    let estimator = table.flag(&LEARNS).then(G::learner);
    BeliefSource::from_oracle(kind, estimator)
}

/// The oracle that is told the true roles of some players.
pub mod known {
    use super::{LEARNS, OffersOracles, build_oracle};
    use crate::catalog::Entry;
    use crate::setting::{Choice, Kind, Scope, Setting};
    use crate::{BeliefSource, OracleKind, Seat};

    /// The name, help and settings of this oracle.
    pub const ENTRY: Entry = Entry::new(
        Choice::new("oracle", "Oracle"),
        "It is secretly told the true roles of some players when the game starts. This cheats on \
         purpose, to measure what knowing is worth.",
        SETTINGS,
    );

    const SETTINGS: &[Setting] = &[KNOWN, LEARNS];

    const KNOWN: Setting = Setting::new(
        "known",
        "Players known",
        "It is told the roles of this many players, picked at random among those that it doesn't \
         know. If there are fewer, it is told them all.",
        Kind::Whole { min: 0, max: Seat::MAX as u64 - 1, default: 2 },
    );

    /// Builds the oracle from a seat's `estimator` settings.
    pub fn build<G: OffersOracles>(table: &Scope<'_>) -> BeliefSource<G> {
        let known = table.whole(&KNOWN) as usize;
        build_oracle(OracleKind::Known(known), table)
    }
}

/// The oracle that is told a role for every player, some of them wrong.
pub mod noisy {
    use super::{LEARNS, OffersOracles, build_oracle};
    use crate::catalog::Entry;
    use crate::setting::{Choice, Kind, Scope, Setting};
    use crate::{BeliefSource, OracleKind};

    /// The name, help and settings of this oracle.
    pub const ENTRY: Entry = Entry::new(
        Choice::new("noisy", "Noisy oracle"),
        "It is told a role for every player and believes them all, though some may be wrong.",
        SETTINGS,
    );

    const SETTINGS: &[Setting] = &[CHANCE_RIGHT, LEARNS];

    const CHANCE_RIGHT: Setting = Setting::new(
        "p",
        "Chance each name is right",
        "Each role that it is told is right with this chance, and is otherwise a role of the other \
         side. At 50%, that is no better than tossing a coin.",
        Kind::chance(0.7),
    )
    .percent_of(1.0);

    /// Builds the oracle from a seat's `estimator` settings.
    pub fn build<G: OffersOracles>(table: &Scope<'_>) -> BeliefSource<G> {
        build_oracle(OracleKind::Noisy(table.number(&CHANCE_RIGHT)), table)
    }
}
