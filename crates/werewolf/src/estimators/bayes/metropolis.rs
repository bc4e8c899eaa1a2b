//! The posterior by sampling, for villages where the exact one is not feasible.
//!
//! It uses the Metropolis algorithm, with steps that each swap the classes of two seats.

use turncoat_core::{Seat, Seats, Stream};

use super::class::{Class, ClassRows};
use super::evidence::{Evidence, Facts, Posterior};

/// The number of steps for one estimate.
pub(super) const STEPS: usize = 4000;

/// Samples assignments for this many `steps`. Each sample that fits the facts has a weight of 1.
pub(super) fn posterior(
    evidence: &Evidence,
    facts: &Facts,
    steps: usize,
    stream: &mut Stream,
) -> Posterior {
    let model = Model::new(evidence, facts);
    let mut seats: Vec<Seat> = (facts.hidden - facts.wolves).collect();
    stream.shuffle(&mut seats);

    let burn_in = steps / 8;
    let mut current = model.fit(&seats);
    let mut posterior = Posterior::default();
    for step in 0..steps {
        let first = stream.below(model.classes.len());
        let second = stream.below(seats.len());
        if first < seats.len() {
            seats.swap(first, second);
            let proposed = model.fit(&seats);
            if accepts(current, proposed, stream) {
                current = proposed;
            } else {
                seats.swap(first, second);
            }
        }
        if current.broken_facts == 0 && step >= burn_in {
            posterior.total += 1.0;
            for (class, seat) in model.placements(&seats) {
                posterior.weights[class.index()][seat.index()] += 1.0;
            }
        }
    }
    for wolf in facts.wolves {
        posterior.weights[Class::Werewolf.index()][wolf.index()] = posterior.total;
    }
    posterior
}

/// How well one assignment agrees with what has been seen.
#[derive(Clone, Copy)]
struct Fit {
    /// The number of certain facts that the assignment contradicts.
    broken_facts: usize,
    /// The likelihood of the evidence under the assignment, up to a constant.
    weight: f64,
}

/// Whether to move to the `proposed` assignment.
///
/// The chain starts from a random assignment, and first looks for one that breaks no fact. Only
/// from then on does it follow the weights.
fn accepts(current: Fit, proposed: Fit, stream: &mut Stream) -> bool {
    if proposed.broken_facts != current.broken_facts {
        return proposed.broken_facts < current.broken_facts;
    }
    current.broken_facts > 0 || stream.fraction() * current.weight < proposed.weight
}

/// Weighs assignments. An assignment is a list of seats, of which the first have the special
/// `classes`, in order, and the rest are villagers.
struct Model<'a> {
    /// What the players' behaviour suggests.
    evidence: &'a Evidence,
    /// What is certain.
    facts: &'a Facts,
    /// The odds of each seat and class, before any wolf is placed.
    odds: ClassRows,
    /// One entry for each special player who is still to be placed.
    classes: Vec<Class>,
}

impl<'a> Model<'a> {
    fn new(evidence: &'a Evidence, facts: &'a Facts) -> Self {
        let mut classes = Vec::new();
        for class in Class::SPECIAL {
            let known = if class == Class::Werewolf { facts.wolves.len() } else { 0 };
            classes.extend(std::iter::repeat_n(class, facts.count(class) - known));
        }
        Self { evidence, facts, odds: evidence.odds(facts), classes }
    }

    /// Each special class that the assignment `seats` places, with its seat.
    fn placements(&self, seats: &[Seat]) -> impl Iterator<Item = (Class, Seat)> {
        self.classes.iter().copied().zip(seats.iter().copied())
    }

    fn fit(&self, seats: &[Seat]) -> Fit {
        let placed_wolves: Seats = self
            .placements(seats)
            .filter(|&(class, _)| class == Class::Werewolf)
            .map(|(_, seat)| seat)
            .collect();
        let pack = placed_wolves | self.facts.wolves;

        let mut weight = 1.0;
        for (class, seat) in self.placements(seats) {
            let mut odds = self.odds[class.index()][seat.index()];
            for wolf in pack {
                // The factor between two placed wolves is applied once, at the later of them.
                let both_are_placed = placed_wolves.contains(seat) && placed_wolves.contains(wolf);
                if !both_are_placed || wolf < seat {
                    odds *= self.evidence.wolf_factors[wolf.index()][class.index()][seat.index()];
                }
            }
            weight *= odds;
        }
        let broken_facts =
            (pack & self.facts.humans).len() + self.facts.dawns_contradicted_by(pack);
        Fit { broken_facts, weight }
    }
}
