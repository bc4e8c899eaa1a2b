//! Models of named players, gathered from finished games as kasuka's authors gathered theirs from contest logs.

use std::collections::BTreeMap;

use turncoat_core::{Role as _, Seat};

use super::neighbours::{Counts, MOST, Samples, count};
use super::prior::Prior;
use crate::{Channel, Event, Record, Role};

/// For each size of village and each name: the talk counts of some of its games, each with its role.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Models(BTreeMap<(usize, String), Vec<(Counts, Role)>>);

impl Models {
    /// The games that a model keeps of each role.
    pub const QUOTA: usize = 100;
    /// Models. Names met after so many get none.
    pub const MOST: usize = 200;

    /// Adds one game of one player, if there is room.
    pub fn add(&mut self, players: usize, name: &str, counts: [u16; 5], role: Role) {
        let key = (players, name.to_owned());
        if self.0.len() < Self::MOST || self.0.contains_key(&key) {
            let samples = self.0.entry(key).or_default();
            samples.extend(
                (samples.iter().filter(|sample| sample.1 == role).count() < Self::QUOTA)
                    .then_some((counts.map(|count| count.min(MOST)), role)),
            );
        }
    }

    /// Adds every player of `record`.
    pub fn learn(&mut self, record: &Record) {
        let mut counts = [Counts::default(); Seat::MAX];
        for event in &record.events {
            if let Event::Said(said) = event
                && said.at.channel == Channel::Talk
            {
                count(&mut counts[said.by.index()], said.sentence);
            }
        }
        for ((name, &role), counts) in record.names.iter().zip(&record.roles).zip(counts) {
            self.add(record.roles.len(), name, counts, role);
        }
    }

    /// Each model's size of village, name and games.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &str, &[([u16; 5], Role)])> {
        self.0.iter().map(|((players, name), samples)| (*players, name.as_str(), &samples[..]))
    }

    /// The models of one size of village, as the estimator's `models` setting: a line for each, of six numbers a game.
    pub fn packed(&self, players: usize) -> String {
        let numbers = |&(counts, role): &(Counts, Role)| {
            counts.into_iter().chain([role.index() as u16]).map(|number| format!("{number} "))
        };
        self.iter()
            .filter(|model| model.0 == players)
            .map(|(.., samples)| samples.iter().flat_map(numbers).collect::<String>() + "\n")
            .collect()
    }
}

pub(super) fn unpack(packed: &str) -> Prior {
    let model = |line: &str| {
        let numbers: Vec<u16> = line.split(' ').filter_map(|number| number.parse().ok()).collect();
        Samples(
            numbers
                .as_chunks()
                .0
                .iter()
                .filter_map(|&[a, b, c, d, e, role]| {
                    Some(([a, b, c, d, e], *Role::ALL.get(usize::from(role))?))
                })
                .collect(),
        )
    };
    Prior::new(packed.lines().map(model).collect())
}
