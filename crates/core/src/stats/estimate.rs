//! A value with its confidence interval.

use super::distribution::{Z80, Z95, normal_tails, t_tails, t95};

/// A measured value with its 95% confidence interval, which need not be symmetric.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The value that was measured.
    pub value: f64,
    /// The lower end of the interval.
    pub low: f64,
    /// The upper end of the interval.
    pub high: f64,
}

impl Estimate {
    /// Returns a value that has no uncertainty.
    pub const fn exactly(value: f64) -> Self {
        Self { value, low: value, high: value }
    }

    /// Returns `value` with the interval `value ± margin`.
    pub(super) fn around(value: f64, margin: f64) -> Self {
        Self { value, low: value - margin, high: value + margin }
    }

    /// Returns half the width of the interval.
    pub fn margin(&self) -> f64 {
        (self.high - self.low) / 2.0
    }

    /// Returns whether `value` lies in the interval, ends included.
    pub fn covers(&self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// Widens the interval until it holds that of `other` too, if there is one. The value stays.
    #[must_use]
    pub fn widened(self, other: Option<Self>) -> Self {
        let Some(other) = other else { return self };
        Self { value: self.value, low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// Cuts the interval down to the possible values, from `least` to `most`. The interval still
    /// holds the value itself.
    #[must_use]
    pub fn within(self, least: f64, most: f64) -> Self {
        Self {
            value: self.value,
            low: self.low.max(least).min(self.value),
            high: self.high.min(most).max(self.value),
        }
    }

    /// Subtracts an independent estimate from this one.
    ///
    /// As in Newcombe's method, each end of the new interval combines the two errors that would
    /// move the difference towards that end.
    #[must_use]
    pub fn minus(&self, other: &Self) -> Self {
        let value = self.value - other.value;
        Self {
            value,
            low: value - libm::hypot(self.value - self.low, other.high - other.value),
            high: value + libm::hypot(self.high - self.value, other.value - other.low),
        }
    }

    /// Returns the p-value for a true value of 0 that the interval implies, if the estimate is
    /// normally distributed.
    pub fn p_value(&self) -> f64 {
        normal_tails(Z95 * self.margins_from_zero())
    }

    /// Returns the p-value for a true value of 0 that the interval implies, if it is a t interval
    /// across this many independent `units`.
    ///
    /// With few units, Student's t gives large gaps far more often than the normal does.
    pub fn p_value_across(&self, units: u64) -> f64 {
        match units {
            0 | 1 => 1.0,
            2..=1000 => {
                let degrees_of_freedom = units - 1;
                let t = t95(degrees_of_freedom) * self.margins_from_zero();
                t_tails(t, degrees_of_freedom)
            }
            _ => self.p_value(),
        }
    }

    /// Returns how many games give an 80% chance of detecting a true difference of `gap`, if this
    /// estimate is a difference that was measured in `games` games. It returns `None` if `gap` is 0.
    pub fn games_to_tell(&self, games: u64, gap: f64) -> Option<u64> {
        // The interval must shrink by this factor, and it shrinks with the square root of the games.
        let factor = (Z95 + Z80) * self.margin() / Z95 / gap;
        factor.is_finite().then(|| (games as f64 * factor * factor).ceil() as u64)
    }

    /// Returns the distance from the value to 0, divided by the distance from the value to the end
    /// of the interval that faces 0.
    fn margins_from_zero(&self) -> f64 {
        if self.value == 0.0 {
            return 0.0;
        }
        let margin = if self.value > 0.0 { self.value - self.low } else { self.high - self.value };
        self.value.abs() / margin
    }
}
