//! Findings about lines along a scale: a trend, a crossing, and where lines are furthest apart.

use turncoat_core::message;

use super::pairs::Widest;
use super::{Finder, Finding, Measure, Pair};
use crate::order::sorted_by;
use crate::report::measured::{Outcome, Tested};
use crate::words::{points, span};

/// A line that goes this far past its ends is not summed up by them.
const STRAY: f64 = 0.02;

impl Finder<'_> {
    /// The rows on the x axis, from left to right.
    fn along(&self) -> Vec<usize> {
        let layout = self.report.experiment.layout();
        let points = self.report.experiment.points();
        let x = |row: usize| points[row].tick.and_then(|tick| layout.ticks[tick].number);
        sorted_by((0..points.len()).filter(|&row| x(row).is_some()), |&row| x(row).unwrap_or(0.0))
    }

    /// From one end of the only line to the other. If the ends are level or the line goes well past
    /// them, the finding is its widest gap.
    pub(super) fn trend(&self) -> Option<Finding> {
        let along = self.along();
        let &[first, .., last] = &along[..] else { return None };
        let shares = if along.len() == 2 { 1 } else { 2 };
        let test = self.win_rate_gap(Pair { ours: last, theirs: first }).tested(shares);
        let rate = |row: usize| self.report.rows[row].win_rate;
        let top = rate(first).value.max(rate(last).value);
        let bottom = rate(first).value.min(rate(last).value);
        let strays = |&row: &usize| rate(row).low > top + STRAY || rate(row).high < bottom - STRAY;
        if !test.is_clear() || along.iter().any(strays) {
            return self.widest(Measure::WinRate, &self.all_pairs(), shares);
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

    /// Where one line rises past a level one. It tests the same gaps as [`Finder::furthest_apart`].
    pub(super) fn crossing(&self) -> Option<Finding> {
        let experiment = &self.report.experiment;
        let level = experiment.points().iter().position(|point| point.tick.is_none())?;
        let along = self.along();
        if along.len() + 1 != experiment.points().len() || experiment.layout().series.len() != 2 {
            return None;
        }
        let test = |&row: &usize| self.win_rate_gap(Pair { ours: row, theirs: level });
        let tests: Vec<Tested> = along.iter().map(|row| test(row).tested(along.len())).collect();
        let worse = tests.iter().take_while(|test| test.outcome == Outcome::Lower).count();
        let better = tests.iter().rev().take_while(|test| test.outcome == Outcome::Higher).count();
        let message = message!(
            "finding-crosses",
            "The {measure} is worse for “{series}” than for “{baseline}” ({rate}) up to {worse}, \
             and better from {better} on.",
            measure = self.name(Measure::WinRate),
            series = self.series(along[0]),
            baseline = self.label(level),
            rate = self.win_rate(level),
            worse = self.tick(along[worse.checked_sub(1)?]),
            better = self.tick(*along.get(along.len() - better)?),
        );
        Some(Finding::new(message, &tests))
    }

    /// Where any two series are furthest apart.
    pub(super) fn furthest_apart(&self, shares: usize) -> Option<Finding> {
        let points_of = self.report.experiment.points();
        let has_place = |row: &usize| points_of[*row].tick.is_some();
        let mut pairs = self.pairs_across_series();
        pairs.retain(|pair| has_place(&pair.ours) || has_place(&pair.theirs));
        let Widest { pair, test, is_runner_up } =
            self.find_widest(Measure::WinRate, &pairs, shares)?;
        let place = self.place([pair.ours, pair.theirs].into_iter().find(has_place)?);
        let gap = self.better_or_worse(Measure::WinRate, pair, test, &|row| self.series(row));
        let message = match (test.is_clear(), is_runner_up) {
            (true, false) => {
                message!(
                    "finding-apart",
                    "The series are furthest apart at {place}. {gap}",
                    place,
                    gap
                )
            }
            (true, true) => message!(
                "finding-apart-clear",
                "The widest gap between the series that is beyond chance is at {place}. {gap}",
                place,
                gap
            ),
            (false, _) => message!(
                "finding-together",
                "No series has a clearly better {measure} than another: their widest gap, {size} \
                 points at {place}, could be chance.",
                measure = self.name(Measure::WinRate),
                size = points(test.size().value),
                place,
            ),
        };
        Some(Finding::new(message, &[test]))
    }
}
