//! Released names that have since been replaced.

use turncoat_core::Message;
use turncoat_core::catalog::GameSpec;
use turncoat_lab::{Entry, Experiment, Problem};

use crate::drafts::{Draft, Drafts};
use crate::tournament::{Entries, ScoreSheet, Setup};

#[doc(hidden)]
#[deprecated = "use `storage`"]
pub mod kept {
    pub use crate::storage::{
        Bookmark, MOST_BYTES, MOST_EXPERIMENTS, Progress, Stored as Kept, check_size,
    };

    #[deprecated = "use `storage::SavedExperiments`"]
    pub type Shelf = crate::storage::SavedExperiments;

    #[deprecated = "use `storage::SavedExperiment`"]
    pub type Shelved = crate::storage::SavedExperiment;
}

#[doc(hidden)]
#[deprecated = "use `drafts`"]
pub mod workshop {
    use turncoat_lab::{Entry, Experiment};

    pub use crate::drafts::{Draft, Drafts};

    #[deprecated = "use `drafts::ADJUSTABLE_KEYS`"]
    pub const DIALS: [&str; 6] = crate::drafts::ADJUSTABLE_KEYS;

    #[deprecated = "use `drafts::adjustable_settings`"]
    pub fn dials(experiment: &Experiment) -> Vec<Entry> {
        crate::drafts::adjustable_settings(experiment)
    }
}

#[doc(hidden)]
#[deprecated = "use `Setup`"]
pub type Bill = Setup;

#[doc(hidden)]
#[deprecated = "use `ScoreSheet`"]
pub type Sheet = ScoreSheet;

#[doc(hidden)]
#[deprecated = "use `DEALS_PER_ROUND`"]
pub const DEALS: u32 = crate::tournament::DEALS_PER_ROUND;

#[doc(hidden)]
#[deprecated = "use `DEFAULT_ROUNDS`"]
pub const ROUNDS: u32 = crate::tournament::DEFAULT_ROUNDS;

/// The three texts are empty for a game that does not exist.
#[doc(hidden)]
#[deprecated = "use `for_game`"]
pub fn of(game: &str) -> [&'static str; 3] {
    crate::starters::for_game(game).unwrap_or_default()
}

impl Entries {
    #[doc(hidden)]
    #[deprecated = "use `select`"]
    pub fn bill(&self, game: &str, seed: u64) -> (Result<Setup, Message>, Vec<String>) {
        let selection = self.select(game, seed);
        (selection.setup, selection.left_out)
    }
}

impl Drafts {
    #[doc(hidden)]
    #[deprecated = "use `save`"]
    pub fn keep(&mut self, earlier: Option<&Draft>, draft: &Draft) {
        self.save(earlier, draft);
    }
}

impl Draft {
    #[doc(hidden)]
    #[deprecated = "use `from_experiment`"]
    pub fn within(experiment: &Experiment) -> Option<Self> {
        Self::from_experiment(experiment)
    }

    #[doc(hidden)]
    #[deprecated = "use `win_rate_experiment`"]
    pub fn measured(&self, _game: &GameSpec, dials: &[Entry]) -> Result<Experiment, Problem> {
        self.win_rate_experiment(&turncoat_lab::registry(), dials)
    }

    #[doc(hidden)]
    #[deprecated = "use `accuracy_experiment`"]
    pub fn charted(&self, dials: &[Entry]) -> Result<Experiment, Problem> {
        self.accuracy_experiment(&turncoat_lab::registry(), dials)
    }
}
