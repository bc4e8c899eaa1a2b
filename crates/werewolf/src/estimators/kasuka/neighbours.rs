//! K nearest neighbours on five counts of talk (the paper's 3.1).

use turncoat_core::Role as _;

use crate::{Role, Sentence, Statement};

/// How often a seat has said ESTIMATE, VOTE, AGREE, DISAGREE and REQUEST in one game.
pub(super) type Counts = [u16; 5];

/// A chance for each role.
pub(super) type Shares = [f64; 6];

const K: usize = 11;

/// A count stops here, so that the square of any distance fits in 32 bits.
pub(super) const MOST: u16 = 10_000;

/// Counts `sentence`, if it is on one of the five topics.
pub(super) fn count(counts: &mut Counts, sentence: Sentence) {
    let topic = match sentence {
        Sentence::State(Statement::Estimate(..)) => 0,
        Sentence::State(Statement::Vote(_)) => 1,
        Sentence::State(Statement::Agree(_)) => 2,
        Sentence::State(Statement::Disagree(_)) => 3,
        Sentence::Request(..) => 4,
        _ => return,
    };
    counts[topic] = (counts[topic] + 1).min(MOST);
}

/// What one player's past games say of some counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Neighbourhood {
    /// Each role's share of the neighbours.
    pub shares: Shares,
    /// The neighbours, the samples in all, and the square of the radius.
    pub found: usize,
    samples: usize,
    reach: u32,
}

impl Neighbourhood {
    /// The logarithm of k ÷ NV, less a constant. The tiny term lets a radius of zero win outright.
    pub fn log_density(&self) -> f64 {
        let radius = f64::from(self.reach).sqrt() + 1e-19;
        libm::log(self.found as f64 / self.samples as f64) - 5.0 * libm::log(radius)
    }
}

/// One player's counts in past games, each with the role that it turned out to have.
#[derive(Clone, Debug, Default)]
pub(super) struct Samples(pub Vec<(Counts, Role)>);

impl Samples {
    /// Every sample as near to `counts` as the Kth nearest is. None if there are no samples.
    pub fn around(&self, counts: Counts) -> Option<Neighbourhood> {
        let distance = |sample: &Counts| {
            sample.iter().zip(counts).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum::<u32>()
        };
        let mut nearest = [u32::MAX; K];
        for (sample, _) in &self.0 {
            let mut far = distance(sample);
            if far < nearest[K - 1] {
                nearest.iter_mut().for_each(|held| (*held, far) = (far.min(*held), far.max(*held)));
            }
        }
        let (reach, mut shares, mut found) =
            (nearest[self.0.len().min(K).checked_sub(1)?], Shares::default(), 0);
        for (_, role) in self.0.iter().filter(|(sample, _)| distance(sample) <= reach) {
            shares[role.index()] += 1.0;
            found += 1;
        }
        Some(Neighbourhood {
            shares: shares.map(|share| share / found as f64),
            found,
            samples: self.0.len(),
            reach,
        })
    }
}
