//! The two oracles as estimators, for the roster of any game with two sides.

use crate::setting::{Kind, Scope, Setting};
use crate::{Estimator, Game, Insight, Oracle, Tip};

/// A game that offers the oracles.
pub trait Tipped: Game {
    /// What an oracle that also learns in play learns with.
    fn learner() -> Box<dyn Estimator<Self>>;
}

const LEARNS: Setting = Setting::new(
    "learns",
    "Also learns in play",
    "Judges the players that it was not told of by what they do.",
    Kind::Flag { default: false },
);

fn told<G: Tipped>(tip: Tip<G>, table: &Scope<'_>) -> Insight<G> {
    Oracle::insight(tip, table.flag(&LEARNS).then(G::learner))
}

/// Some roles are simply given.
pub mod known {
    use super::{Insight, Kind, LEARNS, Scope, Setting, Tip, Tipped, told};
    use crate::Seat;
    use crate::catalog::Entry;
    use crate::setting::Choice;

    const SETTINGS: &[Setting] = &[KNOWN, LEARNS];

    /// Its description.
    pub const ENTRY: Entry = Entry::new(
        Choice::new("oracle", "Oracle"),
        "A labelled cheat: it is told some players' true roles at the deal.",
        SETTINGS,
    );

    const KNOWN: Setting = Setting::new(
        "known",
        "Players known",
        "How many of the hidden players, chosen at random, are given. If there are fewer, all are.",
        Kind::Whole { min: 0, max: Seat::MAX as u64 - 1, default: 2 },
    );

    /// From a seat's `estimator` table.
    pub fn build<G: Tipped>(table: &Scope<'_>) -> Insight<G> {
        told(Tip::Known(table.whole(&KNOWN) as usize), table)
    }
}

/// Every role is given, and some are wrong.
pub mod noisy {
    use super::{Insight, Kind, LEARNS, Scope, Setting, Tip, Tipped, told};
    use crate::catalog::Entry;
    use crate::setting::Choice;

    const SETTINGS: &[Setting] = &[P, LEARNS];

    /// Its description.
    pub const ENTRY: Entry = Entry::new(
        Choice::new("noisy", "Noisy oracle"),
        "Names a role for every player, rightly or wrongly, and is sure of all of them.",
        SETTINGS,
    );

    const P: Setting = Setting::new(
        "p",
        "Chance each name is right",
        "Otherwise it names a role of the other side. One in two is a coin toss.",
        Kind::chance(0.7),
    )
    .percent_of(1.0);

    /// From a seat's `estimator` table.
    pub fn build<G: Tipped>(table: &Scope<'_>) -> Insight<G> {
        told(Tip::Noisy(table.number(&P)), table)
    }
}
