//! The finding of an experiment that repeats a paper's comparison of learners.

use turncoat_core::message;

use super::{Finder, Finding, Pair};
use crate::report::measured::{Outcome, Shortfall, Tested};
use crate::report::verdict::WIDEST_MARGIN;

impl Finder<'_> {
    /// Returns the pairs of learners in one series that the paper puts in order, with the one that
    /// it puts higher as ours.
    fn published_pairs(&self) -> Vec<Pair> {
        let learners_published_rate = |index: usize| {
            let row = &self.report.rows[index];
            if row.training.is_some() { Some(row.paper?.win_rate.value) } else { None }
        };
        let mut ordered = Vec::new();
        for pair in self.pairs_within_series() {
            let Some(ours) = learners_published_rate(pair.ours) else { continue };
            let Some(theirs) = learners_published_rate(pair.theirs) else { continue };
            if ours > theirs {
                ordered.push(pair);
            } else if ours < theirs {
                ordered.push(pair.swapped());
            }
        }
        ordered
    }

    /// Says whether the order in which a paper put its learners, from one training run each, holds
    /// over several runs.
    ///
    /// Each pair that the paper puts in order is one look. The pair holds if it is clearly in the
    /// paper's order, is reversed if it is clearly in the other, and is otherwise level.
    pub(super) fn papers_ranking(&self) -> Option<Finding> {
        let ordered = self.published_pairs();
        let rows = ordered.iter().flat_map(|pair| [pair.ours, pair.theirs]);
        let runs = rows.map(|row| self.report.rows[row].units.count()).min()?;
        let pairs = ordered.len();
        let tests: Vec<Tested> =
            ordered.iter().map(|&pair| self.win_rate_gap(pair).tested(pairs)).collect();
        let count = |outcome: Outcome| tests.iter().filter(|test| test.outcome == outcome).count();
        if count(Outcome::Untestable(Shortfall::OneRun)) > 0 {
            let message = message!(
                "finding-one-run",
                "One training run can't test the paper's ranking: the next may come out \
                 differently. Ask for more runs."
            );
            return Some(Finding::new(message, &[]));
        }
        let hold = count(Outcome::Higher);
        let reverse = count(Outcome::Lower);
        let level = pairs - hold - reverse;
        // Finding no gap counts against the paper only where a gap that matters would have shown.
        // That must be so for at least half of the pairs that show no gap.
        let is_precisely_level =
            |test: &&Tested| !test.is_clear() && test.difference.margin() <= WIDEST_MARGIN;
        let is_precise = 2 * tests.iter().filter(is_precisely_level).count() >= level;
        let message = if hold == pairs {
            message!(
                "finding-ranking-holds",
                "The paper's ranking survives {runs} seeds: all {pairs} of its pairs are clearly \
                 in its order.",
                runs,
                pairs
            )
        } else if reverse == 0 && !is_precise {
            message!(
                "finding-ranking-too-few",
                "Too few games to tell whether the paper's ranking holds: of its {pairs} pairs, \
                 {hold} clearly kept their order, and {level} could go either way. Ask for more \
                 games and more training runs.",
                pairs,
                hold,
                level
            )
        } else if hold + reverse == 0 {
            message!(
                "finding-ranking-noise",
                "The paper's ranking does not survive {runs} seeds: none of the {pairs} pairs that \
                 it puts in order differ here by more than chance.",
                runs,
                pairs
            )
        } else {
            message!(
                "finding-ranking-fails",
                "The paper's ranking does not survive {runs} seeds: of its {pairs} pairs, {hold} \
                 clearly kept their order, {reverse} clearly swapped, and {level} could be chance.",
                runs,
                pairs,
                hold,
                reverse,
                level,
            )
        };
        Some(Finding::new(message, &tests))
    }
}
