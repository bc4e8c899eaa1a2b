//! Means of measurements that come in clusters.

use serde::{Deserialize, Serialize};

use super::distribution::t95;
use super::estimate::Estimate;
use super::rate::Rate;

/// The mean of measurements that come in clusters, such as the games of one set.
///
/// Measurements within a cluster depend on each other, so treating them as independent would give
/// too narrow an interval. Each cluster is therefore added as one independent *unit*, with a total
/// and a weight. The result is the sum of the totals divided by the sum of the weights.
///
/// Like [`Mean`](super::Mean), it keeps whole numbers, here in ten-thousandths.
///
/// # Example
///
/// ```
/// use turncoat_core::stats::Ratio;
///
/// // An agent has played four sets of 100 games, and its wins vary widely between the sets.
/// let mut win_rate = Ratio::default();
/// for wins in [20.0, 80.0, 30.0, 70.0] {
///     win_rate.add(wins, 100.0);
/// }
/// assert_eq!(win_rate.value(), Some(0.5));
///
/// let across_sets = win_rate.estimate().unwrap();
/// let as_if_independent = win_rate.rate().estimate();
/// assert!(across_sets.margin() > 5.0 * as_if_independent.margin());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ratio {
    /// How many units have been added.
    units: u64,
    /// The sums over those units.
    sums: Sums,
}

/// The sums from which a ratio and its variance follow. They are serialized as a list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "[i128; 5]", into = "[i128; 5]")]
struct Sums {
    /// The sum of the units' totals.
    total: i128,
    /// The sum of the units' weights.
    weight: i128,
    /// The sum of the squares of the totals.
    total_squared: i128,
    /// The sum of each total times its weight.
    total_by_weight: i128,
    /// The sum of the squares of the weights.
    weight_squared: i128,
}

impl Sums {
    /// Returns the sums of a single unit.
    #[inline]
    fn of_unit(total: i64, weight: i64) -> Self {
        // A 128-bit multiplication is slow in WebAssembly, and only a very large unit needs one.
        let products_fit_64_bits = total.abs().max(weight) < 1 << 31;
        let multiply = |left: i64, right: i64| {
            if products_fit_64_bits {
                i128::from(left * right)
            } else {
                i128::from(left) * i128::from(right)
            }
        };
        Self {
            total: total.into(),
            weight: weight.into(),
            total_squared: multiply(total, total),
            total_by_weight: multiply(total, weight),
            weight_squared: multiply(weight, weight),
        }
    }

    /// Adds each of the sums of `other` to its counterpart.
    #[inline]
    fn merge(&mut self, other: &Self) {
        self.total += other.total;
        self.weight += other.weight;
        self.total_squared += other.total_squared;
        self.total_by_weight += other.total_by_weight;
        self.weight_squared += other.weight_squared;
    }
}

impl From<[i128; 5]> for Sums {
    fn from(list: [i128; 5]) -> Self {
        let [total, weight, total_squared, total_by_weight, weight_squared] = list;
        Self { total, weight, total_squared, total_by_weight, weight_squared }
    }
}

impl From<Sums> for [i128; 5] {
    fn from(sums: Sums) -> Self {
        [sums.total, sums.weight, sums.total_squared, sums.total_by_weight, sums.weight_squared]
    }
}

impl Ratio {
    /// A total or a weight is multiplied by this before it is rounded.
    const SCALE: f64 = 10_000.0;

    /// Adds a unit in which `weight` measurements added up to `total`.
    #[inline]
    pub fn add(&mut self, total: f64, weight: f64) {
        let sums = Sums::of_unit(Self::scaled(total), Self::scaled(weight));
        self.merge(&Self { units: 1, sums });
    }

    /// Adds all the units of `other`.
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.units += other.units;
        self.sums.merge(&other.sums);
    }

    /// Returns how many units there are.
    pub fn units(&self) -> u64 {
        self.units
    }

    /// Returns the ratio, or `None` if the units have no weight.
    pub fn value(&self) -> Option<f64> {
        (self.sums.weight > 0).then(|| self.sums.total as f64 / self.sums.weight as f64)
    }

    /// Returns the totals as wins and the weights as games, as if every game were independent.
    pub fn rate(&self) -> Rate {
        let unscaled = |sum: i128| (sum as f64 / Self::SCALE).round() as u64;
        Rate { wins: unscaled(self.sums.total), games: unscaled(self.sums.weight) }
    }

    /// Returns the ratio with a t interval across the units, or `None` if there are fewer than two
    /// or they have no weight.
    pub fn estimate(&self) -> Option<Estimate> {
        if self.units < 2 {
            return None;
        }
        let ratio = self.value()?;
        let units = self.units as f64;
        let total_squared = self.sums.total_squared as f64;
        let total_by_weight = self.sums.total_by_weight as f64;
        let weight_squared = self.sums.weight_squared as f64;

        // This is the sum of (total − ratio × weight)² over the units, multiplied out.
        let squared_residuals = (total_squared - 2.0 * ratio * total_by_weight
            + ratio * ratio * weight_squared)
            .max(0.0);
        let standard_error =
            (squared_residuals * units / (units - 1.0)).sqrt() / self.sums.weight as f64;
        Some(Estimate::around(ratio, t95(self.units - 1) * standard_error))
    }

    /// Converts `value` to ten-thousandths, and rounds halves away from zero.
    #[inline]
    fn scaled(value: f64) -> i64 {
        (value * Self::SCALE + 0.5f64.copysign(value)) as i64
    }
}
