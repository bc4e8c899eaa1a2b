//! What the games so far add up to. Its size depends on the points, never on the games.

use turncoat_core::stats::{Mean, Paired, Rate};

use super::Batch;

/// The results of the first games of every point.
#[derive(Clone, Debug, PartialEq)]
pub struct Tally {
    pub(crate) rates: Vec<Rate>,
    pub(crate) accuracy: Vec<Mean>,
    pub(crate) brier: Vec<Mean>,
    /// For each pair of points, the deals that both won: a triangle, row by row.
    both: Vec<u32>,
}

impl Tally {
    pub(super) fn new(points: usize) -> Self {
        Self {
            rates: vec![Rate { wins: 0, games: 0 }; points],
            accuracy: vec![Mean::default(); points],
            brier: vec![Mean::default(); points],
            both: vec![0; points * points.saturating_sub(1) / 2],
        }
    }

    pub(super) fn add(&mut self, batch: &Batch) {
        let shared =
            |a: &[u32], b: &[u32]| a.iter().zip(b).map(|(a, b)| (a & b).count_ones()).sum::<u32>();
        let mut both = self.both.iter_mut();
        for (at, point) in batch.points.iter().enumerate() {
            self.rates[at].games += u64::from(point.played);
            self.rates[at].wins += u64::from(shared(&point.wins, &point.wins));
            self.accuracy[at].merge(&point.accuracy);
            self.brier[at].merge(&point.brier);
            for (earlier, both) in batch.points[..at].iter().zip(&mut both) {
                *both += shared(&point.wins, &earlier.wins);
            }
        }
    }

    /// Two different points, deal by deal; none unless they have played the same deals.
    pub(crate) fn paired(&self, first: usize, second: usize) -> Option<Paired> {
        let (a, b) = (self.rates[first], self.rates[second]);
        (first != second && a.games == b.games).then(|| {
            let (row, column) = (first.max(second), first.min(second));
            let both = u64::from(self.both[row * (row - 1) / 2 + column]);
            Paired { only_first: a.wins - both, only_second: b.wins - both, games: a.games }
        })
    }

    /// The games counted, over all points.
    pub fn games(&self) -> u64 {
        self.rates.iter().map(|rate| rate.games).sum()
    }
}
