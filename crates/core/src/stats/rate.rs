//! Win rates, and differences between them.

use super::distribution::{fair_binomial_at_most, normal_tails};
use super::{Estimate, Z80, Z95};

/// Wins out of games.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rate {
    /// Games won.
    pub wins: u64,
    /// Games played.
    pub games: u64,
}

impl Rate {
    /// The share won; 0 with no games.
    pub fn value(self) -> f64 {
        self.wins as f64 / self.games.max(1) as f64
    }

    /// The rate with Wilson's interval; all of 0 to 1 with no games.
    pub fn estimate(self) -> Estimate {
        let (p, n, z2) = (self.value(), self.games as f64, Z95 * Z95);
        let centre = (p * n + z2 / 2.0) / (n + z2);
        let margin = Z95 * (p * (1.0 - p) * n + z2 / 4.0).sqrt() / (n + z2);
        Estimate {
            value: p,
            low: if self.wins == 0 { 0.0 } else { centre - margin },
            high: if self.wins == self.games { 1.0 } else { centre + margin },
        }
    }

    /// This rate less an independent one, with Newcombe's interval.
    pub fn minus(self, other: Self) -> Estimate {
        self.estimate().minus(&other.estimate())
    }

    /// The pooled z statistic of this rate against an independent one, and its p-value.
    pub fn z_test(self, other: Self) -> (f64, f64) {
        let z = self.in_errors(other, self.value() - other.value());
        (z, normal_tails(z))
    }

    /// The p-value of that test with Yates's correction. Without it, a few games of equal rates
    /// come out below 0.05 more often than one time in twenty.
    pub fn yates_p_value(self, other: Self) -> f64 {
        let correction = (1.0 / self.games as f64 + 1.0 / other.games as f64) / 2.0;
        let gap = ((self.value() - other.value()).abs() - correction).max(0.0);
        normal_tails(self.in_errors(other, gap))
    }

    /// A `gap` between this rate and another, in standard errors of their pooled rate.
    fn in_errors(self, other: Self, gap: f64) -> f64 {
        let pooled = Self { wins: self.wins + other.wins, games: self.games + other.games }.value();
        let weight = 1.0 / self.games as f64 + 1.0 / other.games as f64;
        let error = (pooled * (1.0 - pooled) * weight).sqrt();
        if error > 0.0 { gap / error } else { 0.0 }
    }
}

/// Two settings played on the same deals. Only the deals that they end differently matter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Paired {
    /// Deals won only under the first.
    pub only_first: u64,
    /// Deals won only under the second.
    pub only_second: u64,
    /// All deals played under both.
    pub games: u64,
}

impl Paired {
    /// The first rate less the second, with Bonett and Price's adjusted Wald interval.
    pub fn difference(self) -> Estimate {
        let n = self.games as f64 + 2.0;
        let (a, b) = ((self.only_first + 1) as f64 / n, (self.only_second + 1) as f64 / n);
        let adjusted = Estimate::around(a - b, Z95 * ((a + b - (a - b) * (a - b)) / n).sqrt());
        let value = (self.only_first as f64 - self.only_second as f64) / self.games.max(1) as f64;
        Estimate { value, low: adjusted.low.max(-1.0), high: adjusted.high.min(1.0) }
    }

    /// The p-value of McNemar's exact test.
    pub fn p_value(self) -> f64 {
        let fewer = self.only_first.min(self.only_second);
        (2.0 * fair_binomial_at_most(fewer, self.only_first + self.only_second)).min(1.0)
    }
}

/// Games in each of two independent arms for an 80% chance of telling true rates `a` and `b` apart.
/// `None` if they are equal.
pub fn games_for_power(a: f64, b: f64) -> Option<u64> {
    let mean = (a + b) / 2.0;
    let if_equal = Z95 * (2.0 * mean * (1.0 - mean)).sqrt();
    let if_apart = Z80 * (a * (1.0 - a) + b * (1.0 - b)).sqrt();
    let root = (if_equal + if_apart) / (a - b);
    root.is_finite().then(|| (root * root).ceil() as u64)
}
