//! The settings that this crate itself reads, in every game.

use turncoat_core::Seat;
use turncoat_core::setting::{Choice, Kind, Setting};

use crate::limits;

/// The setting `games`.
pub(crate) const GAMES: Setting = Setting::new(
    "games",
    "Games per point",
    "Four times the games make an interval half as wide.",
    Kind::Whole { min: 1, max: limits::GAMES, default: 10_000 },
);

/// The setting `seed`.
pub(crate) const SEED: Setting = Setting::new(
    "seed",
    "Seed",
    "Decides every deal and die. The same seed gives the same digits anywhere.",
    Kind::Whole { min: 0, max: u64::MAX, default: 1 },
);

/// The setting `trial`.
pub(crate) const TRIAL: Setting = Setting::new(
    "trial",
    "Games per trial",
    "Cuts the games into small experiments of this size, to show how much the gap between the \
     first two points owes to luck. 0 is off.",
    Kind::Whole { min: 0, max: limits::GAMES, default: 0 },
);

/// The setting `guests.count`.
pub(crate) const GUESTS: Setting = Setting::new(
    "count",
    "Seats",
    "This many seats go to the guests: drawn afresh for each set or game, and never the subject's.",
    Kind::Whole { min: 0, max: Seat::MAX as u64 - 1, default: 1 },
);

/// The setting `subject.partners`.
pub(crate) const PARTNERS: Setting = Setting::new(
    "partners",
    "Its fellows too",
    "Everyone with the subject's role plays as it does; learners each keep their own table.",
    Kind::Flag { default: false },
);

/// The setting `training.games`.
pub(crate) const TRAINING_GAMES: Setting = Setting::new(
    "games",
    "Training games",
    "For each run. Then the table is frozen and measured.",
    Kind::Whole { min: 1, max: limits::GAMES, default: 100_000 },
);

/// The setting `training.runs`.
pub(crate) const TRAINING_RUNS: Setting = Setting::new(
    "runs",
    "Training runs",
    "Each starts afresh on a seed of its own. The games per point are shared among them.",
    Kind::Whole { min: 1, max: 100, default: 4 },
);

/// The default number of games in a set, where some player remembers earlier games.
pub(super) const CONTEST_SET: u64 = 100;

/// The setting `sets.games`.
pub(crate) const SET_GAMES: Setting = Setting::new(
    "games",
    "Games in a set",
    "The same players keep their seats and their memory for this many games, with fresh roles. \
     Unless given, it is 100 if any of them remembers, or there is a script.",
    Kind::Whole { min: 1, max: limits::SET_GAMES, default: 1 },
);

/// The setting of the `field` table for `agent`.
pub(crate) fn entrants(agent: Choice) -> Setting {
    Setting::new(
        agent.name,
        agent.label,
        "How many of them are in the field. If it has anyone, it fills every seat but the \
         subject's, drawn afresh for each set.",
        Kind::Whole { min: 0, max: Seat::MAX as u64, default: 0 },
    )
}

/// The agent that plays by a table from a file.
pub(crate) const TRAINED: Choice = Choice::new("trained", "A trained table");

/// The setting that names the file of a [`TRAINED`] agent.
pub(super) const TABLE: Setting =
    Setting::new("table", "Trained table", "A file saved from a learning experiment.", Kind::File);

/// The agent of a table that is left out: its seats play as they otherwise would.
pub(crate) const UNSET: Choice = Choice::new("others", "Like the others");
