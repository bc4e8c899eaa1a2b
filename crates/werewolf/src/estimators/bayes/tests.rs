//! Compares the exact and the sampled posterior with brute force, which lists every assignment of
//! classes and multiplies the likelihoods of all the clues.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use turncoat_core::{Seat, Seats, Stream};

use super::class::Class;
use super::evidence::{Evidence, Facts, Posterior};
use super::{exact, metropolis};
use crate::{RoleCounts, Species};

/// The number of acts, and of choices of target, in a random case.
const CLUES: usize = 12;

/// A made-up act.
struct Act {
    actor: Seat,
    /// The likelihood of the act for each class of the actor.
    likelihoods: [f64; Class::ALL.len()],
}

/// A made-up choice of target.
struct TargetChoice {
    actor: Seat,
    target: Seat,
    /// The likelihood of the choice for each class of the actor and each species of the target.
    likelihoods: [[f64; 2]; Class::ALL.len()],
}

/// Made-up clues, and facts that at least one assignment fits. The estimator is in the first seat.
struct Case {
    acts: Vec<Act>,
    choices: Vec<TargetChoice>,
    facts: Facts,
}

impl Case {
    /// Makes a case with this many `seats`, and these `counts` of the special classes.
    fn random(seats: usize, counts: [usize; 4], stream: &mut Stream) -> Self {
        let everyone = Seats::all(seats);
        let facts = random_facts(everyone, counts, stream);
        let mut acts = Vec::new();
        let mut choices = Vec::new();
        for _ in 0..CLUES {
            let actor = stream.pick(facts.hidden).unwrap();
            let target = stream.pick(everyone.without(actor)).unwrap();
            let mut likelihood = || 0.2 + stream.fraction();
            acts.push(Act { actor, likelihoods: Class::ALL.map(|_| likelihood()) });
            // The estimator ignores what a villager's choice says of its target, so here that
            // choice says nothing.
            let likelihoods = Class::ALL.map(|class| match class {
                Class::Villager => [0.7, 0.7],
                _ => [likelihood(), likelihood()],
            });
            choices.push(TargetChoice { actor, target, likelihoods });
        }
        Self { acts, choices, facts }
    }

    fn evidence(&self) -> Evidence {
        let mut evidence = Evidence::default();
        for act in &self.acts {
            evidence.add_act(act.actor, |class| act.likelihoods[class.index()]);
        }
        for choice in &self.choices {
            evidence.add_choice(choice.actor, choice.target, |class, species| {
                choice.likelihoods[class.index()][species as usize]
            });
        }
        evidence
    }

    fn brute_force(&self) -> Posterior {
        let mut posterior = Posterior::default();
        for number in 0..Class::ALL.len().pow(self.facts.hidden.len() as u32) {
            let classes = self.assignment(number);
            if !self.fits_facts(&classes) {
                continue;
            }
            let weight = self.likelihood(&classes);
            posterior.total += weight;
            for seat in self.facts.hidden {
                let class = classes[seat.index()];
                if class != Class::Villager {
                    posterior.weights[class.index()][seat.index()] += weight;
                }
            }
        }
        posterior
    }

    /// The assignment in which the hidden seats' classes are the digits of `number` in base 5.
    fn assignment(&self, mut number: usize) -> [Class; Seat::MAX] {
        let mut classes = [Class::Villager; Seat::MAX];
        for seat in self.facts.hidden {
            classes[seat.index()] = Class::ALL[number % Class::ALL.len()];
            number /= Class::ALL.len();
        }
        classes
    }

    fn fits_facts(&self, classes: &[Class]) -> bool {
        let facts = &self.facts;
        let holders = |class| facts.hidden.such_that(|seat| classes[seat.index()] == class);
        let pack = holders(Class::Werewolf);
        let game_goes_on = |&alive: &Seats| {
            let wolves = (alive & pack).len();
            let humans = (alive - pack).len();
            0 < wolves && wolves < humans
        };
        Class::SPECIAL.iter().all(|&class| holders(class).len() == facts.count(class))
            && (facts.wolves - pack).is_empty()
            && (facts.humans & pack).is_empty()
            && facts.alive_at_dawns.iter().all(game_goes_on)
    }

