//! Findings about one row, one pair of rows, or the widest gap among many pairs.

use turncoat_core::{Message, message};

use super::{Finder, Finding, Measure};
use crate::experiment::Point;
use crate::order::sorted_by;
use crate::report::measured::{Outcome, Shortfall, Tested};
use crate::words::{count, points, signed, span};

/// When the widest gap could be chance, at most this many of the next widest are tested.
const MOST_TESTED: usize = 300;

/// Two rows. Their gap is ours less theirs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Pair {
    pub ours: usize,
    pub theirs: usize,
}

/// The widest gap that is clear or, if none is, the widest of all.
pub(super) struct Widest {
    /// The row with the higher value is ours.
    pub pair: Pair,
    pub test: Tested,
    /// Whether a wider gap was passed over because it could be chance.
    pub is_runner_up: bool,
}

impl Finder<'_> {
    /// Every pair of rows for which `keep` holds. The later row is ours, unless it is a baseline.
    pub(super) fn pairs(&self, keep: impl Fn(&Point, &Point) -> bool) -> Vec<Pair> {
        let points = self.report.experiment.points();
        let mut pairs = Vec::new();
        for (later, point) in points.iter().enumerate() {
            for earlier in (0..later).filter(|&earlier| keep(point, &points[earlier])) {
                pairs.push(match point.baseline {
                    true => Pair { ours: earlier, theirs: later },
                    false => Pair { ours: later, theirs: earlier },
                });
            }
        }
        pairs
    }

    pub(super) fn all_pairs(&self) -> Vec<Pair> {
        self.pairs(|_, _| true)
    }

    /// The pairs of different series at the same place on the x axis. A level line is at every place.
    pub(super) fn pairs_across_series(&self) -> Vec<Pair> {
        self.pairs(|first, second| {
            let same_place =
                first.tick.zip(second.tick).is_none_or(|(first, second)| first == second);
            first.series != second.series && same_place
        })
    }

    pub(super) fn pairs_within_series(&self) -> Vec<Pair> {
        self.pairs(|first, second| first.series == second.series)
    }

    /// The pairs that the experiment sets out to compare.
    pub(super) fn comparable_pairs(&self) -> Vec<Pair> {
        let pairs = match self.report.experiment.has_parts() {
            true => self.pairs_within_series(),
            false => self.pairs_across_series(),
        };
        if pairs.is_empty() { self.all_pairs() } else { pairs }
    }

    /// `None` if no pair has the measure in both its rows.
    pub(super) fn find_widest(
        &self,
        measure: Measure,
        pairs: &[Pair],
        shares: usize,
    ) -> Option<Widest> {
        let values: Vec<Option<f64>> = (0..self.report.rows.len())
            .map(|row| Some(self.measured(measure, row)?.estimate.value))
            .collect();
        let width = |pair: &Pair| Some(values[pair.ours]? - values[pair.theirs]?);
        let higher_first = |&pair: &Pair| {
            let swapped = Pair { ours: pair.theirs, theirs: pair.ours };
            Some(if width(&pair)? < 0.0 { swapped } else { pair })
        };
        let by_width =
            sorted_by(pairs.iter().filter_map(higher_first), |pair| -width(pair).unwrap_or(0.0));
        let test = |pair: Pair| Widest {
            pair,
            test: self.gap(measure, pair).tested(by_width.len() * shares),
            is_runner_up: width(&pair) < width(&by_width[0]),
        };
        let mut tests = by_width.iter().take(MOST_TESTED).map(|&pair| test(pair));
        tests.find(|widest| widest.test.is_clear()).or_else(|| Some(test(*by_width.first()?)))
    }

    /// Says which of a pair has the better value of `measure`, and by how much. The gap is clear.
    pub(super) fn better_or_worse(
        &self,
        measure: Measure,
        pair: Pair,
        test: Tested,
        name: &dyn Fn(usize) -> String,
    ) -> Message {
        let ours = name(pair.ours);
        let theirs = name(pair.theirs);
        let our_value = self.share(measure, pair.ours);
        let their_value = self.share(measure, pair.theirs);
        let size = points(test.size().value);
        let span = span(test.size());
        let measure = self.name(measure);
        if test.outcome == Outcome::Higher {
            message!(
                "finding-better",
                "The {measure} is better for “{ours}” ({our_value}) than for “{theirs}” \
                 ({their_value}), by {size} points (95% interval {span}).",
                measure,
                ours,
                our_value,
                theirs,
                their_value,
                size,
                span
            )
        } else {
            message!(
                "finding-worse",
                "The {measure} is worse for “{ours}” ({our_value}) than for “{theirs}” \
                 ({their_value}), by {size} points (95% interval {span}).",
                measure,
                ours,
                our_value,
                theirs,
                their_value,
                size,
                span
            )
        }
    }

    /// The only row.
    pub(super) fn single(&self) -> Finding {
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

    /// One pair, which was chosen before the games were played.
    pub(super) fn one_pair(&self, measure: Measure, pair: Pair, shares: usize) -> Finding {
        let test = self.gap(measure, pair).tested(shares);
        if test.is_clear() {
            let message = self.better_or_worse(measure, pair, test, &|row| self.label(row));
            return Finding::new(message, &[test]);
        }
        let values = message!(
            "finding-pair-level",
            "The {measure} is {our_value} for “{ours}” and {their_value} for “{theirs}”.",
            measure = self.name(measure),
            our_value = self.share(measure, pair.ours),
            ours = self.label(pair.ours),
            their_value = self.share(measure, pair.theirs),
            theirs = self.label(pair.theirs)
        );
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

    /// The widest gap among `pairs`; `None` if no pair has the measure in both its rows.
    pub(super) fn widest(
        &self,
        measure: Measure,
        pairs: &[Pair],
        shares: usize,
    ) -> Option<Finding> {
        let Widest { pair, test, is_runner_up } = self.find_widest(measure, pairs, shares)?;
        if let [only] = *pairs {
            return Some(self.one_pair(measure, only, shares));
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
        let gap = self.better_or_worse(measure, pair, test, &|row| self.label(row));
        let among = count(pairs.len() as u64);
        let message = match is_runner_up {
            false => message!(
                "finding-best",
                "{gap} That is the widest of the {among} gaps that were compared.",
                gap,
                among
            ),
            true => message!(
                "finding-best-clear",
                "{gap} Among the {among} gaps that were compared, the wider ones could be chance.",
                gap,
                among
            ),
        };
        Some(Finding::new(message, &[test]))
    }
}
