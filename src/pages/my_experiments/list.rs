//! The reader's list and its details, which the browser stores apart and the page changes together.

use turncoat_classroom::storage::{Details, SavedDetails, SavedExperiment, SavedExperiments};
use turncoat_core::Message;
use yew::prelude::*;

use crate::browser::storage::{StorageAlert, StoredState, use_stored};

/// One saved experiment with all that is known of it.
#[derive(Clone, PartialEq)]
pub struct Item {
    /// Its name and its link.
    pub experiment: SavedExperiment,
    /// Its date and its result. An experiment that the first release saved has none.
    pub details: Option<Details>,
}

/// A handle on the saved experiments.
#[derive(Clone, PartialEq)]
pub struct List {
    experiments: StoredState<SavedExperiments>,
    details: StoredState<SavedDetails>,
}

/// Loads the saved experiments.
#[hook]
pub fn use_list() -> List {
    let experiments = use_stored();
    let details = use_stored();
    List { experiments, details }
}

impl List {
    /// How many experiments are saved.
    pub fn count(&self) -> usize {
        self.experiments.get().experiments.len()
    }

    /// The saved experiments, with the newest first.
    pub fn items(&self) -> impl Iterator<Item = Item> {
        let list = self.experiments.get();
        list.experiments.iter().map(|experiment| Item {
            experiment: experiment.clone(),
            details: self.details.get().of(experiment, list).cloned(),
        })
    }

    /// Saves `item`. If it is saved already, it gets its new details.
    pub fn add(&self, item: Item) -> Result<(), Message> {
        let experiment = SavedExperiment::new(&item.experiment.name, &item.experiment.link)?;
        self.experiments.change(|list| list.add(std::slice::from_ref(&experiment)))?;
        if let Some(mut details) = item.details {
            details.experiment = experiment;
            self.details.change(|all| all.set(details));
        }
        Ok(())
    }

    /// Gives `item` another name, unless that name is refused.
    pub fn rename(&self, item: Item, name: &str) -> Result<(), Message> {
        let renamed = SavedExperiment::new(name, &item.experiment.link)?;
        self.experiments.change(|list| {
            for listed in list.experiments.iter_mut().filter(|listed| **listed == item.experiment) {
                *listed = renamed.clone();
            }
        });
        if let Some(mut details) = item.details {
            self.details.change(|all| {
                all.take(&details.experiment);
                details.experiment = renamed;
                all.set(details);
            });
        }
        Ok(())
    }

    /// Deletes `item`, with its details.
    pub fn delete(&self, item: &Item) {
        self.experiments.change(|list| list.experiments.retain(|other| *other != item.experiment));
        if let Some(details) = &item.details {
            self.details.change(|all| all.take(&details.experiment));
        }
    }

    /// Adds those of `experiments` that are new, with their `details`, and returns their number.
    pub fn import(
        &self,
        experiments: &SavedExperiments,
        details: &SavedDetails,
    ) -> Result<usize, Message> {
        let count = self.experiments.change(|list| list.add(&experiments.experiments))?;
        if *details != SavedDetails::default() {
            self.details.change(|all| all.import(details, experiments));
        }
        Ok(count)
    }

    /// The text of the file that holds the whole list.
    pub fn export(&self) -> String {
        self.details.get().export(self.experiments.get())
    }

    /// The alert for what is wrong with the storage, if anything is.
    pub fn alert(&self) -> Html {
        let (problem, on_discard) = match self.experiments.problem() {
            Some(problem) => (Some(problem), self.experiments.on_discard()),
            None => (self.details.problem(), self.details.on_discard()),
        };
        html! { <StorageAlert {problem} {on_discard} /> }
    }
}
