//! Tests of the statistics.
//!
//! Unless a test says otherwise, its expected values are from statsmodels 0.15 and SciPy 1.17.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use turncoat_core::Stream;
use turncoat_core::stats::{
    Estimate, Mean, Paired, Rate, Ratio, games_for_power, t_interval, t_test,
};

/// Five measurements, and the ends of their t interval.
const SAMPLE: [f64; 5] = [0.61, 0.66, 0.64, 0.70, 0.59];
const SAMPLE_LOW: f64 = 0.586594012075;
const SAMPLE_HIGH: f64 = 0.693405987925;

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 1e-9, "{actual} is not {expected}");
}

#[track_caller]
fn assert_interval(estimate: Estimate, low: f64, high: f64) {
    assert_close(estimate.low, low);
    assert_close(estimate.high, high);
}

fn rate(wins: u64, games: u64) -> Rate {
    Rate { wins, games }
}

fn mean_of(values: &[f64]) -> Mean {
    let mut mean = Mean::default();
    for &value in values {
        mean.add(value);
    }
    mean
}

#[test]
fn a_rate_has_wilsons_interval() {
    assert_interval(rate(81, 263).estimate(), 0.255288519878, 0.366209576983);
    assert_interval(rate(0, 10).estimate(), 0.0, 0.277532799863);
    assert_interval(rate(10, 10).estimate(), 0.722467200137, 1.0);
    assert_interval(rate(0, 0).estimate(), 0.0, 1.0);
}

#[test]
fn independent_rates_have_a_pooled_z_test() {
    let (z, p_value) = rate(56, 70).z_test(rate(48, 80));
    assert_close(z, 2.6501719513);
    assert_close(p_value, 0.0080450814);

    let (z, p_value) = rate(353, 477).z_test(rate(385, 512));
    assert_close(z, -0.4301130854);
    assert_close(p_value, 0.6671133818);
}

#[test]
fn the_difference_of_independent_rates_has_newcombes_interval() {
    assert_interval(rate(56, 70).minus(rate(48, 80)), 0.0524314724, 0.3338726540);
    assert_interval(rate(353, 477).minus(rate(385, 512)), -0.0662328406, 0.0422166530);
}

#[test]
fn paired_rates_have_mcnemars_exact_test() {
    assert_close(Paired { only_first: 30, only_second: 15, games: 100 }.p_value(), 0.035697803555);
    assert_close(Paired { only_first: 0, only_second: 0, games: 100 }.p_value(), 1.0);
    // Five tosses of a coin all fall alike in 2 of 32 cases.
    assert_close(Paired { only_first: 0, only_second: 5, games: 100 }.p_value(), 2.0 / 32.0);
}

#[test]
fn a_mean_has_a_t_interval() {
    assert_interval(t_interval(&SAMPLE).unwrap(), SAMPLE_LOW, SAMPLE_HIGH);
    assert_interval(mean_of(&SAMPLE).estimate().unwrap(), SAMPLE_LOW, SAMPLE_HIGH);
    assert_eq!(t_interval(&[0.5]), None);
}

#[test]
fn t_quantiles_match_the_printed_tables() {
    // These are the two-sided 5% points of Student's t, to three decimal places.
    let quantiles = [(1, 12.706), (2, 4.303), (3, 3.182), (29, 2.045), (1000, 1.962)];
    for (degrees_of_freedom, expected) in quantiles {
        // A single 1 among n − 1 zeros has a standard error of 1 ÷ n.
        let mut values = vec![0.0; degrees_of_freedom];
        values.push(1.0);
        let quantile = t_interval(&values).unwrap().margin() * values.len() as f64;
        assert!((quantile - expected).abs() < 5e-4, "{degrees_of_freedom} degrees: {quantile}");
    }
}

#[test]
fn the_t_test_is_at_five_percent_where_the_interval_touches_zero() {
    let shifted = SAMPLE.map(|value| value - SAMPLE_LOW);
    assert_close(t_test(&shifted).unwrap(), 0.05);
    assert_close(t_test(&[0.0, 0.0]).unwrap(), 1.0);
}

#[test]
fn closer_rates_need_more_games_for_the_same_power() {
    assert_eq!(games_for_power(0.50, 0.55), Some(1565));
    assert_eq!(games_for_power(0.740, 0.752), Some(20_655));
    assert_eq!(games_for_power(0.5, 0.5), None);
}

#[test]
fn scaling_an_interval_gives_the_games_that_the_power_formula_does() {
    let games = 10_000;
    let difference = rate(7400, games).minus(rate(7520, games));
    assert!(difference.games_to_tell(games, 0.012).unwrap().abs_diff(20_655) < 20);
    assert_eq!(difference.games_to_tell(games, 0.0), None);
}

/// Simulates 400 deals. Only the first setting wins a deal with chance 0.15, and only the second
/// with chance 0.10, so the true difference is 0.05.
fn simulate_paired(stream: &mut Stream) -> Paired {
    let mut paired = Paired { only_first: 0, only_second: 0, games: 400 };
    for _ in 0..paired.games {
        let draw = stream.fraction();
        if draw < 0.15 {
            paired.only_first += 1;
        } else if draw >= 0.9 {
            paired.only_second += 1;
        }
    }
    paired
}

#[test]
fn the_paired_interval_covers_the_truth_19_times_in_20() {
    const TRIALS: usize = 4000;
    let mut stream = Stream::new(1);
    let differences = (0..TRIALS).map(|_| simulate_paired(&mut stream).difference());
    let covered = differences.filter(|difference| difference.covers(0.05)).count();

    let share = covered as f64 / TRIALS as f64;
    let standard_error = (0.95 * 0.05 / TRIALS as f64).sqrt();
    assert!((share - 0.95).abs() < 4.0 * standard_error, "{share}");
}

/// Returns a ratio with one unit of this weight for each measurement of the sample.
fn ratio_of_sample(weight: f64) -> Ratio {
    let mut ratio = Ratio::default();
    for value in SAMPLE {
        ratio.add(value * weight, weight);
    }
    ratio
}

#[test]
fn a_ratio_of_equal_units_has_their_t_interval() {
    // The second weight is too large for 64-bit products.
    for weight in [100.0, 1e6] {
        assert_interval(ratio_of_sample(weight).estimate().unwrap(), SAMPLE_LOW, SAMPLE_HIGH);
    }
}

#[test]
fn a_ratio_counts_each_unit_by_its_weight() {
    let mut ratio = ratio_of_sample(1e6);
    ratio.add(0.0, 3e6);
    // The totals come to 3.2 million, and the weights to 8 million.
    assert_eq!(ratio.value(), Some(0.4));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn intervals_hold_their_own_value(
        only_first in 0..500u64,
        only_second in 0..500u64,
        neither in 0..500u64,
    ) {
        let single = rate(only_first, only_first + only_second);
        let first = rate(only_first, only_first + neither);
        let second = rate(only_second, only_second + neither);
        let paired = Paired { only_first, only_second, games: only_first + only_second + neither };
        for estimate in [single.estimate(), first.minus(second), paired.difference()] {
            prop_assert!(estimate.covers(estimate.value), "{estimate:?}");
        }
    }

    #[test]
    fn means_merge_alike_wherever_they_are_split(
        values in prop::collection::vec(-2.0..2.0f64, 0..50),
        split in 0..50usize,
    ) {
        let (first, second) = values.split_at(split.min(values.len()));
        let mut merged = mean_of(second);
        merged.merge(&mean_of(first));
        prop_assert_eq!(merged, mean_of(&values));
    }
}
