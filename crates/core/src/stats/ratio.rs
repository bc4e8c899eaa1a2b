//! Means of measurements that come in clusters, such as the games of one set.

use serde::{Deserialize, Serialize};

use super::distribution::t95;
use super::{Estimate, Rate};

/// One total over another, each added up over independent units. Like [`Mean`](super::Mean), it
/// keeps whole numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ratio {
    units: u64,
    /// The sums of x, n, x², xn and n², for a unit's total x and weight n.
    sums: [i128; 5],
}

impl Ratio {
    const SCALE: f64 = 10_000.0;

    /// Adds a unit in which `weight` measurements came to `total`.
    #[inline]
    pub fn add(&mut self, total: f64, weight: f64) {
        let [x, n] =
            [total, weight].map(|value| (value * Self::SCALE + 0.5f64.copysign(value)) as i64);
        // wasm has no wide multiply, and only a long set needs one.
        let sums = match x.abs().max(n) < 1 << 31 {
            true => [x, n, x * x, x * n, n * n].map(i128::from),
            false => {
                [(x, 1), (n, 1), (x, x), (x, n), (n, n)].map(|(a, b)| i128::from(a) * i128::from(b))
            }
        };
        self.merge(&Self { units: 1, sums });
    }

    /// Adds all of `other`'s units.
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        self.units += other.units;
        self.sums.iter_mut().zip(other.sums).for_each(|(sum, more)| *sum += more);
    }

    /// How many units there are.
    pub fn units(&self) -> u64 {
        self.units
    }

    /// The ratio, once there is any weight.
    pub fn value(&self) -> Option<f64> {
        (self.sums[1] > 0).then(|| self.sums[0] as f64 / self.sums[1] as f64)
    }

    /// For a total that counts successes: as if every measurement were independent.
    pub fn rate(&self) -> Rate {
        let [wins, games] = [0, 1].map(|at| (self.sums[at] as f64 / Self::SCALE).round() as u64);
        Rate { wins, games }
    }

    /// The ratio with a t interval across units, once there are two.
    pub fn estimate(&self) -> Option<Estimate> {
        let (ratio, units) = (self.value().filter(|_| self.units > 1)?, self.units as f64);
        let [_, n, xx, xn, nn] = self.sums.map(|sum| sum as f64);
        let squared_residuals = (xx - 2.0 * ratio * xn + ratio * ratio * nn).max(0.0);
        let error = (squared_residuals * units / (units - 1.0)).sqrt() / n;
        Some(Estimate::around(ratio, t95(self.units - 1) * error))
    }
}
