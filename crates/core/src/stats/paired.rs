//! The difference between two win rates that were measured on the same deals.

use super::distribution::{Z95, fair_binomial_at_most};
use super::estimate::Estimate;

/// The results of two settings that were played on the same deals.
///
/// Only the deals that ended differently tell the settings apart. Leaving the others out removes
/// the luck of the deal, so the interval is usually narrower than that of
/// [`Rate::minus`](super::Rate::minus). The [module's page](super) has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paired {
    /// How many deals were won under the first setting and lost under the second.
    pub only_first: u64,
    /// How many deals were won under the second setting and lost under the first.
    pub only_second: u64,
    /// How many deals were played under both.
    pub games: u64,
}

impl Paired {
    /// Returns the first win rate minus the second, with Bonett and Price's adjusted Wald interval.
    pub fn difference(self) -> Estimate {
        // The adjustment adds one deal that only the first wins, and one that only the second wins.
        let games = self.games as f64 + 2.0;
        let first = (self.only_first + 1) as f64 / games;
        let second = (self.only_second + 1) as f64 / games;
        let gap = first - second;
        let standard_error = ((first + second - gap * gap) / games).sqrt();
        let adjusted = Estimate::around(gap, Z95 * standard_error);

        let value = (self.only_first as f64 - self.only_second as f64) / self.games.max(1) as f64;
        Estimate { value, low: adjusted.low.max(-1.0), high: adjusted.high.min(1.0) }
    }

    /// Returns the p-value of McNemar's exact test that the two settings win equally often.
    pub fn p_value(self) -> f64 {
        let fewer = self.only_first.min(self.only_second);
        let differing = self.only_first + self.only_second;
        (2.0 * fair_binomial_at_most(fewer, differing)).min(1.0)
    }
}
