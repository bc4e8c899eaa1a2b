//! The exact posterior, for villages with at most one seer, one medium and one possessed.
//!
//! Every possible pack is listed, by placing the wolves one at a time. For a given pack, the sum
//! over where the three special humans sit has a closed form in their three rows of odds. So the
//! work for each pack is a few passes over flat arrays, which compile to vector instructions.

use turncoat_core::{Seat, Seats};

use super::class::{Class, ClassRows, SeatRow};
use super::evidence::{Evidence, Facts, Posterior};

/// The most packs that are listed. The largest standard village has 680.
const MAX_PACKS: usize = 1100;

/// Whether [`posterior`] applies to these facts, and is quick enough.
pub(super) fn is_feasible(facts: &Facts) -> bool {
    let candidates = (facts.hidden - facts.wolves - facts.humans).len();
    let unknown_wolves = facts.count(Class::Werewolf) - facts.wolves.len();
    binomial(candidates, unknown_wolves) <= MAX_PACKS
        && Class::SPECIAL_HUMANS.iter().all(|&class| facts.count(class) <= 1)
}

/// The number of ways to choose `k` of `n` things.
fn binomial(n: usize, k: usize) -> usize {
    (0..k).fold(1, |ways, chosen| ways * n.saturating_sub(chosen) / (chosen + 1))
}

/// Weighs every assignment of classes that fits the facts.
pub(super) fn posterior(evidence: &Evidence, facts: &Facts) -> Posterior {
    let mut odds = evidence.odds(facts);
    let mut absent = [0.0; Class::SPECIAL_HUMANS.len()];
    for class in Class::SPECIAL_HUMANS {
        if facts.count(class) == 0 {
            odds[class.index()] = [0.0; Seat::MAX];
            absent[class.index()] = 1.0;
        }
    }
    for wolf in facts.wolves {
        odds = multiply_all(&odds, &evidence.wolf_factors[wolf.index()]);
    }
    let mut enumeration = Enumeration { evidence, facts, absent, posterior: Posterior::default() };
    let candidates = facts.hidden - facts.wolves - facts.humans;
    enumeration.place_wolves(facts.wolves, candidates, 1.0, &odds);
    enumeration.posterior
}

/// A listing of the packs that is under way.
struct Enumeration<'a> {
    /// What the players' behaviour suggests.
    evidence: &'a Evidence,
    /// What is certain.
    facts: &'a Facts,
    /// For each special human class, 1 if no hidden seat has it, and otherwise 0. An absent class
    /// is treated as sitting in an extra seat of its own, so that one formula covers every case.
    absent: [f64; Class::SPECIAL_HUMANS.len()],
    /// The weights of the packs that have been listed so far.
    posterior: Posterior,
}

impl Enumeration<'_> {
    /// Completes `pack` from `candidates` in every possible way.
    ///
    /// `weight` is that of the wolves placed so far, and `odds` are those given these wolves.
    fn place_wolves(&mut self, pack: Seats, mut candidates: Seats, weight: f64, odds: &ClassRows) {
        if pack.len() == self.facts.count(Class::Werewolf) {
            self.add_pack(pack, weight, odds);
            return;
        }
        // Each wolf is followed only by later seats, so that each pack is listed once.
        while let Some(wolf) = candidates.next() {
            let next_odds = multiply_all(odds, &self.evidence.wolf_factors[wolf.index()]);
            let next_weight = weight * odds[Class::Werewolf.index()][wolf.index()];
            self.place_wolves(pack.with(wolf), candidates, next_weight, &next_odds);
        }
    }

    /// Adds every assignment in which `pack` are the wolves.
    ///
    /// Let a, b and c be the rows of odds of the seer, the medium and the possessed. The sum of
    /// aᵢ·bⱼ·cₖ over distinct seats i, j and k follows by inclusion and exclusion:
    ///
    /// Σa·Σb·Σc − Σa·Σbc − Σb·Σac − Σc·Σab + 2·Σabc
    #[inline]
    fn add_pack(&mut self, pack: Seats, weight: f64, odds: &ClassRows) {
        if self.facts.dawns_contradicted_by(pack) > 0 {
            return;
        }
        let [a, b, c, _wolf_odds] = odds;
        let sum_a = sum(a) + self.absent[Class::Seer.index()];
        let sum_b = sum(b) + self.absent[Class::Medium.index()];
        let sum_c = sum(c) + self.absent[Class::Possessed.index()];
        let bc = multiply(b, c);
        let ac = multiply(a, c);
        let ab = multiply(a, b);
        let sum_bc = sum(&bc);
        let sum_ac = sum(&ac);
        let sum_ab = sum(&ab);

        // With one class in seat i, the other two are in any two distinct seats besides i.
        let [seer_weights, medium_weights, possessed_weights, wolf_weights] =
            &mut self.posterior.weights;
        for i in 0..Seat::MAX {
            let other_a = sum_a - a[i];
            let other_b = sum_b - b[i];
            let other_c = sum_c - c[i];
            seer_weights[i] += weight * a[i] * (other_b * other_c - (sum_bc - bc[i]));
            medium_weights[i] += weight * b[i] * (other_a * other_c - (sum_ac - ac[i]));
            possessed_weights[i] += weight * c[i] * (other_a * other_b - (sum_ab - ab[i]));
        }

        let all_placements = sum_a * (sum_b * sum_c - sum_bc) - sum_b * sum_ac - sum_c * sum_ab
            + 2.0 * sum(&multiply(a, &bc));
        // Rounding can leave a sum that should be zero just below it.
        let pack_weight = weight * all_placements.max(0.0);
        self.posterior.total += pack_weight;
        for wolf in pack {
            wolf_weights[wolf.index()] += pack_weight;
        }
    }
}

/// Multiplies two rows, seat by seat.
#[inline(always)]
fn multiply(left: &SeatRow, right: &SeatRow) -> SeatRow {
    let mut product = *left;
    for (value, factor) in product.iter_mut().zip(right) {
        *value *= factor;
    }
    product
}

/// Multiplies the rows of every class, seat by seat.
#[inline(always)]
fn multiply_all(left: &ClassRows, right: &ClassRows) -> ClassRows {
    [
        multiply(&left[0], &right[0]),
        multiply(&left[1], &right[1]),
        multiply(&left[2], &right[2]),
        multiply(&left[3], &right[3]),
    ]
}

/// Adds up a row. The even and the odd seats are added apart, as a 128-bit vector instruction adds
/// them, so that the sum is quick and has the same digits on every machine.
#[inline(always)]
fn sum(row: &SeatRow) -> f64 {
    let (pairs, _) = row.as_chunks::<2>();
    let [even, odd] =
        pairs.iter().fold([0.0; 2], |sums, pair| [sums[0] + pair[0], sums[1] + pair[1]]);
    even + odd
}
