//! A tournament's finding claims no more than its rounds show.

use serde_json::Value;
use turncoat_classroom::tournament::{Round, Setup, Standings};
use turncoat_core::Stream;

use crate::common::{GAMES_PER_ROUND, class_of, sheet_with_wins};

/// A tournament with this many entrants.
fn setup_of(size: usize) -> Setup {
    class_of(size).select("werewolf", 1).setup.unwrap()
}

/// Simulates ten rounds in which the first entrant wins each game with `first_chance`, and every
/// other entrant with the chance of one half.
fn simulate(setup: &Setup, first_chance: f64, seed: u64) -> Standings {
    let mut stream = Stream::new(seed);
    let mut standings = Standings::new(setup);
    for number in 0..10 {
        let mut sheets = Vec::new();
        for position in 0..setup.entrants.len() {
            let chance = if position == 0 { first_chance } else { 0.5 };
            let wins = (0..GAMES_PER_ROUND).map(|_| u32::from(stream.fraction() < chance)).sum();
            sheets.push(sheet_with_wins(wins));
        }
        standings.add(Round { number, sheets });
    }
    standings
}

#[test]
fn equal_entrants_are_told_apart_at_most_one_time_in_twenty_however_many_there_are() {
    const TRIALS: u64 = 400;
    // The bound is three standard deviations above the mean of a binomial count with p = 0.05.
    let mean = 0.05 * TRIALS as f64;
    let most_false_claims = mean + 3.0 * (mean * 0.95).sqrt();

    for size in [2, 5, 40] {
        let setup = setup_of(size);
        let full_tie = format!("1–{size} (tie)");
        let mut false_findings = 0;
        let mut false_tables = 0;
        for seed in 0..TRIALS {
            let standings = simulate(&setup, 0.5, seed);
            let claims_difference = standings.claims_difference();
            assert_eq!(standings.finding().contains("clearly"), claims_difference);
            false_findings += u32::from(claims_difference);

            let true_places = &standings.table()[1];
            false_tables += u32::from(true_places.cells.iter().any(|cell| *cell != full_tie));
        }
        assert!(false_findings <= false_tables, "{size}: {false_findings}, {false_tables}");
        assert!(f64::from(false_tables) <= most_false_claims, "{size}: {false_tables}");
    }
}

#[test]
fn a_large_gap_is_claimed_and_every_interval_holds_its_rate() {
    let setup = setup_of(5);
    for (seed, first_chance) in (0..20).zip([0.8, 1.0].into_iter().cycle()) {
        let standings = simulate(&setup, first_chance, seed);
        assert!(standings.finding().starts_with("000 is clearly first"), "{seed}");

        let json: Value = serde_json::from_str(&standings.to_json()).unwrap();
        assert_eq!(json["claims_difference"], true);
        for entrant in json["ranking"].as_array().unwrap() {
            let number = |key: &str| entrant[key].as_f64().unwrap();
            let in_order = [0.0, number("ci_low"), number("win_rate"), number("ci_high"), 1.0];
            assert!(in_order.is_sorted(), "{entrant}");
        }
    }
}
