//! When each saved experiment was saved, and what it had measured.
//!
//! These details have a storage key of their own. A page of the first release rewrites the list of
//! experiments without any field that it does not know, and it may still be open in another tab.

use serde::{Deserialize, Serialize};

use super::experiments::{SavedExperiment, SavedExperiments};
use super::measurement::Measurement;
use super::stored::Stored;

/// The date and the result of one saved experiment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Details {
    /// The experiment that they are of.
    pub experiment: SavedExperiment,
    /// When it was saved, in seconds since 1970 began in UTC.
    pub saved_at: u64,
    /// What had been measured by then, if it had been run.
    pub result: Option<Measurement>,
}

impl Details {
    /// Creates the details of `experiment`.
    pub fn new(experiment: SavedExperiment, saved_at: u64, result: Option<Measurement>) -> Self {
        Self { experiment, saved_at, result }
    }
}

/// The details of all the saved experiments that have any.
///
/// It can also be read from any exported list of experiments, which may have no details.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedDetails {
    #[serde(default)]
    details: Vec<Details>,
}

impl Stored for SavedDetails {
    const KEY: &'static str = "turncoat.experiment-details";
}

impl SavedDetails {
    /// Returns the details of `experiment`, which is one of `list`.
    ///
    /// A page of the first release renames an experiment but not its details. So details of the
    /// same link also count, if their name is no longer in the list.
    pub fn of(&self, experiment: &SavedExperiment, list: &SavedExperiments) -> Option<&Details> {
        let is_renamed = |details: &&Details| {
            details.experiment.link == experiment.link
                && !list.experiments.contains(&details.experiment)
        };
        self.under_own_name(experiment).or_else(|| self.details.iter().find(is_renamed))
    }

    /// Adds `details`, in place of any that their experiment has.
    pub fn set(&mut self, details: Details) {
        self.take(&details.experiment);
        self.details.push(details);
    }

    /// Removes and returns the details that are kept under the name and link of `experiment`.
    pub fn take(&mut self, experiment: &SavedExperiment) -> Option<Details> {
        let index = self.details.iter().position(|details| details.experiment == *experiment)?;
        Some(self.details.remove(index))
    }

    /// Adds the `imported` details of those experiments in `list` that have none yet.
    pub fn import(&mut self, imported: &Self, list: &SavedExperiments) {
        for experiment in &list.experiments {
            if self.under_own_name(experiment).is_none() {
                self.details.extend(imported.under_own_name(experiment).cloned());
            }
        }
    }

    /// Writes one file with both `list` and its details. [`SavedExperiments::read`] and
    /// [`SavedDetails::read`] each read their own part of it.
    pub fn export(&self, list: &SavedExperiments) -> String {
        let details_of = |experiment: &SavedExperiment| {
            Some(Details { experiment: experiment.clone(), ..self.of(experiment, list)?.clone() })
        };
        let details = list.experiments.iter().filter_map(details_of).collect();
        Export { experiments: list.experiments.clone(), details }.write()
    }

    fn under_own_name(&self, experiment: &SavedExperiment) -> Option<&Details> {
        self.details.iter().find(|details| details.experiment == *experiment)
    }
}

/// The file that a reader exports.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Export {
    experiments: Vec<SavedExperiment>,
    details: Vec<Details>,
}

impl Stored for Export {
    const KEY: &'static str = SavedExperiments::KEY;
}
