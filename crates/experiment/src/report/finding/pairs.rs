//! Findings about one row, one pair of rows, or the widest gap among many pairs.

use ordered_float::OrderedFloat;
use turncoat_core::{Message, message, text};

use super::{Finder, Finding, Measure};
use crate::experiment::{Point, quoted_label};
use crate::report::measured::{Outcome, Shortfall, Tested};
use crate::words::{count, points, signed, span};

/// When the widest gap could be chance, at most this many of the next widest are tested.
const MOST_TESTED: usize = 300;

/// Two rows that are compared. Their gap is ours less theirs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::report) struct Pair {
    /// The index of the row that a sentence is about.
    pub ours: usize,
    /// The index of the row that it is compared with.
    pub theirs: usize,
}

impl Pair {
    /// Returns the same two rows the other way round.
    pub(super) fn swapped(self) -> Self {
        Self { ours: self.theirs, theirs: self.ours }
    }
}

/// The widest gap that is clear or, if none is, the widest of all.
pub(super) struct Widest {
    /// The two rows, with the higher one as ours.
    pub pair: Pair,
    /// The test of their gap.
    pub test: Tested,
    /// Whether a wider gap was passed over because it could be chance.
    pub is_runner_up: bool,
}

/// Whether a quoted label is one such as “With collusion”, which can't follow the word "with".
fn is_with_phrase(label: &str) -> bool {
    label.starts_with("“With ") || label.starts_with("“Without ")
}

/// A pair that might have the widest gap.
struct Candidate {
    /// The two rows, with the higher one as ours.
    pair: Pair,
    /// The higher value less the lower.
    width: f64,
}

