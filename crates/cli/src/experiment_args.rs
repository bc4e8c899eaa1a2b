//! The arguments that name an experiment and change it, which `run`, `replay` and `train` share.

use clap::Args;
use turncoat_lab::{Entry, Experiment, Plan};

use crate::failure::{Failure, refused};
use crate::source;

#[derive(Args)]
pub struct ExperimentArgs {
    /// A built-in experiment, a TOML file, a trained table, or a link copied from the page
    #[arg(value_name = "NAME|FILE|LINK")]
    pub experiment: String,
    /// Games for each point
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    games: Option<String>,
    /// The seed of every deal and die
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    seed: Option<String>,
    /// Change a setting (rules.reading=written) or sweep it (sweep.seed=1,2,3); repeatable
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

impl ExperimentArgs {
    /// Opens the experiment with the changes that the flags ask for. Its plan has its scripts
    /// enabled and its trained tables attached.
    pub fn open(&self) -> Result<(Experiment, Plan), Failure> {
        let mut changes = changes(&self.set)?;
        if let Some(games) = &self.games {
            changes.push(Entry::new("games", games));
        }
        if let Some(seed) = &self.seed {
            changes.push(Entry::new("seed", seed));
        }
        let original = source::open(&self.experiment).map_err(refused)?;
        let experiment = original.amended(&changes).map_err(refused)?;
        let plan = source::plan(&experiment, &self.experiment).map_err(refused)?;
        Ok((experiment, plan))
    }
}

/// Reads the `KEY=VALUE` pairs of `--set`.
pub fn changes(pairs: &[String]) -> Result<Vec<Entry>, Failure> {
    pairs.iter().map(|pair| Entry::parse(pair).map_err(refused)).collect()
}
