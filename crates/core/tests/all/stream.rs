//! Tests that pin the random draws on which every shared link depends.
//!
//! The expected draws were computed in Python from the definitions of SplitMix64 and xoshiro256++.

use std::collections::BTreeMap;

use turncoat_core::{GameId, Seat, Stream};

/// Returns the stream's first four draws below 1,000.
fn first_draws(mut stream: Stream) -> [usize; 4] {
    std::array::from_fn(|_| stream.below(1000))
}

#[test]
fn the_streams_of_a_game_are_pinned() {
    let id = GameId { seed: 1, number: 0 };
    assert_eq!(first_draws(id.chance()), [207, 952, 606, 800]);
    assert_eq!(first_draws(id.seating()), [864, 587, 953, 867]);
    assert_eq!(first_draws(id.agent(Seat(2))), [131, 976, 944, 933]);

    let largest_seed = GameId { seed: u64::MAX, number: 7 };
    assert_eq!(first_draws(largest_seed.estimator(Seat(0))), [888, 456, 653, 543]);
}

#[test]
fn shuffles_and_fractions_are_pinned() {
    let mut stream = Stream::new(7);
    let mut cards = [0, 1, 2, 3, 4, 5, 6, 7];
    stream.shuffle(&mut cards);
    assert_eq!(cards, [7, 5, 6, 3, 2, 4, 1, 0]);
    assert_eq!(stream.fraction(), 0.329839429552528);
}

#[test]
fn every_order_is_equally_likely_across_games() {
    const GAMES: u64 = 48_000;
    const ORDERS: usize = 24;

    let mut counts = BTreeMap::new();
    for number in 0..GAMES {
        let mut cards = [0, 1, 2, 3];
        GameId { seed: 3, number }.chance().shuffle(&mut cards);
        *counts.entry(cards).or_insert(0.0f64) += 1.0;
    }
    assert_eq!(counts.len(), ORDERS);

    let expected = GAMES as f64 / ORDERS as f64;
    let chi_squared: f64 = counts.values().map(|count| (count - expected).powi(2) / expected).sum();
    // The limit is the 99.9th percentile of chi-squared with 23 degrees of freedom.
    assert!(chi_squared < 49.73, "{chi_squared}");
}
