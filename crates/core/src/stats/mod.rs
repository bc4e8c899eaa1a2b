//! Intervals and tests, all 95% and two-sided.

mod distribution;
mod mean;
mod rate;
mod ratio;

pub use mean::{Mean, t_interval, t_test};
pub use rate::{Paired, Rate, games_for_power};
pub use ratio::Ratio;

/// The normal quantile that leaves 2.5% above it.
const Z95: f64 = 1.959_963_984_540_054;

/// The one that leaves 20%, for 80% power.
const Z80: f64 = 0.841_621_233_572_914_3;

/// A measured value with its 95% interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// What was measured.
    pub value: f64,
    /// The interval's lower end.
    pub low: f64,
    /// The interval's upper end.
    pub high: f64,
}

impl Estimate {
    /// A value with no uncertainty.
    pub const fn exactly(value: f64) -> Self {
        Self { value, low: value, high: value }
    }

    fn around(value: f64, margin: f64) -> Self {
        Self { value, low: value - margin, high: value + margin }
    }

    /// Whether the interval holds `value`.
    pub fn covers(&self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// The same value, with an interval that holds `other`'s too.
    #[must_use]
    pub fn widened(self, other: Option<Self>) -> Self {
        other.map_or(self, |other| Self {
            low: self.low.min(other.low),
            high: self.high.max(other.high),
            ..self
        })
    }

    /// With its interval cut to the values that are possible. It always holds the value itself.
    #[must_use]
    pub fn within(self, least: f64, most: f64) -> Self {
        Self {
            low: self.low.max(least).min(self.value),
            high: self.high.min(most).max(self.value),
            ..self
        }
    }

    /// This less an independent estimate. Each interval lends its nearer arm, as in Newcombe's method.
    #[must_use]
    pub fn minus(&self, other: &Self) -> Self {
        let value = self.value - other.value;
        Self {
            value,
            low: value - libm::hypot(self.value - self.low, other.high - other.value),
            high: value + libm::hypot(self.high - self.value, other.value - other.low),
        }
    }

    /// The p-value against 0 that this interval implies, were the estimate normal.
    pub fn p_value(&self) -> f64 {
        distribution::normal_tails(Z95 * self.margins_from_zero())
    }

    /// The p-value against 0 that this interval implies, if it was taken across so many `units`.
    /// With few units, Student's t gives large gaps far more often than the normal does.
    pub fn p_value_across(&self, units: u64) -> f64 {
        match units {
            0 | 1 => 1.0,
            2..=1000 => {
                let t = distribution::t95(units - 1) * self.margins_from_zero();
                (1.0 - distribution::t_within(t, units - 1)).max(0.0)
            }
            _ => self.p_value(),
        }
    }

    /// The distance to 0, in lengths of the side of the interval that faces it.
    fn margins_from_zero(&self) -> f64 {
        let margin = if self.value > 0.0 { self.value - self.low } else { self.high - self.value };
        if self.value == 0.0 { 0.0 } else { self.value.abs() / margin }
    }

    /// If `games` gave this interval for a difference: the games for an 80% chance of telling a true
    /// `gap` from none. `None` if that is 0.
    pub fn games_to_tell(&self, games: u64, gap: f64) -> Option<u64> {
        let widths = (Z95 + Z80) * self.margin() / Z95 / gap;
        widths.is_finite().then(|| (games as f64 * widths * widths).ceil() as u64)
    }

    /// Half the interval's width.
    pub fn margin(&self) -> f64 {
        (self.high - self.low) / 2.0
    }
}
