//! Findings about lines along a scale: a trend, a crossing, and where lines are furthest apart.

use ordered_float::OrderedFloat;
use turncoat_core::{Message, message, text};

use super::pairs::Widest;
use super::{Finder, Finding, MOST_DESCRIBED, Measure, Pair};
use crate::experiment::quoted_label;
use crate::report::measured::{Outcome, Tested};
use crate::words::{points, span};

/// A line that clearly goes this far above or below both of its ends is not summed up by them.
const STRAY: f64 = 0.02;

impl Finder<'_> {
    /// Returns the rows that have a place on the scale, from left to right.
    fn rows_on_scale(&self) -> Vec<usize> {
        let layout = self.report.experiment.layout();
        let points = self.report.experiment.points();
        let position = |row: usize| points[row].tick.and_then(|tick| layout.ticks[tick].number);
        let mut rows: Vec<usize> =
            (0..points.len()).filter(|&row| position(row).is_some()).collect();
        rows.sort_by_cached_key(|&row| OrderedFloat(position(row).unwrap_or(0.0)));
        rows
    }

    /// Says how the win rate changes from one end of the only line to the other.
    ///
    /// The ends are fixed in advance, so they are one look. If their gap could be chance, or the
    /// line goes well past them, the widest gap between any two rows is reported. That is a second
    /// kind of claim, unless the ends are the only rows on the scale.
    pub(super) fn trend(&self) -> Option<Finding> {
        let rows = self.rows_on_scale();
        let &[first, .., last] = &rows[..] else { return None };
        let claim_kinds = if rows.len() == 2 { 1 } else { 2 };
        let test = self.win_rate_gap(Pair { ours: last, theirs: first }).tested(claim_kinds);
        let rate = |row: usize| self.report.rows[row].win_rate;
        let top = rate(first).value.max(rate(last).value);
        let bottom = rate(first).value.min(rate(last).value);
        let strays = |&row: &usize| rate(row).low > top + STRAY || rate(row).high < bottom - STRAY;
        if !test.is_clear() || rows.iter().any(strays) {
            let widest = self.widest(Measure::WinRate, &self.all_pairs(), claim_kinds)?;
            return Some(self.after_fairest(widest));
        }
        if rows.len() == 2 || self.count(first).is_some() {
            return Some(self.between_ends(&rows, Pair { ours: last, theirs: first }, test));
        }
        let setting = self.setting();
        let start = self.tick(first);
        let end = self.tick(last);
        let measure = self.name(Measure::WinRate);
        let from = self.win_rate(first);
        let to = self.win_rate(last);
        let size = points(test.size().value);
        let span = span(test.size());
        let message = if test.outcome == Outcome::Higher {
            message!(
                "finding-rises",
                "As “{setting}” goes from {start} to {end}, the {measure} rises from {from} to \
                 {to}: better by {size} points (95% interval {span}).",
                setting,
                start,
                end,
                measure,
                from,
                to,
                size,
                span,
            )
        } else {
            message!(
                "finding-falls",
                "As “{setting}” goes from {start} to {end}, the {measure} falls from {from} to \
                 {to}: worse by {size} points (95% interval {span}).",
                setting,
                start,
                end,
                measure,
                from,
                to,
                size,
                span,
            )
        };
        Some(Finding::new(message, &[test]))
    }

    /// Compares the `ends` of a line, whose `test` is clear, and lists any few `rows` between them.
    fn between_ends(&self, rows: &[usize], ends: Pair, test: Tested) -> Finding {
        let key = if test.outcome == Outcome::Higher { "finding-rises" } else { "finding-falls" };
        let gap = self.better_or_worse(Measure::WinRate, ends, test, |row| self.label(row));
        let finding = Finding::new(Message { key, ..gap }, &[test]);
        let between = &rows[1..rows.len() - 1];
        if between.is_empty() || between.len() > MOST_DESCRIBED {
            return finding;
        }
        let describe = |&row: &usize| {
            let label = quoted_label(&self.label(row));
            text!("{rate} with {label}", rate = self.win_rate(row), label)
        };
        let each = between.iter().map(describe).collect::<Vec<_>>().join(&text!(", "));
        finding.adding(&message!("in-between", "In between, it is {each}.", each))
    }

    /// Says where one line rises past a level baseline, if it starts clearly below and ends clearly
    /// above.
    ///
    /// Each place on the line is a look. These are the gaps that [`Finder::furthest_apart`] tests,
    /// so falling back on that is not a second kind of claim.
    pub(super) fn crossing(&self) -> Option<Finding> {
        let experiment = &self.report.experiment;
        let level = experiment.points().iter().position(|point| point.tick.is_none())?;
        let rows = self.rows_on_scale();
        if rows.len() + 1 != experiment.points().len() || experiment.layout().series.len() != 2 {
            return None;
        }
        let test =
            |&row: &usize| self.win_rate_gap(Pair { ours: row, theirs: level }).tested(rows.len());
        let tests: Vec<Tested> = rows.iter().map(test).collect();
        let worse_at_start = tests.iter().take_while(|test| test.outcome == Outcome::Lower).count();
        let better_at_end =
            tests.iter().rev().take_while(|test| test.outcome == Outcome::Higher).count();
        if worse_at_start == 0 || better_at_end == 0 {
            return None;
        }
        let message = message!(
            "finding-crosses",
            "The {measure} is worse for “{series}” than for “{baseline}” ({rate}) up to {worse}, \
             and better from {better} on.",
            measure = self.name(Measure::WinRate),
            series = self.series(rows[0]),
            baseline = self.label(level),
            rate = self.win_rate(level),
            worse = self.tick(rows[worse_at_start - 1]),
            better = self.tick(rows[rows.len() - better_at_end]),
        );
        Some(Finding::new(message, &tests))
    }

    /// Says at which place on the x axis any two series are furthest apart.
    pub(super) fn furthest_apart(&self, claim_kinds: usize) -> Option<Finding> {
        let experiment = &self.report.experiment;
        let has_place = |row: &usize| experiment.points()[*row].tick.is_some();
        let mut pairs = self.pairs_across_series();
        pairs.retain(|pair| has_place(&pair.ours) || has_place(&pair.theirs));
        let Widest { pair, test, is_runner_up } =
            self.find_widest(Measure::WinRate, &pairs, claim_kinds)?;
        let place = self.place([pair.ours, pair.theirs].into_iter().find(has_place)?);
        let gap = self.better_or_worse(Measure::WinRate, pair, test, |row| self.series(row));
        let message = if !test.is_clear() {
            message!(
                "finding-together",
                "No line has a clearly better {measure} than another: their widest gap, {size} \
                 points at {place}, could be chance.",
                measure = self.name(Measure::WinRate),
                size = points(test.size().value),
                place,
            )
        } else if is_runner_up {
            message!(
                "finding-apart-clear",
                "Of the gaps between the lines that are too large to be chance, the widest is at \
                 {place}. {gap}",
                place,
                gap
            )
        } else {
            message!("finding-apart", "The lines are furthest apart at {place}. {gap}", place, gap)
        };
        Some(Finding::new(message, &[test]))
    }
}
