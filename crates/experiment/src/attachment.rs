//! The files that a plan can be given: a learner's trained table, or an estimator's models.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use turncoat_core::learning::QTable;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, message};

/// A trained table or a file of models that has been read, ready for
/// [`Plan::attach`](crate::Plan::attach).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    /// The name of the game that it was trained on.
    pub(crate) game: String,
    /// What the file holds.
    pub(crate) content: Content,
}

/// What a [`Saved`] file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Content {
    /// A table for an agent.
    Trained(TrainedTable),
    /// Models for an estimator, by the number of players that they are for.
    Models(BTreeMap<u8, String>),
}

/// What a learning agent has learned, and how it was trained.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TrainedTable {
    /// The settings of the point that it was trained at.
    pub settings: Settings,
    /// The number of players in its training games.
    pub players: u8,
    /// The values that it learned.
    pub table: Arc<QTable>,
}

/// One place where a point names a file.
pub(crate) struct TableUse<'a> {
    /// The name of the file. It is empty if none has been chosen.
    pub file: &'a str,
    /// The settings of the point.
    pub point: &'a Settings,
    /// The number of players at the point.
    pub players: u8,
    /// The key of the table of settings that names the file, such as `subject.estimator`.
    pub owner: &'a str,
}

impl<'a> TableUse<'a> {
    /// The name of the estimator that is to read the file, or `None` if an agent is to.
    pub fn estimator(&self) -> Option<&'a str> {
        Scope::new(self.point).table(self.owner).name("kind").filter(|_| self.is_for_estimator())
    }

    fn is_for_estimator(&self) -> bool {
        self.owner.ends_with("estimator")
    }

    /// The name of the role that the file's player always has, if it has one.
    fn role(&self) -> Option<&'a str> {
        if self.owner == "subject" {
            Scope::new(self.point).name("subject.role")
        } else {
            self.owner.strip_prefix("seats.")
        }
    }
}

impl Saved {
    /// Whether it holds models for an estimator, rather than a table for an agent.
    pub fn has_models(&self) -> bool {
        matches!(self.content, Content::Models(_))
    }

    /// The table for an agent, if it holds one.
    pub(crate) fn trained_table(&self) -> Option<&TrainedTable> {
        match &self.content {
            Content::Trained(trained) => Some(trained),
            Content::Models(_) => None,
        }
    }

    /// The models for a game of this many `players`, if it holds any.
    pub(crate) fn models_for(&self, players: u8) -> Option<&str> {
        match &self.content {
            Content::Trained(_) => None,
            Content::Models(packed) => packed.get(&players).map(String::as_str),
        }
    }

    /// Refuses a use with another game, number of players or role than the file was trained for.
    pub(crate) fn check_fit(&self, game: &str, used: &TableUse<'_>) -> Result<(), Message> {
        if game != self.game {
            let game = &self.game;
            return Err(message!("table-game", "The table was trained on {game}.", game));
        }
        if self.has_models() != used.is_for_estimator() {
            return Err(message!(
                "table-kind",
                "A trained table is for an agent, and a file of models for an estimator. This \
                 file is the other kind."
            ));
        }
        match &self.content {
            Content::Trained(trained) => trained.check_fit(used),
            Content::Models(packed) if packed.contains_key(&used.players) => Ok(()),
            Content::Models(packed) => {
                let fewest_players = packed.keys().next().copied().unwrap_or_default();
                Err(other_player_count(fewest_players, used.players))
            }
        }
    }
}

impl TrainedTable {
    fn check_fit(&self, used: &TableUse<'_>) -> Result<(), Message> {
        if self.players != used.players {
            return Err(other_player_count(self.players, used.players));
        }
        let role = Scope::new(&self.settings).name("subject.role").unwrap_or("any");
        if role != "any" && used.role() != Some(role) {
            return Err(message!(
                "table-role",
                "The table was trained as {role}. Seat it with subject.role = \"{role}\", or \
                 under seats.{role}.",
                role
            ));
        }
        Ok(())
    }
}

fn other_player_count(trained: u8, here: u8) -> Message {
    message!(
        "table-village",
        "The table was trained with {trained} players, and this game has {here}.",
        trained,
        here
    )
}
