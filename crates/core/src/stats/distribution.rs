//! The distributions behind the intervals. `libm` gives the same digits on every machine.

use std::f64::consts::{FRAC_2_PI, LN_2, SQRT_2};

use super::Z95;

/// The chance that a standard normal lies further from 0 than `z`.
pub(super) fn normal_tails(z: f64) -> f64 {
    libm::erfc(z.abs() / SQRT_2)
}

/// The chance of at most `heads` in `tosses` of a fair coin.
pub(super) fn fair_binomial_at_most(heads: u64, tosses: u64) -> f64 {
    let ln_factorial = |n: u64| libm::lgamma(n as f64 + 1.0);
    let ways = ln_factorial(tosses) - ln_factorial(heads) - ln_factorial(tosses - heads);
    let mut term = libm::exp(ways - tosses as f64 * LN_2);
    let mut sum = term;
    for fewer in (0..heads).rev() {
        term *= (fewer + 1) as f64 / (tosses - fewer) as f64;
        sum += term;
        if term <= sum * f64::EPSILON {
            break;
        }
    }
    sum
}

/// The value that Student's t exceeds in size one time in twenty.
pub(super) fn t95(freedom: u64) -> f64 {
    if freedom > 200 {
        // Cornish–Fisher; from here on it is within 1e-9 of the series below.
        let (z, n) = (Z95, freedom as f64);
        let z2 = z * z;
        let first = (z2 + 1.0) / 4.0;
        let second = ((5.0 * z2 + 16.0) * z2 + 3.0) / 96.0;
        let third = (((3.0 * z2 + 19.0) * z2 + 17.0) * z2 - 15.0) / 384.0;
        return z * (1.0 + (first + (second + third / n) / n) / n);
    }
    let (mut low, mut high) = (Z95, 13.0);
    for _ in 0..56 {
        let middle = (low + high) / 2.0;
        if t_within(middle, freedom) < 0.95 { low = middle } else { high = middle }
    }
    high
}

/// The chance that Student's t lies within ±`t`, by its finite series for whole degrees of freedom.
pub(super) fn t_within(t: f64, freedom: u64) -> f64 {
    let slope = t.min(1e9) / (freedom as f64).sqrt();
    let (angle, cos) = (libm::atan(slope), 1.0 / (1.0 + slope * slope).sqrt());
    let sin = slope * cos;
    let odd = freedom % 2;
    let (mut term, mut sum) = (if odd == 1 { cos } else { 1.0 }, 0.0);
    for power in (odd..freedom.saturating_sub(1)).step_by(2) {
        sum += term;
        term *= cos * cos * (power + 1) as f64 / (power + 2) as f64;
    }
    if odd == 1 { FRAC_2_PI * (angle + sin * sum) } else { sin * sum }
}
