//! Win rates in independent games, and the differences between them.

use super::distribution::{Z80, Z95, normal_tails};
use super::estimate::Estimate;

/// The number of wins in a number of independent games.
///
/// # Example
///
/// ```
/// use turncoat_core::stats::Rate;
///
/// // No wins in ten games still leaves room for a true rate of one in four.
/// let estimate = Rate { wins: 0, games: 10 }.estimate();
/// assert_eq!(estimate.value, 0.0);
/// assert!(estimate.covers(0.25));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rate {
    /// How many games were won.
    pub wins: u64,
    /// How many games were played.
    pub games: u64,
}

impl Rate {
    /// Returns the share of the games that were won, or 0 if there were no games.
    pub fn value(self) -> f64 {
        self.wins as f64 / self.games.max(1) as f64
    }

    /// Returns the rate with Wilson's score interval. With no games, the interval runs from 0 to 1.
    pub fn estimate(self) -> Estimate {
        let p = self.value();
        let n = self.games as f64;
        let z2 = Z95 * Z95;
        let centre = (p * n + z2 / 2.0) / (n + z2);
        let margin = Z95 * (p * (1.0 - p) * n + z2 / 4.0).sqrt() / (n + z2);
        // At the extremes the formula gives exactly 0 or 1, but rounding could miss them.
        Estimate {
            value: p,
            low: if self.wins == 0 { 0.0 } else { centre - margin },
            high: if self.wins == self.games { 1.0 } else { centre + margin },
        }
    }

    /// Subtracts an independent rate from this one, with Newcombe's interval. For rates that were
    /// measured on the same deals, use [`Paired`](super::Paired).
    pub fn minus(self, other: Self) -> Estimate {
        self.estimate().minus(&other.estimate())
    }

    /// Tests whether this rate differs from an independent one. It returns the pooled z statistic
    /// and then its p-value.
    pub fn z_test(self, other: Self) -> (f64, f64) {
        let z = self.in_standard_errors(other, self.value() - other.value());
        (z, normal_tails(z))
    }

    /// Returns the p-value of [`Rate::z_test`] with Yates's continuity correction.
    ///
    /// Without the correction, equal rates that are measured in few games give a p-value below 0.05
    /// more often than one time in twenty.
    pub fn yates_p_value(self, other: Self) -> f64 {
        let correction = (1.0 / self.games as f64 + 1.0 / other.games as f64) / 2.0;
        let gap = ((self.value() - other.value()).abs() - correction).max(0.0);
        normal_tails(self.in_standard_errors(other, gap))
    }

    /// Divides a `gap` between this rate and `other` by its standard error, as that would be if
    /// both had the same true rate.
    fn in_standard_errors(self, other: Self, gap: f64) -> f64 {
        let pooled = Self { wins: self.wins + other.wins, games: self.games + other.games }.value();
        let inverse_games = 1.0 / self.games as f64 + 1.0 / other.games as f64;
        let standard_error = (pooled * (1.0 - pooled) * inverse_games).sqrt();
        if standard_error > 0.0 { gap / standard_error } else { 0.0 }
    }
}

/// Returns how many games each of two independent samples needs, for an 80% chance of telling the
/// true win rates `first` and `second` apart. It returns `None` if they are equal.
///
/// ```
/// assert_eq!(turncoat_core::stats::games_for_power(0.50, 0.55), Some(1565));
/// ```
pub fn games_for_power(first: f64, second: f64) -> Option<u64> {
    let mean = (first + second) / 2.0;
    let spread_if_equal = Z95 * (2.0 * mean * (1.0 - mean)).sqrt();
    let spread_if_apart = Z80 * (first * (1.0 - first) + second * (1.0 - second)).sqrt();
    let root_of_games = (spread_if_equal + spread_if_apart) / (first - second);
    root_of_games.is_finite().then(|| (root_of_games * root_of_games).ceil() as u64)
}
