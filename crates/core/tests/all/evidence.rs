//! Tests of the likelihoods. The expected values are (count + 2 × prior) ÷ (total + 2).

use turncoat_core::evidence::{Clue, Likelihoods, Shape};
use turncoat_core::{Seat, Seats};

#[test]
fn likelihoods_are_the_counts_smoothed_towards_the_prior() {
    let shape = Shape { roles: 2, contexts: 1, acts: 2, kinds: 1, targets: 2 };
    let seen_role = 1;
    let unseen_role = 0;
    let by = Seat(4);
    let context = 0;
    let act = 1;
    let kind = 0;
    let class_of = |seat: Seat| if seat == Seat(0) { 1 } else { 0 };

    let mut likelihoods = Likelihoods::new(shape);
    for _ in 0..8 {
        likelihoods.learn(Clue::Act { by, context, act }, seen_role, class_of);
        let aim = Clue::Aim { by, kind, at: Seat(0), among: Seats::all(4) };
        likelihoods.learn(aim, seen_role, class_of);
    }

    assert_eq!(likelihoods.act(context, act, unseen_role, Some(0.5)), 0.5);
    assert_eq!(likelihoods.act(context, act, seen_role, Some(0.5)), 0.9);
    // In eight tries, chance would choose Seat(0) twice, and the other class six times.
    assert_eq!(likelihoods.aim(kind, seen_role, class_of(Seat(0)), None), 10.0 / 4.0);
    assert_eq!(likelihoods.aim(kind, seen_role, class_of(Seat(1)), None), 2.0 / 8.0);
}
