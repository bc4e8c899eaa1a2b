//! Expected values are from statsmodels 0.15 and SciPy 1.17, or printed t tables.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use turncoat_core::Stream;
use turncoat_core::stats::{Estimate, Mean, Paired, Rate, games_for_power, t_interval, t_test};

#[track_caller]
fn close(ours: f64, theirs: f64) {
    assert!((ours - theirs).abs() < 1e-9, "{ours} is not {theirs}");
}

#[track_caller]
fn spans(estimate: Estimate, low: f64, high: f64) {
    close(estimate.low, low);
    close(estimate.high, high);
}

fn rate(wins: u64, games: u64) -> Rate {
    Rate { wins, games }
}

#[test]
fn wilson() {
    spans(rate(81, 263).estimate(), 0.255288519878, 0.366209576983);
    spans(rate(0, 10).estimate(), 0.0, 0.277532799863);
    spans(rate(10, 10).estimate(), 0.722467200137, 1.0);
    spans(rate(0, 0).estimate(), 0.0, 1.0);
}

#[test]
fn independent_rates() {
    for (a, b, [z, p, low, high]) in [
        (rate(56, 70), rate(48, 80), [2.6501719513, 0.0080450814, 0.0524314724, 0.3338726540]),
        (
            rate(353, 477),
            rate(385, 512),
            [-0.4301130854, 0.6671133818, -0.0662328406, 0.0422166530],
        ),
    ] {
        close(a.z_test(b).0, z);
        close(a.z_test(b).1, p);
        spans(a.minus(b), low, high);
    }
}

#[test]
fn mcnemar() {
    close(Paired { only_first: 30, only_second: 15, games: 100 }.p_value(), 0.035697803555);
    close(Paired { only_first: 0, only_second: 0, games: 100 }.p_value(), 1.0);
    close(Paired { only_first: 0, only_second: 5, games: 100 }.p_value(), 2.0 / 32.0);
}

#[test]
fn t_intervals() {
    let values = [0.61, 0.66, 0.64, 0.70, 0.59];
    spans(t_interval(&values).unwrap(), 0.586594012075, 0.693405987925);
    let mut mean = Mean::default();
    values.iter().for_each(|&value| mean.add(value));
    spans(mean.estimate().unwrap(), 0.586594012075, 0.693405987925);
    assert_eq!(t_interval(&[0.5]), None);
}

#[test]
fn t_quantiles_match_the_tables() {
    for (freedom, t) in [(1, 12.706), (2, 4.303), (3, 3.182), (29, 2.045), (1000, 1.962)] {
        // One 1 among zeros has a standard error of 1 / n.
        let mut values = vec![0.0; freedom];
        values.push(1.0);
        let ours = t_interval(&values).unwrap().margin() * values.len() as f64;
        assert!((ours - t).abs() < 5e-4, "{freedom} degrees: {ours}");
    }
}

#[test]
fn the_t_test_is_at_five_percent_where_the_interval_touches_zero() {
    let shifted = [0.61, 0.66, 0.64, 0.70, 0.59].map(|value| value - 0.586594012075);
    close(t_test(&shifted).unwrap(), 0.05);
    close(t_test(&[0.0, 0.0]).unwrap(), 1.0);
}

#[test]
fn power() {
    assert_eq!(games_for_power(0.50, 0.55), Some(1565));
    assert_eq!(games_for_power(0.740, 0.752), Some(20_655));
    assert_eq!(games_for_power(0.5, 0.5), None);
}

#[test]
fn the_paired_interval_covers_the_truth_19_times_in_20() {
    let (mut stream, trials) = (Stream::new(1), 4000);
    let covered = (0..trials).filter(|_| {
        let draws: Vec<f64> = (0..400).map(|_| stream.fraction()).collect();
        let only_first = draws.iter().filter(|&&draw| draw < 0.15).count() as u64;
        let only_second = draws.iter().filter(|&&draw| draw >= 0.9).count() as u64;
        Paired { only_first, only_second, games: 400 }.difference().covers(0.05)
    });
    let share = covered.count() as f64 / f64::from(trials);
    assert!((share - 0.95).abs() < 4.0 * (0.95 * 0.05 / f64::from(trials)).sqrt(), "{share}");
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn intervals_hold_their_own_value(a in 0..500u64, b in 0..500u64, c in 0..500u64) {
        let paired = Paired { only_first: a, only_second: b, games: a + b + c };
        for estimate in [rate(a, a + b).estimate(), rate(a, a + c).minus(rate(b, b + c)), paired.difference()] {
            prop_assert!(estimate.covers(estimate.value), "{estimate:?}");
        }
    }

    #[test]
    fn means_merge_alike_wherever_they_are_split(
        values in prop::collection::vec(-2.0..2.0f64, 0..50), split in 0..50usize,
    ) {
        let mean_of = |values: &[f64]| {
            let mut mean = Mean::default();
            values.iter().for_each(|&value| mean.add(value));
            mean
        };
        let (first, second) = values.split_at(split.min(values.len()));
        let mut merged = mean_of(second);
        merged.merge(&mean_of(first));
        prop_assert_eq!(merged, mean_of(&values));
    }
}

#[test]
fn a_ratio_of_equal_units_has_their_t_interval() {
    let mut ratio = turncoat_core::stats::Ratio::default();
    // The last is too large for a narrow multiply.
    for scale in [100.0, 1e6] {
        ratio = Default::default();
        [0.61, 0.66, 0.64, 0.70, 0.59].into_iter().for_each(|rate| ratio.add(rate * scale, scale));
        let found = ratio.estimate().unwrap();
        assert!(
            (found.low - 0.586594012075).abs() < 1e-9 && (found.high - 0.693405987925).abs() < 1e-9
        );
    }
    ratio.add(0.0, 3e6);
    assert_eq!(ratio.value(), Some(0.4));
}

#[test]
fn scaling_an_interval_gives_the_games_that_the_power_formula_does() {
    let [with, without] = [7400, 7520].map(|wins| Rate { wins, games: 10_000 });
    assert!(with.minus(without).games_to_tell(10_000, 0.012).unwrap().abs_diff(20_655) < 20);
    assert_eq!(with.minus(without).games_to_tell(10_000, 0.0), None);
}
