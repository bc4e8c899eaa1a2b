//! The posterior by sampling, for villages that the census can't take: a Metropolis walk that swaps
//! two seats' roles at each step.

use turncoat_core::{Seat, Seats, Stream};

use super::Class;
use super::evidence::{Evidence, Facts, Rows};

pub(super) const STEPS: usize = 4000;

/// How many steps were counted, and how many of them gave each seat each class.
pub(super) fn take(
    evidence: &Evidence,
    facts: &Facts,
    steps: usize,
    stream: &mut Stream,
) -> (f64, Rows) {
    let odds = evidence.odds(facts);
    let mut seats: Vec<Seat> = (facts.open - facts.wolves).collect();
    stream.shuffle(&mut seats);
    // The first seats of the list have these classes, and the rest are villagers.
    let unplaced = |class: usize| {
        facts.cards[class] - if class == Class::WOLF { facts.wolves.len() } else { 0 }
    };
    let classes: Vec<usize> =
        (0..Class::ODD).flat_map(|class| std::iter::repeat_n(class, unplaced(class))).collect();

    // How many facts a seating breaks, and its weight.
    let judge = |seats: &[Seat]| {
        let seated = || classes.iter().copied().zip(seats.iter().copied());
        let placed: Seats =
            seated().filter(|&(class, _)| class == Class::WOLF).map(|(_, seat)| seat).collect();
        let (pack, mut weight) = (placed | facts.wolves, 1.0);
        for (class, seat) in seated() {
            // A pair of placed wolves is weighed once.
            let tied = pack
                .filter(|&wolf| !placed.contains(seat) || !placed.contains(wolf) || wolf < seat);
            weight *= tied.fold(odds[class][seat.index()], |odds, wolf| {
                odds * evidence.ties[wolf.index()][class][seat.index()]
            });
        }
        ((pack & facts.humans).len() + facts.endings(pack), weight)
    };

    let (mut held, mut total, mut found) = (judge(&seats), 0.0, [[0.0; Seat::MAX]; Class::ODD]);
    for step in 0..steps {
        let (a, b) = (stream.below(classes.len()), stream.below(seats.len()));
        if a < seats.len() {
            seats.swap(a, b);
            let next = judge(&seats);
            if next.0 < held.0
                || next.0 == held.0 && (held.0 > 0 || stream.fraction() * held.1 < next.1)
            {
                held = next;
            } else {
                seats.swap(a, b);
            }
        }
        if held.0 == 0 && step >= steps / 8 {
            total += 1.0;
            classes.iter().zip(&seats).for_each(|(&class, seat)| found[class][seat.index()] += 1.0);
        }
    }
    facts.wolves.for_each(|wolf| found[Class::WOLF][wolf.index()] = total);
    (total, found)
}
