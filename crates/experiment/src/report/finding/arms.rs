//! Findings about named arms: against a baseline, each against the one before, or case by case.

use ordered_float::OrderedFloat;
use turncoat_core::{Message, message, text, tr};

use super::{Finder, Finding, Measure, Pair};
use crate::experiment::Layout;
use crate::report::measured::{Outcome, Tested};
use crate::words::{points, signed};

/// More gaps than this are not listed one by one.
const MOST_LISTED: usize = 6;
/// With fewer steps than this between the arms, their widest gap says enough.
const FEWEST_STEPS: usize = 4;

/// Gives the least and the greatest of the gaps that were tested, if there are any.
pub(super) fn range_of_gaps(tests: &[Tested]) -> Option<Message> {
    let mut sizes: Vec<f64> = tests.iter().map(|test| test.difference.value).collect();
    sizes.sort_by_cached_key(|&size| OrderedFloat(size));
    Some(message!(
        "gaps-run",
        "The gaps run from {least} to {most} points.",
        least = signed(*sizes.first()?),
        most = signed(*sizes.last()?)
    ))
}

impl Finder<'_> {
    /// Pairs each row of the last series with the row that the table compares it with. There must
    /// be several such pairs, and all of those other rows must be in one other series.
    fn last_series_pairs(&self) -> Option<Vec<Pair>> {
        let points = self.report.experiment.points();
        let compared = points.iter().filter(|point| !point.baseline);
        let series = compared.map(|point| point.series).max()?;
        let pairs: Vec<Pair> = (0..points.len())
            .filter(|&row| points[row].series == series)
            .map(|ours| Some(Pair { ours, theirs: self.report.rows[ours].comparison?.against }))
            .collect::<Option<_>>()?;
        let rival = points[pairs.first()?.theirs].series;
        let has_one_rival = pairs.iter().all(|pair| points[pair.theirs].series == rival);
        (pairs.len() > 1 && has_one_rival && rival != series).then_some(pairs)
    }

    /// Tests the gap in win rate of each of `pairs`, every one of which counts as a look.
    fn test_each(&self, pairs: &[Pair], claim_kinds: usize) -> Vec<Tested> {
        pairs
            .iter()
            .map(|&pair| self.win_rate_gap(pair).tested(pairs.len() * claim_kinds))
            .collect()
    }

    /// Lists the outcome for each pair's own row, as the end of a sentence.
    fn list_outcomes(&self, pairs: &[Pair], tests: &[Tested]) -> String {
        let describe = |(pair, test): (&Pair, &Tested)| {
            let label = self.label(pair.ours);
            let size = points(test.size().value);
            match test.outcome {
                Outcome::Higher => text!("{size} points better for “{label}”", size, label),
                Outcome::Lower => text!("{size} points worse for “{label}”", size, label),
                _ => text!("not clearly different for “{label}”", label),
            }
        };
        pairs.iter().zip(tests).map(describe).collect::<Vec<_>>().join(&text!("; "))
    }

    /// Compares each of a few arms with the same baseline.
    pub(super) fn against_baseline(&self) -> Option<Finding> {
        let pairs = self.last_series_pairs()?;
        let base = pairs[0].theirs;
        if pairs.len() > MOST_LISTED
            || self.series(pairs[0].ours) != tr(Layout::UNNAMED)
            || pairs.iter().any(|pair| pair.theirs != base)
        {
            return None;
        }
        let tests = self.test_each(&pairs, 1);
        let message = message!(
            "finding-against",
            "The {measure} is {rate} for “{base}”. Compared with that, it is {each}.",
            measure = self.name(Measure::WinRate),
            rate = self.win_rate(base),
            base = self.label(base),
            each = self.list_outcomes(&pairs, &tests)
        );
        Some(Finding::new(message, &tests))
    }

    /// Compares each of five to seven arms with the one before. If no step is clear, the widest gap
    /// is tried as a second kind of claim.
    pub(super) fn step_by_step(&self) -> Option<Finding> {
        let steps = self.report.rows.len() - 1;
        if !self.report.experiment.axes().is_empty()
            || !(FEWEST_STEPS..=MOST_LISTED).contains(&steps)
        {
            return None;
        }
        let pairs: Vec<Pair> = (0..steps).map(|theirs| Pair { ours: theirs + 1, theirs }).collect();
        let claim_kinds = 2;
        let tests = self.test_each(&pairs, claim_kinds);
        let message = message!(
            "finding-ladder",
            "The {measure} is {rate} for “{base}”. Then, each against the one before, it is {each}.",
            measure = self.name(Measure::WinRate),
            rate = self.win_rate(0),
            base = self.label(0),
            each = self.list_outcomes(&pairs, &tests)
        );
        // Small steps can add up to a clear gap.
        let widest = || self.widest(Measure::WinRate, &self.all_pairs(), claim_kinds);
        Some(Finding::new(message, &tests).or_claim(widest))
    }

    /// Counts the places on the x axis at which the last series is clearly better or worse than one
    /// other. If there are none, any further series are tried as a second kind of claim.
    pub(super) fn case_by_case(&self) -> Option<Finding> {
        let pairs = self.last_series_pairs()?;
        let has_other_series = self.report.experiment.layout().series.len() > 2;
        let claim_kinds = if has_other_series { 2 } else { 1 };
        let tests = self.test_each(&pairs, claim_kinds);
        let cases = |outcome: Outcome| tests.iter().filter(|test| test.outcome == outcome).count();
        let measure = self.name(Measure::WinRate);
        let ours = self.series(pairs[0].ours);
        let theirs = self.series(pairs[0].theirs);
        let all = pairs.len();
        let message = match (cases(Outcome::Higher), cases(Outcome::Lower)) {
            (0, 0) => message!(
                "finding-duel-level",
                "No clear difference in the {measure} between “{ours}” and “{theirs}”, in any of \
                 the {all} cases.",
                measure,
                ours,
                theirs,
                all
            ),
            (better, worse) => message!(
                "finding-duel",
                "The {measure} is clearly better for “{ours}” than for “{theirs}” in {better} of \
                 {all} cases, and clearly worse in {worse}.",
                measure,
                ours,
                theirs,
                better,
                all,
                worse
            ),
        };
        let range = range_of_gaps(&tests)?;
        let others = || if has_other_series { self.furthest_apart(claim_kinds) } else { None };
        Some(Finding::new(message, &tests).adding(&range).or_claim(others))
    }
}
