//! Tests of beliefs and their scores. The expected values are the formulas, worked out in place.

use turncoat_core::{Belief, Score, Seat, Seats};

use crate::parity::Card;

#[test]
fn scores_follow_their_formulas() {
    let mut belief = Belief::default();
    belief.weigh(Seat(1), |card| if card == Card::Spy { 3.0 } else { 1.0 });
    let mut score = Score::default();
    score.add(&belief, &Belief::default(), Seats::only(Seat(1)), |_| Card::Spy);

    // The true side gets 0.75 where the blank belief gives 0.5, so both sides are off by 0.25.
    assert_eq!(score.accuracy(), Some((0.75 - 0.5) / (1.0 - 0.5)));
    assert_eq!(score.brier(), Some(2.0 * 0.25 * 0.25));
}

#[test]
fn nonsense_weights_still_give_a_distribution() {
    for weight in [0.0, -1.0, f32::NAN, f32::INFINITY, f32::MIN_POSITIVE / 8.0] {
        let mut belief = Belief::default();
        belief.weigh(Seat(0), |_: Card| weight);
        assert_eq!(belief.chance(Seat(0), Card::Spy), 0.5);
    }
}
