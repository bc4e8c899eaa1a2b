//! The census and the walk against brute force: every deal, weighed clue by clue.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use turncoat_core::{Seat, Seats, Stream};

use super::evidence::{Evidence, Facts, Rows};
use super::{Class, census, walk};

const WOLF: usize = Class::WOLF;

/// Made-up clues, each with its likelihoods, and facts that some deal fits.
struct Case {
    acts: Vec<(Seat, [f64; 5])>,
    aims: Vec<(Seat, Seat, [[f64; 2]; 5])>,
    facts: Facts,
}

impl Case {
    fn new(seats: usize, cards: [usize; 4], stream: &mut Stream) -> Self {
        let all = Seats::all(seats);
        let open = all.without(Seat(0));
        let pack = stream.sample(open, cards[WOLF]);
        let [known, killed] = [pack, open - pack].map(|among| {
            let count = stream.below(2);
            stream.sample(among, count)
        });
        let dawns = [all, all - killed, all - killed - stream.sample(open - killed, 1)];
        let mut facts = Facts { open, wolves: known, humans: killed, cards, dawns: dawns.to_vec() };
        while facts.endings(pack) > 0 {
            facts.dawns.pop();
        }

        let mut pair = || {
            let by = stream.pick(open).unwrap();
            (by, stream.pick(all.without(by)).unwrap())
        };
        let pairs: Vec<_> = (0..12).map(|_| pair()).collect();
        let mut chance = || 0.2 + stream.fraction();
        let acts = pairs.iter().map(|&(by, _)| (by, [(); 5].map(|()| chance()))).collect();
        // The villagers' own aim is left out by design.
        let aims = pairs
            .iter()
            .map(|&(by, at)| {
                (
                    by,
                    at,
                    [0, 1, 2, 3, 4]
                        .map(|class| if class == 4 { [0.7; 2] } else { [chance(), chance()] }),
                )
            })
            .collect();
        Self { acts, aims, facts }
    }

    fn evidence(&self) -> Evidence {
        let mut evidence = Evidence::default();
        self.acts.iter().for_each(|&(by, chances)| evidence.act(by, |class| chances[class]));
        self.aims.iter().for_each(|&(by, at, chances)| {
            evidence.aim(by, at, |class, wolf| chances[class][usize::from(wolf)])
        });
        evidence
    }

    fn brute_force(&self) -> (f64, Rows) {
        let (facts, mut total, mut found) = (&self.facts, 0.0, Rows::default());
        for code in 0..5usize.pow(facts.open.len() as u32) {
            let class = |seat: Seat| {
                if seat.0 == 0 { 4 } else { code / 5usize.pow(u32::from(seat.0) - 1) % 5 }
            };
            let holders = |wanted| facts.open.such_that(|seat| class(seat) == wanted);
            let pack = holders(WOLF);
            let goes_on = |alive: &Seats| {
                (1..alive.len() - (pack & *alive).len()).contains(&(pack & *alive).len())
            };
            if [0, 1, 2, 3].map(|class| holders(class).len()) == facts.cards
                && (facts.wolves - pack).is_empty()
                && (facts.humans & pack).is_empty()
                && facts.dawns.iter().all(goes_on)
            {
                let acts = self.acts.iter().map(|&(by, chances)| chances[class(by)]);
                let aims = self
                    .aims
                    .iter()
                    .map(|&(by, at, chances)| chances[class(by)][usize::from(pack.contains(at))]);
                let weight: f64 = acts.chain(aims).product();
                total += weight;
                facts
                    .open
                    .filter(|&seat| class(seat) < 4)
                    .for_each(|seat| found[class(seat)][seat.index()] += weight);
            }
        }
        (total, found)
    }
}

fn widest_gap((our_total, ours): (f64, Rows), (total, found): (f64, Rows)) -> f64 {
    assert!(our_total > 0.0 && total > 0.0);
    ours.as_flattened()
        .iter()
        .zip(found.as_flattened())
        .map(|(a, b)| (a / our_total - b / total).abs())
        .fold(0.0, f64::max)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_census_is_exact(key: u64, seats in 6..9usize, singles: [bool; 3], wolves in 1..3usize) {
        let [seer, medium, possessed] = singles.map(usize::from);
        let case = Case::new(seats, [seer, medium, possessed, wolves], &mut Stream::new(key));
        prop_assert!(census::fits(&case.facts));
        prop_assert!(widest_gap(census::take(&case.evidence(), &case.facts), case.brute_force()) < 1e-9);
    }
}

/// If a step in 30 is as good as a fresh draw, 350,000 have a standard error under 0.005.
#[test]
fn the_walk_finds_the_same_answer_where_the_census_cannot_go() {
    for mut stream in (0..6).map(Stream::new) {
        let case = Case::new(8, [2, 0, 2, 2], &mut stream);
        assert!(!census::fits(&case.facts));
        let gap = widest_gap(
            walk::take(&case.evidence(), &case.facts, 400_000, &mut stream),
            case.brute_force(),
        );
        assert!(gap < 0.02, "{gap}");
    }
}

#[test]
fn every_standard_village_is_counted_exactly() {
    for players in 3..=18 {
        let cards = Class::ROLES.map(|role| crate::Cast::standard(players).count(role));
        assert!(census::fits(&Facts {
            open: Seats::all(usize::from(players) - 1),
            cards,
            ..Facts::default()
        }));
    }
}
