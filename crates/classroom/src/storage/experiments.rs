//! The experiments that a reader has saved.

use serde::{Deserialize, Serialize};
use turncoat_core::{Message, message};
use turncoat_lab::{limits, words};

use super::stored::Stored;

/// The most experiments that can be saved.
pub const MOST_EXPERIMENTS: usize = 1000;

/// One saved experiment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedExperiment {
    /// The name that the reader gave it.
    pub name: String,
    /// The experiment's link, from the `#` on. A link has a version of its own.
    pub link: String,
}

impl SavedExperiment {
    /// Pairs a `name`, which is trimmed, with a `link`.
    ///
    /// # Errors
    /// Fails if the name is empty or too long, or if the link leads out of Turncoat.
    pub fn new(name: &str, link: &str) -> Result<Self, Message> {
        let name = name.trim();
        if !(1..=limits::LABEL_CHARS).contains(&name.chars().count()) {
            return Err(message!(
                "bad-name",
                "A name has 1 to {most} characters.",
                most = limits::LABEL_CHARS
            ));
        }
        if !link.starts_with("#/") || link.len() > limits::LINK_BYTES {
            return Err(message!(
                "foreign-link",
                "The link of “{name}” is not one of Turncoat's.",
                name
            ));
        }
        Ok(Self { name: name.to_owned(), link: link.to_owned() })
    }
}

/// The list that the page calls "My experiments".
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedExperiments {
    /// The saved experiments, with the newest first.
    pub experiments: Vec<SavedExperiment>,
}

impl Stored for SavedExperiments {
    const KEY: &'static str = "turncoat.experiments";
}

impl SavedExperiments {
    /// Puts those of `candidates` that are not yet saved at the top of the list, and returns how
    /// many they were.
    ///
    /// # Errors
    /// Fails if a candidate is not valid, or if there is no room for them all. Nothing is then
    /// added.
    pub fn add(&mut self, candidates: &[SavedExperiment]) -> Result<usize, Message> {
        let mut additions = Vec::new();
        for candidate in candidates {
            let valid = SavedExperiment::new(&candidate.name, &candidate.link)?;
            if !self.experiments.contains(&valid) && !additions.contains(&valid) {
                additions.push(valid);
            }
            if self.experiments.len() + additions.len() > MOST_EXPERIMENTS {
                return Err(message!(
                    "full-shelf",
                    "There is room for {most} experiments. Export some, and delete them.",
                    most = words::count(MOST_EXPERIMENTS as u64)
                ));
            }
        }
        let added = additions.len();
        self.experiments.splice(..0, additions);
        Ok(added)
    }
}
