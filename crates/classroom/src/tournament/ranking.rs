//! Ranks the entrants, and works out which gaps between them are more than luck.

use std::cmp::Reverse;

use turncoat_core::stats::{t_interval, t_test};

use super::score::Score;

/// The fewest rounds that can tell entrants apart. Fewer say too little of how much results vary.
pub const FEWEST_ROUNDS: u32 = 10;
/// The most chance of any false claim in a whole ranking.
const SIGNIFICANCE_LEVEL: f64 = 0.05;

/// One entrant's line in a ranking. Places count from 1.
pub struct RankedEntrant<'a> {
    /// The entrant's results.
    pub score: &'a Score,
    /// The entrant's place by wins. Entrants with equal wins share a place.
    pub place: usize,
    /// The best place that the entrant could truly have.
    pub best_place: usize,
    /// The worst place that the entrant could truly have.
    pub worst_place: usize,
}

/// The order of the entrants that have played.
///
/// Two entrants are told apart by a paired t-test, with Bonferroni's correction for testing every
/// pair. The tests are slow, so an entrant's are made only when its line is asked for.
pub struct Ranking<'a> {
    /// Every entrant's results.
    scores: &'a [Score],
    /// The indices of the ranked entrants, with the most wins first.
    order: Vec<usize>,
    /// The number of 95% margins that a lead must exceed, or `None` if the rounds are too few to
    /// tell.
    margins_needed: Option<f64>,
}

impl<'a> Ranking<'a> {
    /// Ranks the entrants that have played in these `rounds`. Nobody is ranked unless at least two
    /// have.
    pub fn new(scores: &'a [Score], rounds: u32) -> Self {
        let mut order: Vec<usize> =
            (0..scores.len()).filter(|&index| scores[index].has_played()).collect();
        if order.len() < 2 {
            return Self { scores, order: Vec::new(), margins_needed: None };
        }
        order.sort_by_cached_key(|&index| Reverse(scores[index].wins()));

        let pairs = order.len() * (order.len() - 1) / 2;
        let level = SIGNIFICANCE_LEVEL / pairs as f64;
        let margins_needed = (rounds >= FEWEST_ROUNDS).then(|| margins_needed(rounds, level));
        Self { scores, order, margins_needed }
    }

    /// The number of ranked entrants.
    pub fn count(&self) -> usize {
        self.order.len()
    }

    /// The line of the entrant with the most wins, if anyone is ranked.
    pub fn leader(&self) -> Option<RankedEntrant<'a>> {
        self.order.first().map(|&index| self.entrant(index))
    }

    /// The line of every ranked entrant, with the most wins first.
    pub fn entrants(&self) -> Vec<RankedEntrant<'a>> {
        self.order.iter().map(|&index| self.entrant(index)).collect()
    }

    /// The line of the entrant at `index`.
    fn entrant(&self, index: usize) -> RankedEntrant<'a> {
        let score = &self.scores[index];
        let mut entrant =
            RankedEntrant { score, place: 1, best_place: 1, worst_place: self.count() };
        for &other in &self.order {
            let other_wins = self.scores[other].wins();
            if other_wins > score.wins() {
                entrant.place += 1;
                if self.are_clearly_apart(index, other) {
                    entrant.best_place += 1;
                }
            } else if other_wins < score.wins() && self.are_clearly_apart(index, other) {
                entrant.worst_place -= 1;
            }
        }
        entrant
    }

    /// Whether the gap between the entrants at these two indices is more than luck would give.
    fn are_clearly_apart(&self, first: usize, second: usize) -> bool {
        let Some(margins_needed) = self.margins_needed else {
            return false;
        };
        let later = first.max(second);
        let earlier = first.min(second);
        let lead = self.scores[later].leads[earlier].estimate();
        lead.is_some_and(|lead| lead.value.abs() > margins_needed * lead.margin())
    }
}

/// How many times its 95% margin a mean over so many `rounds` must be, for Student's test to give a
/// p-value below `level`.
///
/// That ratio is the same for every sample of this size, so a simple sample is shifted until it
/// just passes. `Estimate::p_value_across` would not give the same ranking: past 1,000 units it
/// uses the normal curve, which asks too little at the small levels that many pairs need.
fn margins_needed(rounds: u32, level: f64) -> f64 {
    const BISECTIONS: usize = 32;
    let sample_with_mean = |mean: f64| {
        let mut sample = vec![mean + 1.0, mean - 1.0];
        sample.resize(rounds as usize, mean);
        sample
    };
    let mut failing_mean = 0.0;
    let mut passing_mean = 10.0;
    for _ in 0..BISECTIONS {
        let middle = (failing_mean + passing_mean) / 2.0;
        if t_test(&sample_with_mean(middle)).is_some_and(|p_value| p_value < level) {
            passing_mean = middle;
        } else {
            failing_mean = middle;
        }
    }
    let estimate = t_interval(&sample_with_mean(passing_mean));
    estimate.map_or(f64::INFINITY, |mean| mean.value / mean.margin())
}
