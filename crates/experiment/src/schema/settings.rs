//! The settings that this crate itself reads, in every game.

use turncoat_core::Seat;
use turncoat_core::setting::{Choice, Kind, Setting};

use crate::limits;

/// The setting `games`.
pub(crate) const GAMES: Setting = Setting::new(
    "games",
    "Games per point",
    "This many games are played for each point of the chart. More games give a surer result: four \
     times as many halve the margin of error.",
    Kind::Whole { min: 1, max: limits::GAMES, default: 10_000 },
);

/// The setting `seed`.
pub(crate) const SEED: Setting = Setting::new(
    "seed",
    "Seed",
    "This number decides every shuffle and every roll of the dice. The same seed gives exactly the \
     same results on any computer.",
    Kind::Whole { min: 0, max: u64::MAX, default: 1 },
);

/// The setting `trial`.
pub(crate) const TRIAL: Setting = Setting::new(
    "trial",
    "Games per trial",
    "The games are split into small experiments of this size, to show how much of the gap between \
     the first two points can be luck. Choose 0 to leave them whole.",
    Kind::Whole { min: 0, max: limits::GAMES, default: 0 },
);

/// The setting `guests.count`.
pub(crate) const GUESTS: Setting = Setting::new(
    "count",
    "Seats",
    "The guests take this many seats. Those are drawn afresh for each game or set of games, and \
     never include the seat that you are studying.",
    Kind::Whole { min: 0, max: Seat::MAX as u64 - 1, default: 1 },
);

/// The setting `subject.partners`.
pub(crate) const PARTNERS: Setting = Setting::new(
    "partners",
    "Its fellows too",
    "Everyone who has the same role as the player that you are studying plays in the same way. If \
     they learn, each learns by itself.",
    Kind::Flag { default: false },
);

/// The setting `training.games`.
pub(crate) const TRAINING_GAMES: Setting = Setting::new(
    "games",
    "Training games",
    "The learner practises for this many games in each training run. Then it stops learning, and \
     its win rate is measured.",
    Kind::Whole { min: 1, max: limits::GAMES, default: 100_000 },
);

/// The setting `training.runs`.
pub(crate) const TRAINING_RUNS: Setting = Setting::new(
    "runs",
    "Training runs",
    "The learner is trained this many times, each time from nothing and with different luck. The \
     games that measure it are shared out among the runs.",
    Kind::Whole { min: 1, max: 100, default: 4 },
);

/// The default number of games in a set, where some player remembers earlier games.
pub(super) const CONTEST_SET: u64 = 100;

/// The setting `sets.games`.
pub(crate) const SET_GAMES: Setting = Setting::new(
    "games",
    "Games in a set",
    "In a set, the same players stay for this many games and remember them, but get new roles each \
     time. Unless you choose, a set has 100 games if any player has a memory or a script.",
    Kind::Whole { min: 1, max: limits::SET_GAMES, default: 1 },
);

/// The setting of the `field` table for `agent`.
pub(crate) fn entrants(agent: Choice) -> Setting {
    Setting::new(
        agent.name,
        agent.label,
        "This many players of this kind join a pool, called the field. If the pool has anyone in \
         it, every seat but the one that you are studying is drawn from it afresh for each set of \
         games.",
        Kind::Whole { min: 0, max: Seat::MAX as u64, default: 0 },
    )
}

/// The agent that plays by a table from a file.
pub(crate) const TRAINED: Choice = Choice::new("trained", "A trained table");

/// The setting that names the file of a [`TRAINED`] agent.
pub(super) const TABLE: Setting = Setting::new(
    "table",
    "Trained table",
    "Choose a file that you saved from a learning experiment. It holds what the learner learned.",
    Kind::File,
);

/// The agent of a table that is left out: its seats play as they otherwise would.
pub(crate) const UNSET: Choice = Choice::new("others", "Like the others");
