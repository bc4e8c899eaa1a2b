//! Links depend on these outputs. They were computed in Python from the generators' definitions.

use turncoat_core::{GameId, Seat, Stream};

fn four(mut stream: Stream) -> [usize; 4] {
    [(); 4].map(|()| stream.below(1000))
}

#[test]
fn lanes_are_pinned() {
    let id = GameId { seed: 1, number: 0 };
    assert_eq!(four(id.chance()), [207, 952, 606, 800]);
    assert_eq!(four(id.seating()), [864, 587, 953, 867]);
    assert_eq!(four(id.agent(Seat(2))), [131, 976, 944, 933]);
    assert_eq!(four(GameId { seed: u64::MAX, number: 7 }.estimator(Seat(0))), [888, 456, 653, 543]);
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
    let mut counts = std::collections::BTreeMap::new();
    for number in 0..48_000 {
        let mut cards = [0, 1, 2, 3];
        GameId { seed: 3, number }.chance().shuffle(&mut cards);
        *counts.entry(cards).or_insert(0.0f64) += 1.0;
    }
    let chi_squared: f64 = counts.values().map(|count| (count - 2000.0).powi(2) / 2000.0).sum();
    assert_eq!(counts.len(), 24);
    assert!(chi_squared < 49.73, "{chi_squared} is past the 99.9th percentile for 23 degrees");
}