    fn likelihood(&self, classes: &[Class]) -> f64 {
        let mut likelihood = 1.0;
        for act in &self.acts {
            likelihood *= act.likelihoods[classes[act.actor.index()].index()];
        }
        for choice in &self.choices {
            let species = match classes[choice.target.index()] {
                Class::Werewolf => Species::Werewolf,
                _ => Species::Human,
            };
            likelihood *=
                choice.likelihoods[classes[choice.actor.index()].index()][species as usize];
        }
        likelihood
    }
}

/// Draws a pack, and then facts that it fits: at most one known wolf, at most one killed human,
/// and up to three dawns.
fn random_facts(everyone: Seats, counts: [usize; 4], stream: &mut Stream) -> Facts {
    let hidden = everyone.without(Seat(0));
    let pack = stream.sample(hidden, counts[Class::Werewolf.index()]);
    let mut at_most_one_of = |seats: Seats| {
        let count = stream.below(2);
        stream.sample(seats, count)
    };
    let known_wolves = at_most_one_of(pack);
    let killed = at_most_one_of(hidden - pack);
    let executed = stream.sample(hidden - killed, 1);
    let alive_at_dawns = vec![everyone, everyone - killed, everyone - killed - executed];
    let mut facts = Facts { hidden, wolves: known_wolves, humans: killed, counts, alive_at_dawns };
    while facts.dawns_contradicted_by(pack) > 0 {
        facts.alive_at_dawns.pop();
    }
    facts
}

/// The largest difference between two posteriors in any seat's chance of any class.
fn largest_difference(left: &Posterior, right: &Posterior) -> f64 {
    assert!(left.total > 0.0 && right.total > 0.0);
    let left_chances = left.weights.as_flattened().iter().map(|weight| weight / left.total);
    let right_chances = right.weights.as_flattened().iter().map(|weight| weight / right.total);
    left_chances.zip(right_chances).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_exact_posterior_equals_brute_force(
        seed: u64,
        seats in 6..9usize,
        seers in 0..2usize,
        mediums in 0..2usize,
        possessed in 0..2usize,
        wolves in 1..3usize,
    ) {
        let counts = [seers, mediums, possessed, wolves];
        let case = Case::random(seats, counts, &mut Stream::new(seed));
        prop_assert!(exact::is_feasible(&case.facts));
        let posterior = exact::posterior(&case.evidence(), &case.facts);
        prop_assert!(largest_difference(&posterior, &case.brute_force()) < 1e-9);
    }
}

/// Of 400,000 steps, 350,000 are counted. If one step in 30 is as good as an independent sample,
/// the standard error is under 0.005, so the test allows four standard errors.
#[test]
fn sampling_agrees_with_brute_force_where_the_exact_method_does_not_apply() {
    for seed in 0..6 {
        let mut stream = Stream::new(seed);
        let case = Case::random(8, [2, 0, 2, 2], &mut stream);
        assert!(!exact::is_feasible(&case.facts));
        let sampled = metropolis::posterior(&case.evidence(), &case.facts, 400_000, &mut stream);
        let difference = largest_difference(&sampled, &case.brute_force());
        assert!(difference < 0.02, "{difference}");
    }
}

#[test]
fn every_standard_village_is_weighed_exactly() {
    for players in 3..=18 {
        let village = RoleCounts::standard(players);
        let facts = Facts {
            hidden: Seats::all(village.seats() - 1),
            counts: Class::SPECIAL_ROLES.map(|role| village.count(role)),
            ..Facts::default()
        };
        assert!(exact::is_feasible(&facts), "{players} players");
    }
}
