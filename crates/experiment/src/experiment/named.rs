//! Opening the experiments that a registry knows by name.

use turncoat_core::message;

use super::Experiment;
use crate::problem::{Problem, quoted};
use crate::registry::Registry;

impl Registry {
    /// Opens the experiment that was added under `name`, which may be in any letter case.
    ///
    /// # Errors
    /// If there is none, in which case the message suggests the nearest name, or if its text is
    /// not a valid experiment.
    pub fn open_named(&self, name: &str) -> Result<Experiment, Problem> {
        let named = self.named_experiment(name).ok_or_else(|| {
            message!(
                "unknown-experiment",
                "There is no experiment called {name}. Did you mean {nearest}?",
                name = quoted(name),
                nearest = self.nearest_experiment_name(name).unwrap_or_default(),
            )
        })?;
        let experiment = Experiment::build(self, &(named.parse)(&named.text)?)?;
        Ok(Experiment { origin: Some(named.name), ..experiment })
    }
}

impl Experiment {
    /// The named experiment that this one started from, with no changes.
    pub(super) fn original(&self) -> Option<&Self> {
        self.origin.map(|_| self.original.as_deref().unwrap_or(self))
    }
}
