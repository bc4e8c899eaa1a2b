//! Models of named players, gathered from finished games as kasuka's authors gathered theirs from
//! the logs of contests.

use std::collections::BTreeMap;

use turncoat_core::Role as _;

use super::neighbours::{MAX_COUNT, PlayerModel, TOPICS, TopicCounts, count_topics_by_seat};
use super::prior::Prior;
use crate::{Record, Role};

/// Models of how named players talk, for the estimator [`Kasuka`](crate::estimators::Kasuka).
///
/// There is a model for each name in each size of village. A model holds some of that player's
/// games. Of each game it keeps the player's role, and how often the player said ESTIMATE, VOTE,
/// AGREE, DISAGREE and REQUEST.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Models {
    /// The games of each model.
    games: BTreeMap<ModelKey, Vec<(TopicCounts, Role)>>,
}

/// Says whose model it is.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct ModelKey {
    /// The size of the village.
    players: usize,
    /// The name of the player.
    name: String,
}

impl Models {
    /// The most games that a model keeps of each role.
    pub const QUOTA: usize = 100;

    /// The most models that are kept. Names that are met after that get no model.
    pub const MOST: usize = 200;

    /// Adds one game of the player `name` in a village of this many `players`, if there is room.
    pub fn add(&mut self, players: usize, name: &str, counts: [u16; 5], role: Role) {
        let key = ModelKey { players, name: name.to_owned() };
        if self.games.len() >= Self::MOST && !self.games.contains_key(&key) {
            return;
        }
        let games = self.games.entry(key).or_default();
        let games_in_role = games.iter().filter(|&&(_, past_role)| past_role == role).count();
        if games_in_role < Self::QUOTA {
            games.push((counts.map(|count| count.min(MAX_COUNT)), role));
        }
    }

    /// Adds the game of every player in `record`.
    pub fn learn(&mut self, record: &Record) {
        let counts_by_seat = count_topics_by_seat(&record.events);
        for ((name, &role), counts) in record.names.iter().zip(&record.roles).zip(counts_by_seat) {
            self.add(record.roles.len(), name, counts, role);
        }
    }

    /// Lists each model as its size of village, its player's name, and its games.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &str, &[([u16; 5], Role)])> {
        self.games.iter().map(|(key, games)| (key.players, key.name.as_str(), games.as_slice()))
    }

    /// Writes the models for a village of this many `players` as the text that the estimator
    /// `logged` reads from its setting `models`.
    ///
    /// Each model is a line, with six numbers for each game: the five counts, and the role's index.
    pub fn packed(&self, players: usize) -> String {
        let mut text = String::new();
        for (_, games) in self.games.iter().filter(|(key, _)| key.players == players) {
            for (counts, role) in games {
                for count in counts {
                    text += &format!("{count} ");
                }
                text += &format!("{} ", role.index());
            }
            text.push('\n');
        }
        text
    }
}

/// Reads the text that [`Models::packed`] writes.
pub(super) fn unpack(packed: &str) -> Prior {
    Prior::new(packed.lines().map(unpack_model).collect())
}

fn unpack_model(line: &str) -> PlayerModel {
    let numbers: Vec<u16> = line.split(' ').filter_map(|word| word.parse().ok()).collect();
    let (games, _incomplete_game) = numbers.as_chunks::<{ TOPICS + 1 }>();
    let mut model = PlayerModel::default();
    for &[counts @ .., role_index] in games {
        if let Some(&role) = Role::ALL.get(usize::from(role_index)) {
            model.add(counts, role);
        }
    }
    model
}
