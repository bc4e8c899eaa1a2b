//! What is counted besides wins, in a space that does not grow with the number of games.
//!
//! An interval needs independent units. A unit is one game or, where players remember earlier
//! games, one set. [`OpenCounts`] adds up the unit under way, and [`Meters`] the finished ones.

use serde::{Deserialize, Serialize};
use turncoat_core::stats::Ratio;

/// A list of related counts. Each variant says what its list is indexed by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meter {
    /// The game's own gauges, in the order in which the game declares them.
    Gauge,
    /// The means of each set, by [`PerGame`](super::PerGame) quantity.
    AcrossSets,
    /// The subject's wins, by its role.
    Role,
    /// The accuracy of the subject's belief, by round.
    Round,
    /// How often the subject's guesses came true, by tenths of the chance that it gave them.
    CalibrationHits,
    /// The chance that the subject gave its guesses, by the same tenths as [`Meter::CalibrationHits`].
    CalibrationStated,
    /// How often a plan was guessed rightly, by the way of guessing and then by round.
    Guess,
    /// The wins, by stretch of a set.
    SetWins,
    /// The accuracy of the subject's belief, by stretch of a set.
    SetAccuracy,
    /// The game's own gauges, by gauge and then by stretch of a set.
    SetGauge,
}

/// The number of variants of [`Meter`].
const METERS: usize = Meter::SetGauge as usize + 1;

/// Cuts a set into stretches of equal length, to show how a count changes in the course of a set.
#[derive(Clone, Copy)]
pub(crate) struct Stretches {
    /// The number of games in the set.
    pub set: u32,
}

impl Stretches {
    /// The most stretches that a set is cut into.
    pub const MOST: usize = 20;

    /// The number of games in a stretch. The last stretch may have fewer.
    pub fn length(self) -> u32 {
        self.set.div_ceil(Self::MOST as u32)
    }

    /// The index of the stretch that game `number` is in.
    pub fn of(self, number: u64) -> usize {
        let index_in_set = (number % u64::from(self.set)) as u32;
        (index_in_set / self.length()) as usize
    }
}

/// Returns the item at `index`, and first lengthens `list` with defaults if it is too short.
fn item_or_default<T: Clone + Default>(list: &mut Vec<T>, index: usize) -> &mut T {
    if index >= list.len() {
        list.resize(index + 1, T::default());
    }
    &mut list[index]
}

/// The counts of all finished units, with a list for each [`Meter`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Meters([Vec<Ratio>; METERS]);

impl Meters {
    /// The counts of `meter`. The list ends at the last index that has been counted.
    pub fn read(&self, meter: Meter) -> &[Ratio] {
        &self.0[meter as usize]
    }

    /// Adds the units of `other`.
    pub fn merge(&mut self, other: &Self) {
        for (ours, theirs) in self.0.iter_mut().zip(&other.0) {
            for (index, ratio) in theirs.iter().enumerate() {
                item_or_default(ours, index).merge(ratio);
            }
        }
    }
}

/// One count of the unit under way. Its mean is `total / weight`.
#[derive(Clone, Copy, Default)]
struct WeightedSum {
    /// The sum of the values.
    total: f64,
    /// The sum of their weights.
    weight: f64,
}

/// The counts of the unit under way, with a list for each [`Meter`].
#[derive(Default)]
pub(crate) struct OpenCounts([Vec<WeightedSum>; METERS]);

impl OpenCounts {
    /// Adds to the count at `index` of `meter`.
    #[inline]
    pub fn add(&mut self, meter: Meter, index: usize, total: f64, weight: f64) {
        let sum = item_or_default(&mut self.0[meter as usize], index);
        sum.total += total;
        sum.weight += weight;
    }

    /// Adds the unit to `meters`, and starts the next one.
    pub fn close(&mut self, meters: &mut Meters) {
        for (open, closed) in self.0.iter_mut().zip(&mut meters.0) {
            for (index, sum) in open.drain(..).enumerate() {
                if sum.weight > 0.0 {
                    item_or_default(closed, index).add(sum.total, sum.weight);
                }
            }
        }
    }
}
