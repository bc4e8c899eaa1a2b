//! Means of independent measurements.

use serde::{Deserialize, Serialize};

use super::Estimate;
use super::distribution::{t_within, t95};

/// A running mean in millionths. Whole numbers add up alike in any order, as floats do not.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mean {
    count: u64,
    sum: i128,
    sum_of_squares: i128,
}

impl Mean {
    const SCALE: f64 = 1e6;

    /// Adds one measurement.
    #[inline]
    pub fn add(&mut self, value: f64) {
        let scaled = i128::from(libm::round(value * Self::SCALE) as i64);
        self.merge(&Self { count: 1, sum: scaled, sum_of_squares: scaled * scaled });
    }

    /// Adds all of `other`'s measurements.
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.count += other.count;
        self.sum += other.sum;
        self.sum_of_squares += other.sum_of_squares;
    }

    /// How many measurements there are.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The mean, once there is a measurement.
    pub fn value(&self) -> Option<f64> {
        (self.count > 0).then(|| self.sum as f64 / (self.count as f64 * Self::SCALE))
    }

    /// The mean with its t interval, once there are two measurements.
    pub fn estimate(&self) -> Option<Estimate> {
        let mean = self.value().filter(|_| self.count > 1)?;
        let spread = i128::from(self.count) * self.sum_of_squares - self.sum * self.sum;
        let squared_deviations = spread as f64 / self.count as f64 / (Self::SCALE * Self::SCALE);
        Some(around_mean(mean, squared_deviations, self.count))
    }
}

/// The mean of two or more `values` with its t interval.
pub fn t_interval(values: &[f64]) -> Option<Estimate> {
    (values.len() > 1).then(|| {
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        let squared_deviations = values.iter().map(|value| (value - mean) * (value - mean)).sum();
        around_mean(mean, squared_deviations, values.len() as u64)
    })
}

/// The p-value of Student's test that the mean of two or more `values` is 0.
pub fn t_test(values: &[f64]) -> Option<f64> {
    let (mean, freedom) = (t_interval(values)?, values.len() as u64 - 1);
    let t = mean.value.abs() * t95(freedom) / mean.margin();
    Some(if mean.value == 0.0 { 1.0 } else { (1.0 - t_within(t, freedom)).max(0.0) })
}

fn around_mean(mean: f64, squared_deviations: f64, count: u64) -> Estimate {
    let variance = squared_deviations / (count - 1) as f64;
    Estimate::around(mean, t95(count - 1) * (variance / count as f64).sqrt())
}
