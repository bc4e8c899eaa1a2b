//! The distributions behind the intervals. They use `libm`, which gives the same digits everywhere.

use std::f64::consts::{FRAC_2_PI, LN_2, SQRT_2};

/// The normal quantile that leaves 2.5% above it, for a two-sided 95% interval.
pub(super) const Z95: f64 = 1.959_963_984_540_054;

/// The normal quantile that leaves 20% above it, for 80% power.
pub(super) const Z80: f64 = 0.841_621_233_572_914_3;

/// Returns the chance that a standard normal variable lies further from 0 than `z`.
pub(super) fn normal_tails(z: f64) -> f64 {
    libm::erfc(z.abs() / SQRT_2)
}

/// Returns the chance of at most `heads` heads in `tosses` tosses of a fair coin.
pub(super) fn fair_binomial_at_most(heads: u64, tosses: u64) -> f64 {
    let ln_factorial = |n: u64| libm::lgamma(n as f64 + 1.0);
    let ln_ways = ln_factorial(tosses) - ln_factorial(heads) - ln_factorial(tosses - heads);

    // The first term is the chance of exactly `heads`. Each later term follows from the one before.
    let mut term = libm::exp(ln_ways - tosses as f64 * LN_2);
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

/// Returns the value that Student's t exceeds in size one time in twenty.
pub(super) fn t95(degrees_of_freedom: u64) -> f64 {
    // Beyond 200 degrees of freedom, the two methods agree to within 1e-9.
    if degrees_of_freedom > 200 {
        t95_by_expansion(degrees_of_freedom)
    } else {
        t95_by_bisection(degrees_of_freedom)
    }
}

/// Approximates [`t95`] by three terms of the Cornish–Fisher expansion.
fn t95_by_expansion(degrees_of_freedom: u64) -> f64 {
    let n = degrees_of_freedom as f64;
    let z2 = Z95 * Z95;
    let first = (z2 + 1.0) / 4.0;
    let second = ((5.0 * z2 + 16.0) * z2 + 3.0) / 96.0;
    let third = (((3.0 * z2 + 19.0) * z2 + 17.0) * z2 - 15.0) / 384.0;
    Z95 * (1.0 + (first + (second + third / n) / n) / n)
}

/// Finds [`t95`] by bisection, to the precision of an `f64`.
fn t95_by_bisection(degrees_of_freedom: u64) -> f64 {
    // The quantile lies between the normal's and 12.71, which it is for one degree of freedom.
    let mut low = Z95;
    let mut high = 13.0;
    for _ in 0..56 {
        let middle = (low + high) / 2.0;
        if t_within(middle, degrees_of_freedom) < 0.95 {
            low = middle;
        } else {
            high = middle;
        }
    }
    high
}

/// Returns the chance that Student's t lies further from 0 than `t`.
pub(super) fn t_tails(t: f64, degrees_of_freedom: u64) -> f64 {
    (1.0 - t_within(t, degrees_of_freedom)).max(0.0)
}

/// Returns the chance that Student's t lies within ±`t`.
///
/// For whole degrees of freedom n, this is a finite series in the cosine of the angle whose tangent
/// is t ÷ √n.
fn t_within(t: f64, degrees_of_freedom: u64) -> f64 {
    // The cap keeps an infinite `t` from giving a result that is not a number.
    let tangent = t.min(1e9) / (degrees_of_freedom as f64).sqrt();
    let cosine = 1.0 / (1.0 + tangent * tangent).sqrt();
    let sine = tangent * cosine;

    let first_power = degrees_of_freedom % 2;
    let is_odd = first_power == 1;
    let mut term = if is_odd { cosine } else { 1.0 };
    let mut sum = 0.0;
    for power in (first_power..degrees_of_freedom.saturating_sub(1)).step_by(2) {
        sum += term;
        term *= cosine * cosine * (power + 1) as f64 / (power + 2) as f64;
    }
    if is_odd { FRAC_2_PI * (libm::atan(tangent) + sine * sum) } else { sine * sum }
}
