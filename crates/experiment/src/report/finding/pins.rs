//! The finding of an experiment with pinned runs: how each other run stands to the first of them.

use turncoat_core::message;

use super::arms::range_of_gaps;
use super::{Finder, Finding, Measure, Pair};
use crate::experiment::quoted_label;
use crate::report::measured::{Outcome, Tested};

impl Finder<'_> {
    /// Compares each run with the first pinned one, point by point. Every pair is a look.
    pub fn against_pinned_run(&self) -> Option<Finding> {
        let experiment = &self.report.experiment;
        let mut pairs = Vec::new();
        for ours in 0..self.report.rows.len() {
            let counterparts = experiment.pinned_counterparts(ours);
            pairs.extend(counterparts.into_iter().map(|theirs| Pair { ours, theirs }));
        }
        let is_same_run = |first: &Pair, second: &Pair| {
            experiment.run_label(first.ours) == experiment.run_label(second.ours)
        };
        let describe = |run: &[Pair]| match *run {
            [only] => Some(self.one_pair(Measure::WinRate, only, pairs.len())),
            _ => self.run_against_pinned(run, pairs.len()),
        };
        Finding::of_several(pairs.chunk_by(is_same_run).filter_map(describe).collect())
    }

    /// Counts the `pairs` in which one run clearly beats or trails the pinned one, and gives the
    /// widest gap that is clear.
    fn run_against_pinned(&self, pairs: &[Pair], looks: usize) -> Option<Finding> {
        let experiment = &self.report.experiment;
        let tests: Vec<Tested> =
            pairs.iter().map(|&pair| self.win_rate_gap(pair).tested(looks)).collect();
        let (&pair, &test) = pairs.iter().zip(&tests).max_by(|(_, first), (_, second)| {
            let by_size = first.size().value.total_cmp(&second.size().value);
            first.is_clear().cmp(&second.is_clear()).then(by_size)
        })?;
        let cases = |outcome: Outcome| tests.iter().filter(|test| test.outcome == outcome).count();
        let run_label = |row: usize| experiment.run_label(row).to_owned();
        if !test.is_clear() {
            let message = message!(
                "finding-pin-level",
                "No clear difference in the {measure} between “{ours}” and “{theirs}”, in any of \
                 the {all} cases.",
                measure = self.name(Measure::WinRate),
                ours = run_label(pair.ours),
                theirs = run_label(pair.theirs),
                all = pairs.len()
            );
            return Some(Finding::new(message, &tests).adding(&range_of_gaps(&tests)?));
        }
        let message = message!(
            "finding-pin",
            "The widest clear gap is at {place}. {gap} “{ours}” is clearly ahead in {better} of \
             {all} cases, and clearly behind in {worse}.",
            gap = self.better_or_worse(Measure::WinRate, pair, test, run_label),
            place = self.place_within_run(pair),
            all = pairs.len(),
            ours = run_label(pair.ours),
            better = cases(Outcome::Higher),
            worse = cases(Outcome::Lower)
        );
        Some(Finding::new(message, &tests))
    }

    /// Names the place that the two rows of `pair` have, each within its own run.
    fn place_within_run(&self, pair: Pair) -> String {
        let experiment = &self.report.experiment;
        let without_run = |row: usize| {
            let label = self.label(row);
            let place = label.strip_suffix(experiment.run_label(row)).unwrap_or(&label);
            place.trim_end_matches([' ', '·']).to_owned()
        };
        // A row to which a sweep does not apply has less to say about the place.
        let places = [without_run(pair.ours), without_run(pair.theirs)];
        let place = places.into_iter().max_by_key(String::len).unwrap_or_default();
        quoted_label(&place)
    }
}
