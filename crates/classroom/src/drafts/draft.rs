//! A draft of a script, and the list of a reader's drafts.

use serde::{Deserialize, Serialize};
use turncoat_core::text;
use turncoat_lab::Experiment;

use crate::starters;
use crate::storage::Stored;

/// The most drafts that are kept for one game.
const MOST_DRAFTS: usize = 30;
/// The most characters in a draft's label.
const LABEL_CHARS: usize = 60;

/// A script, with the game that it is for and the name that it goes by in a tournament.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    /// The name of the game.
    pub game: String,
    /// The name that the author gave the script. It may be empty.
    pub name: String,
    /// The script as it was typed.
    pub script: String,
}

impl Draft {
    /// An unnamed draft of the starter at this `position` among the starters of `game`. Its script
    /// is empty if there is no such game or no such starter.
    pub fn starter(game: &str, position: usize) -> Self {
        let script = starters::for_game(game).and_then(|scripts| scripts.get(position).copied());
        Self {
            game: game.to_owned(),
            name: String::new(),
            script: script.unwrap_or_default().to_owned(),
        }
    }

    /// The first script in `experiment`, named by the experiment's title if its author gave it one.
    /// Returns `None` if the experiment has no script, or has parts with games of their own.
    pub fn from_experiment(experiment: &Experiment) -> Option<Self> {
        if experiment.has_parts() {
            return None;
        }
        let script = *experiment.scripts().first()?;
        let game = experiment.game().choice;
        let has_own_title = experiment.title() != game.label && experiment.origin().is_none();
        let name = if has_own_title { experiment.title() } else { "" };
        Some(Self {
            game: game.name.to_owned(),
            name: name.to_owned(),
            script: starters::text(game.name, script).to_owned(),
        })
    }

    /// A short name for the draft in a list.
    pub fn label(&self) -> String {
        match self.name_or_heading() {
            Some(name) => name.chars().take(LABEL_CHARS).collect(),
            None => text!("Unnamed"),
        }
    }

    /// The draft's name, or else the comment on the first line of its script.
    pub(crate) fn name_or_heading(&self) -> Option<&str> {
        let name = self.name.trim();
        if name.is_empty() { starters::heading(&self.script) } else { Some(name) }
    }
}

/// The scripts that a reader has written.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drafts {
    /// The drafts for all games, with the one that was changed last at the front.
    pub drafts: Vec<Draft>,
}

impl Stored for Drafts {
    const KEY: &'static str = "turncoat.drafts";
}

impl Drafts {
    /// Puts `draft` at the front, and removes the `earlier` version of it. If its game then has too
    /// many drafts, those that have been left alone the longest are dropped.
    pub fn save(&mut self, earlier: Option<&Draft>, draft: &Draft) {
        self.drafts.retain(|saved| Some(saved) != earlier && saved != draft);
        self.drafts.insert(0, draft.clone());

        let mut drafts_of_game = 0;
        self.drafts.retain(|saved| {
            if saved.game != draft.game {
                return true;
            }
            drafts_of_game += 1;
            drafts_of_game <= MOST_DRAFTS
        });
    }
}
