//! Means of independent measurements.

use serde::{Deserialize, Serialize};

use super::distribution::{t_tails, t95};
use super::estimate::Estimate;

/// A running mean of independent measurements, each rounded to a millionth.
///
/// It keeps whole numbers because those, unlike floats, add up to the same total in any order.
///
/// # Example
///
/// ```
/// use turncoat_core::stats::Mean;
///
/// let mut mean = Mean::default();
/// mean.add(0.25);
/// assert_eq!(mean.estimate(), None);
///
/// let mut from_another_thread = Mean::default();
/// from_another_thread.add(0.75);
/// mean.merge(&from_another_thread);
/// assert_eq!(mean.value(), Some(0.5));
/// assert!(mean.estimate().is_some());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mean {
    /// How many measurements there are.
    count: u64,
    /// The sum of the measurements, each in millionths.
    sum: i128,
    /// The sum of the squares of those whole numbers.
    sum_of_squares: i128,
}

impl Mean {
    /// A measurement is multiplied by this before it is rounded.
    const SCALE: f64 = 1e6;

    /// Adds one measurement.
    #[inline]
    pub fn add(&mut self, value: f64) {
        let scaled = i128::from(libm::round(value * Self::SCALE) as i64);
        self.merge(&Self { count: 1, sum: scaled, sum_of_squares: scaled * scaled });
    }

    /// Adds all the measurements of `other`.
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.count += other.count;
        self.sum += other.sum;
        self.sum_of_squares += other.sum_of_squares;
    }

    /// Returns how many measurements there are.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Returns the mean, or `None` if there are no measurements.
    pub fn value(&self) -> Option<f64> {
        (self.count > 0).then(|| self.sum as f64 / (self.count as f64 * Self::SCALE))
    }

    /// Returns the mean with its t interval, or `None` if there are fewer than two measurements.
    pub fn estimate(&self) -> Option<Estimate> {
        if self.count < 2 {
            return None;
        }
        // This is n Σx² − (Σx)². Whole numbers lose no precision in the subtraction.
        let spread = i128::from(self.count) * self.sum_of_squares - self.sum * self.sum;
        let squared_deviations = spread as f64 / self.count as f64 / (Self::SCALE * Self::SCALE);
        Some(with_t_interval(self.value()?, squared_deviations, self.count))
    }
}

/// Returns the mean of `values` with its t interval, or `None` if there are fewer than two.
pub fn t_interval(values: &[f64]) -> Option<Estimate> {
    if values.len() < 2 {
        return None;
    }
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let squared_deviations = values.iter().map(|value| (value - mean) * (value - mean)).sum();
    Some(with_t_interval(mean, squared_deviations, values.len() as u64))
}

/// Returns the p-value of Student's test that the true mean of `values` is 0, or `None` if there
/// are fewer than two.
pub fn t_test(values: &[f64]) -> Option<f64> {
    let mean = t_interval(values)?;
    if mean.value == 0.0 {
        return Some(1.0);
    }
    let degrees_of_freedom = values.len() as u64 - 1;
    let t = mean.value.abs() * t95(degrees_of_freedom) / mean.margin();
    Some(t_tails(t, degrees_of_freedom))
}

/// Puts a t interval around the mean of `count` values, given the sum of their squared deviations.
fn with_t_interval(mean: f64, squared_deviations: f64, count: u64) -> Estimate {
    let variance = squared_deviations / (count - 1) as f64;
    let standard_error = (variance / count as f64).sqrt();
    Estimate::around(mean, t95(count - 1) * standard_error)
}
