//! What is counted besides wins. Its size never depends on the games.

use serde::{Deserialize, Serialize};
use turncoat_core::stats::Ratio;

/// A family of counts, each with a place in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meter {
    /// The game's own gauges, by their place.
    Gauge,
    /// Each [`PerGame`](super::PerGame) number, set by set.
    AcrossSets,
    /// The subject's wins, by its role.
    Role,
    /// Its accuracy, by round.
    Round,
    /// By tenths of the chance that it gave: how often it came true, and the chance itself.
    Hits,
    Stated,
    /// For each way of guessing a plan, by round: how often it was right.
    Guess,
    /// By stretch of a set: wins, accuracy, and each gauge in turn.
    SetWins,
    SetAccuracy,
    SetGauge,
}

const METERS: usize = Meter::SetGauge as usize + 1;

/// A set's games, cut into equal stretches to be counted in.
#[derive(Clone, Copy)]
pub(crate) struct Stretches {
    pub set: u32,
}

impl Stretches {
    pub const MOST: usize = 20;

    pub fn length(self) -> u32 {
        self.set.div_ceil(Self::MOST as u32)
    }

    /// The stretch that game `number` is in.
    pub fn of(self, number: u64) -> usize {
        ((number % u64::from(self.set)) as u32 / self.length()) as usize
    }
}

fn place<T: Clone + Default>(list: &mut Vec<T>, at: usize) -> &mut T {
    if at >= list.len() {
        list.resize(at + 1, T::default());
    }
    &mut list[at]
}

/// The counts of many independent units: games, or else sets.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Meters([Vec<Ratio>; METERS]);

impl Meters {
    pub fn read(&self, meter: Meter) -> &[Ratio] {
        &self.0[meter as usize]
    }

    pub fn merge(&mut self, other: &Self) {
        for (ours, theirs) in self.0.iter_mut().zip(&other.0) {
            theirs.iter().enumerate().for_each(|(at, more)| place(ours, at).merge(more));
        }
    }
}

/// The counts of the unit under way: each one's total and weight.
#[derive(Default)]
pub(crate) struct Notes([Vec<(f64, f64)>; METERS]);

impl Notes {
    #[inline]
    pub fn add(&mut self, meter: Meter, at: usize, total: f64, weight: f64) {
        let sums = place(&mut self.0[meter as usize], at);
        *sums = (sums.0 + total, sums.1 + weight);
    }

    /// Ends the unit, and starts the next.
    pub fn close(&mut self, meters: &mut Meters) {
        for (open, closed) in self.0.iter_mut().zip(&mut meters.0) {
            for (at, (total, weight)) in open.drain(..).enumerate().filter(|(_, sums)| sums.1 > 0.0)
            {
                place(closed, at).add(total, weight);
            }
        }
    }
}