impl Finder<'_> {
    /// Returns every pair of rows for which `keep` holds. The later row is ours, unless it is a
    /// baseline.
    pub fn pairs(&self, keep: impl Fn(&Point, &Point) -> bool) -> Vec<Pair> {
        let points = self.report.experiment.points();
        let mut pairs = Vec::new();
        for (later, point) in points.iter().enumerate() {
            for earlier in (0..later).filter(|&earlier| keep(point, &points[earlier])) {
                let pair = Pair { ours: later, theirs: earlier };
                pairs.push(if point.baseline { pair.swapped() } else { pair });
            }
        }
        pairs
    }

    pub fn all_pairs(&self) -> Vec<Pair> {
        self.pairs(|_, _| true)
    }

    /// Returns the pairs of different series at the same place on the x axis. A baseline with no
    /// place is drawn as a level line, so it is at every place.
    pub fn pairs_across_series(&self) -> Vec<Pair> {
        self.pairs(|first, second| {
            let same_place =
                first.tick.zip(second.tick).is_none_or(|(first, second)| first == second);
            first.series != second.series && same_place
        })
    }

    pub fn pairs_within_series(&self) -> Vec<Pair> {
        self.pairs(|first, second| first.series == second.series)
    }

    /// Returns the pairs that the experiment sets out to compare. Rows on different games are not
    /// compared with each other unless there is nothing else to compare.
    pub fn comparable_pairs(&self) -> Vec<Pair> {
        let pairs = if self.report.experiment.has_parts() {
            self.pairs_within_series()
        } else {
            self.pairs_across_series()
        };
        if pairs.is_empty() { self.all_pairs() } else { pairs }
    }

    /// Finds the widest clear gap among `pairs`, or `None` if no pair has `measure` in both its
    /// rows.
    ///
    /// The gap is picked after the results are known, so every pair counts as a look. A wide gap
    /// between two uncertain rows may be chance where a narrower one is not, so the search goes on
    /// past the widest.
    pub(super) fn find_widest(
        &self,
        measure: Measure,
        pairs: &[Pair],
        claim_kinds: usize,
    ) -> Option<Widest> {
        let values: Vec<Option<f64>> = (0..self.report.rows.len())
            .map(|row| Some(self.measured(measure, row)?.estimate.value))
            .collect();
        // Each pair is turned so that its higher row is ours, and the widest pairs come first.
        let mut candidates = Vec::new();
        for &pair in pairs {
            let Some(ours) = values[pair.ours] else { continue };
            let Some(theirs) = values[pair.theirs] else { continue };
            candidates.push(if ours - theirs < 0.0 {
                Candidate { pair: pair.swapped(), width: theirs - ours }
            } else {
                Candidate { pair, width: ours - theirs }
            });
        }
        candidates.sort_by_cached_key(|candidate| OrderedFloat(-candidate.width));

        let widest = candidates.first()?;
        let looks = candidates.len() * claim_kinds;
        let test = |candidate: &Candidate| Widest {
            pair: candidate.pair,
            test: self.gap(measure, candidate.pair).tested(looks),
            is_runner_up: candidate.width < widest.width,
        };
        let first_clear =
            candidates.iter().take(MOST_TESTED).map(test).find(|found| found.test.is_clear());
        Some(first_clear.unwrap_or_else(|| test(widest)))
    }

    /// Gives both values of `measure` in a pair, as a sentence that lacks its end. `name` gives
    /// what to call a row.
    fn both_values(&self, measure: Measure, pair: Pair, name: impl Fn(usize) -> String) -> String {
        let ours = quoted_label(&name(pair.ours));
        let theirs = quoted_label(&name(pair.theirs));
        let our_value = self.share(measure, pair.ours);
        let their_value = self.share(measure, pair.theirs);
        match self.who_wins(measure) {
            Some(who_wins) if is_with_phrase(&ours) || is_with_phrase(&theirs) => {
                text!(
                    "For {ours} {who_wins} {our_value} of games, against {their_value} for {theirs}",
                    ours,
                    who_wins,
                    our_value,
                    their_value,
                    theirs
                )
            }
            Some(who_wins) => text!(
                "With {ours} {who_wins} {our_value} of games, against {their_value} with {theirs}",
                ours,
                who_wins,
                our_value,
                their_value,
                theirs
            ),
            None => text!(
                "With {ours} the {measure} is {our_value}, against {their_value} with {theirs}",
                ours,
                measure = self.name(measure),
                our_value,
                their_value,
                theirs
            ),
        }
    }

    /// Says which row of a pair has the better value of `measure`, and by how much. The `test` must
    /// be clear. `name` gives what to call a row.
    pub(super) fn better_or_worse(
        &self,
        measure: Measure,
        pair: Pair,
        test: Tested,
        name: impl Fn(usize) -> String,
    ) -> Message {
        let values = self.both_values(measure, pair, name);
        let size = points(test.size().value);
        let span = span(test.size());
        if test.outcome == Outcome::Higher {
            message!(
                "finding-better",
                "{values}: {size} points more (95% interval {span}).",
                values,
                size,
                span
            )
        } else {
            message!(
                "finding-worse",
                "{values}: {size} points less (95% interval {span}).",
                values,
                size,
                span
            )
        }
    }

    /// Gives the win rate of the only row, with a caution if its interval is of one training run or
    /// set.
    pub(super) fn only_row(&self) -> Finding {
        let row = &self.report.rows[0];
        let message = message!(
            "finding-single",
            "The {measure} is {rate} over {games} games (95% interval {span}).",
            measure = self.name(Measure::WinRate),
            rate = self.win_rate(0),
            games = count(row.rate.games),
            span = span(row.win_rate)
        );
        let finding = Finding::new(message, &[]);
        match row.units.shortfall() {
            None => finding,
            Some(Shortfall::OneRun) => finding.adding(&message!(
                "single-run",
                "That interval is for this one training run, and another may fall outside it."
            )),
            Some(Shortfall::OneSet) => finding.adding(&message!(
                "single-set",
                "That interval is for the players of this one set, and another set may fall \
                 outside it."
            )),
        }
    }

    /// Puts the row that is closest to an even game before `finding`, if the rows count the wins of
    /// one side and lie on both sides of 50%. That sentence describes the rows, and claims no gap.
    pub fn after_fairest(&self, finding: Finding) -> Finding {
        let rate = |row: usize| self.report.rows[row].win_rate.value;
        let rows = 0..self.report.rows.len();
        let straddles =
            rows.clone().any(|row| rate(row) < 0.5) && rows.clone().any(|row| rate(row) > 0.5);
        let varies_table = self.count(0).is_some() && self.report.measured_side().is_some();
        let fairest = rows.min_by_key(|&row| OrderedFloat((rate(row) - 0.5).abs()));
        let Some(row) = fairest.filter(|_| straddles && varies_table) else { return finding };
        finding.after(&message!(
            "fairest",
            "The closest to an even game is {label}, at {rate} (95% interval {span}).",
            label = quoted_label(&self.label(row)),
            rate = self.win_rate(row),
            span = span(self.report.rows[row].win_rate)
        ))
    }

    /// Compares one pair. The pair was chosen before the games were played, so it is a single look.
    pub fn one_pair(&self, measure: Measure, pair: Pair, claim_kinds: usize) -> Finding {
        let test = self.gap(measure, pair).tested(claim_kinds);
        if test.is_clear() {
            let message = self.better_or_worse(measure, pair, test, |row| self.label(row));
            return Finding::new(message, &[test]);
        }
        let values = self.both_values(measure, pair, |row| self.label(row));
        let values = message!("finding-pair-level", "{values}.", values);
        let finding = Finding::new(values, &[test]);
        if finding.shortfall.is_some() {
            return finding;
        }
        finding.adding(&message!(
            "could-be-chance",
            "Neither is clearly better: the difference of {size} points could be chance (95% \
             interval {span}).",
            size = signed(test.difference.value),
            span = span(test.difference)
        ))
    }

    /// Reports the widest gap among `pairs`, or returns `None` if no pair has `measure` in both its
    /// rows.
    pub fn widest(&self, measure: Measure, pairs: &[Pair], claim_kinds: usize) -> Option<Finding> {
        let Widest { pair, test, is_runner_up } = self.find_widest(measure, pairs, claim_kinds)?;
        if let [only] = *pairs {
            return Some(self.one_pair(measure, only, claim_kinds));
        }
        if test.difference.value == 0.0 && pairs.len() == self.all_pairs().len() {
            let message = message!(
                "finding-same",
                "The {measure} is the same in every row: {value}.",
                measure = self.name(measure),
                value = self.share(measure, pair.ours)
            );
            return Some(Finding::new(message, &[test]));
        }
        if !test.is_clear() {
            let message = message!(
                "finding-level",
                "No clear difference in the {measure}: the widest gap, between “{high}” \
                 ({high_value}) and “{low}” ({low_value}), could be chance.",
                measure = self.name(measure),
                high = self.label(pair.ours),
                high_value = self.share(measure, pair.ours),
                low = self.label(pair.theirs),
                low_value = self.share(measure, pair.theirs)
            );
            return Some(Finding::new(message, &[test]));
        }
        let gap = self.better_or_worse(measure, pair, test, |row| self.label(row));
        let among = count(pairs.len() as u64);
        let message = if is_runner_up {
            message!(
                "finding-best-clear",
                "{gap} We compared {among} pairs of results. Some are further apart than these \
                 two, but that could be chance.",
                gap,
                among
            )
        } else {
            message!(
                "finding-best",
                "{gap} We compared {among} pairs of results, and these two are furthest apart.",
                gap,
                among
            )
        };
        Some(Finding::new(message, &[test]))
    }

    /// Compares the rows that the experiment sets out to compare, as [`Finder::by_measure_or_wins`]
    /// does.
    pub fn compare_rows_by(&self, measure: Measure) -> Option<Finding> {
        self.by_measure_or_wins(measure, &self.comparable_pairs(), 1)
    }

    /// Reports the widest gap in `measure` among `pairs` and, if none is clear, any clear gap in
    /// win rate. Those are two kinds of claim, for each of the caller's `claim_kinds`.
    pub fn by_measure_or_wins(
        &self,
        measure: Measure,
        pairs: &[Pair],
        claim_kinds: usize,
    ) -> Option<Finding> {
        let finding = self.widest(measure, pairs, 2 * claim_kinds)?;
        Some(finding.or_claim(|| self.widest(Measure::WinRate, pairs, 2 * claim_kinds)))
    }
}
