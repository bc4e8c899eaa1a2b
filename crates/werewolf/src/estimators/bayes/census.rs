//! The exact posterior: every placement of the wolves, and within each of the three single roles.
//!
//! The wolves are placed one by one. For each pack, the sum over where the seer, the medium and the
//! possessed sit has a closed form in three rows of odds, so the work is a few passes over flat arrays.

use turncoat_core::{Seat, Seats};

use super::Class;
use super::evidence::{Evidence, Facts, Lanes, Rows};

const WOLF: usize = Class::WOLF;

/// The most packs that are listed. The largest standard village has 680.
const MOST_PACKS: usize = 1100;

/// Whether the census can be taken, and soon enough.
pub(super) fn fits(facts: &Facts) -> bool {
    let (seats, wolves) =
        ((facts.open - facts.wolves - facts.humans).len(), facts.cards[WOLF] - facts.wolves.len());
    let packs =
        (0..wolves).fold(1, |ways, placed| ways * seats.saturating_sub(placed) / (placed + 1));
    packs <= MOST_PACKS && facts.cards[..WOLF].iter().all(|&count| count <= 1)
}

/// The weight of all the assignments, and of those that give each seat each class.
pub(super) fn take(evidence: &Evidence, facts: &Facts) -> (f64, Rows) {
    let mut odds = evidence.odds(facts);
    (0..WOLF)
        .filter(|&class| facts.cards[class] == 0)
        .for_each(|class| odds[class] = [0.0; Seat::MAX]);
    facts.wolves.for_each(|wolf| odds = product(&odds, &evidence.ties[wolf.index()]));
    let absent = std::array::from_fn(|class| f64::from(facts.cards[class] == 0));
    let mut census =
        Census { evidence, facts, absent, total: 0.0, found: [[0.0; Seat::MAX]; Class::ODD] };
    census.place(facts.wolves, facts.open - facts.wolves - facts.humans, 1.0, &odds);
    (census.total, census.found)
}

struct Census<'a> {
    evidence: &'a Evidence,
    facts: &'a Facts,
    /// 1 for a single role that no open seat has: it then sits at a place of its own, off the table.
    absent: [f64; WOLF],
    total: f64,
    found: Rows,
}

#[inline(always)]
fn times(a: &Lanes, b: &Lanes) -> Lanes {
    let mut product = *a;
    product.iter_mut().zip(b).for_each(|(a, b)| *a *= b);
    product
}

#[inline(always)]
fn product(a: &Rows, b: &Rows) -> Rows {
    [times(&a[0], &b[0]), times(&a[1], &b[1]), times(&a[2], &b[2]), times(&a[3], &b[3])]
}

/// In pairs, as vector instructions add, and in the same order on every machine.
#[inline(always)]
fn sum(lanes: &Lanes) -> f64 {
    let [even, odd] = lanes
        .as_chunks::<2>()
        .0
        .iter()
        .fold([0.0; 2], |sum, pair| [sum[0] + pair[0], sum[1] + pair[1]]);
    even + odd
}

impl Census<'_> {
    /// Completes the pack from `rest`, in every way.
    fn place(&mut self, pack: Seats, mut rest: Seats, weight: f64, odds: &Rows) {
        if pack.len() == self.facts.cards[WOLF] {
            return self.count(pack, weight, odds);
        }
        while let Some(wolf) = rest.next() {
            let next = product(odds, &self.evidence.ties[wolf.index()]);
            self.place(pack.with(wolf), rest, weight * odds[WOLF][wolf.index()], &next);
        }
    }

    /// Adds up the single roles' seatings, by inclusion and exclusion of those where two share a seat.
    #[inline]
    fn count(&mut self, pack: Seats, weight: f64, odds: &Rows) {
        if self.facts.endings(pack) > 0 {
            return;
        }
        let [a, b, c, _] = odds;
        let [all_a, all_b, all_c] =
            [sum(a) + self.absent[0], sum(b) + self.absent[1], sum(c) + self.absent[2]];
        let (bc, ac, ab) = (times(b, c), times(a, c), times(a, b));
        let (all_bc, all_ac, all_ab) = (sum(&bc), sum(&ac), sum(&ab));
        let [to_a, to_b, to_c, to_wolf] = &mut self.found;
        for at in 0..Seat::MAX {
            let (rest_a, rest_b, rest_c) = (all_a - a[at], all_b - b[at], all_c - c[at]);
            to_a[at] += weight * a[at] * (rest_b * rest_c - (all_bc - bc[at]));
            to_b[at] += weight * b[at] * (rest_a * rest_c - (all_ac - ac[at]));
            to_c[at] += weight * c[at] * (rest_a * rest_b - (all_ab - ab[at]));
        }
        let seatings = all_a * (all_b * all_c - all_bc) - all_b * all_ac - all_c * all_ab
            + 2.0 * sum(&times(a, &bc));
        let weight = weight * seatings.max(0.0);
        self.total += weight;
        pack.for_each(|wolf| to_wolf[wolf.index()] += weight);
    }
}
