//! Win rate against accuracy: what knowledge is worth, and how much of that an estimator earns.
//!
//! An oracle is told some of the hidden roles, so oracles that are told more and more make a curve.
//! Each real estimator stands alone, at the accuracy that it reached.

use ordered_float::OrderedFloat;
use turncoat_core::setting::{Settings, Value};
use turncoat_core::{message, text};

use super::{ChartKind, scores_beliefs};
use crate::experiment::Experiment;
use crate::report::finding::{Finder, Finding, MOST_DESCRIBED, Measure, Pair};
use crate::report::measured::Outcome;
use crate::report::profile::share_tick;
use crate::report::{Column, Line, Profile, Reading, Report, Stroke};
use crate::script::SCRIPT;
use crate::words::{percent, points, signed};

/// The key for how many roles an oracle is told.
const KNOWN: &str = "subject.estimator.known";
/// An accuracy that is this close to 0 or 1 differs from it only by rounding.
const ROUNDING: f64 = 1e-9;

pub(super) struct Knowledge;

impl ChartKind for Knowledge {
    fn fits(&self, experiment: &Experiment) -> bool {
        scores_beliefs(experiment)
    }

    fn fits_several_games(&self, experiment: &Experiment) -> bool {
        self.fits(experiment)
    }

    fn profile(&self, report: &Report) -> Profile {
        let x_title =
            message!("measured-accuracy", "Accuracy: from guessing to knowing every side");
        Profile::new(report.measure(), x_title, lines(report)).with_ticks_at_quarters()
    }

    /// The report's own table has each row's win rate and accuracy.
    fn table(&self, _report: &Report) -> Vec<Column> {
        Vec::new()
    }

    /// Gives, for each curve of oracles, the gap between its ends and what its real estimators
    /// earn. Each curve and each of its estimators counts as one look.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        let series_count = finder.report.experiment.layout().series.len();
        let curves: Vec<Curve> = (0..series_count)
            .filter_map(|series| Curve::of_series(finder.report, series))
            .collect();
        if !curves.iter().any(|curve| curve.varies_in_accuracy(finder)) {
            return None;
        }
        let looks = curves.iter().map(|curve| 1 + curve.estimators.len()).sum();
        let describe = |curve: &Curve| {
            if curve.varies_in_accuracy(finder) {
                return Some(curve.worth_of_knowledge(finder, looks));
            }
            let own_pairs = finder.pairs(|first, second| {
                first.series == curve.series && second.series == curve.series
            });
            finder.widest(Measure::WinRate, &own_pairs, looks)
        };
        Finding::of_several(curves.iter().filter_map(describe).collect())
    }
}

/// Returns a line through each series' oracles and then, in front, a lone point for each estimator.
fn lines(report: &Report) -> Vec<Line> {
    let experiment = &report.experiment;
    let mut curves: Vec<Line> = Vec::new();
    let mut estimators = Vec::new();
    for (row, point) in experiment.points().iter().enumerate() {
        let Some(accuracy) = report.rows[row].accuracy else { continue };
        let reading =
            Reading { tick: share_tick(accuracy.value), value: report.rows[row].win_rate, row };
        let joined = Stroke::Joined(point.series);
        if !point.is_told() {
            let name = experiment.short_label(row).to_owned();
            let stroke = Stroke::Lone(point.series);
            estimators.push(Line { name, stroke, readings: vec![reading] });
        } else if let Some(curve) = curves.iter_mut().find(|curve| curve.stroke == joined) {
            curve.readings.push(reading);
        } else {
            let name = curve_name(experiment, point.series);
            curves.push(Line { name, stroke: joined, readings: vec![reading] });
        }
    }
    curves.into_iter().chain(estimators).collect()
}

fn curve_name(experiment: &Experiment, series: usize) -> String {
    let name = &experiment.layout().series[series];
    if name.is_empty() { text!("Oracle") } else { name.clone() }
}

/// One series' oracles, and the real estimators that play the same games in the same seat.
struct Curve {
    /// The index of the series.
    series: usize,
    /// The row of the most accurate oracle, as ours, and that of the least accurate, as theirs.
    ends: Pair,
    /// The number of oracles in the series.
    oracle_count: usize,
    /// The rows of the real estimators.
    estimators: Vec<usize>,
}

impl Curve {
    /// Returns the curve of `series`, if that has at least two oracles.
    fn of_series(report: &Report, series: usize) -> Option<Self> {
        let points = report.experiment.points();
        let scored = (0..points.len()).filter(|&row| report.rows[row].accuracy.is_some());
        let is_oracle = |&row: &usize| points[row].is_told() && points[row].series == series;
        let mut oracles: Vec<usize> = scored.clone().filter(is_oracle).collect();
        oracles.sort_by_cached_key(|&row| OrderedFloat(accuracy(report, row)));
        let [least, .., most] = oracles[..] else { return None };
        // An estimator that remembers brings sets with it, and a script can be the estimator.
        let may_differ =
            |key: &str| is_estimator_key(key) || key == "sets.games" || key == SCRIPT.key;
        let is_estimator = |&row: &usize| {
            !points[row].is_told()
                && is_alike(&points[row].settings, &points[least].settings, may_differ)
        };
        Some(Self {
            series,
            ends: Pair { ours: most, theirs: least },
            oracle_count: oracles.len(),
            estimators: scored.filter(is_estimator).collect(),
        })
    }

    /// Returns whether accuracy is what sets the ends apart, so that their gap in win rate can be
    /// credited to it.
    ///
    /// The ends must differ in their estimator and in nothing else. They were picked as the most
    /// and least accurate, so in the test of their accuracy every pair of oracles counts as a look.
    fn varies_in_accuracy(&self, finder: &Finder<'_>) -> bool {
        let points = finder.report.experiment.points();
        let most = &points[self.ends.ours].settings;
        let least = &points[self.ends.theirs].settings;
        let looks = self.oracle_count * (self.oracle_count - 1) / 2;
        let gap = finder.gap(Measure::Accuracy, self.ends);
        // An oracle that is told more roles is more accurate by design, however few the games.
        let is_told_more = most.get(KNOWN).zip(least.get(KNOWN)).is_some_and(|(most, least)| {
            most.as_f64() > least.as_f64() && gap.difference.value > 0.0
        });
        is_alike(most, least, is_estimator_key)
            && !is_alike(most, least, |_| false)
            && (is_told_more || gap.tested(looks).is_clear())
    }

    /// Says how much more the most accurate oracle wins than the least accurate one, and then what
    /// the real estimators earn.
    fn worth_of_knowledge(&self, finder: &Finder<'_>, looks: usize) -> Finding {
        let report = finder.report;
        let name = curve_name(&report.experiment, self.series);
        let least = describe_oracle(report, self.ends.theirs);
        // "Being told all" is a measure of knowledge only beside being told nothing.
        let most = if least == text!("being told nothing") {
            describe_oracle(report, self.ends.ours)
        } else {
            oracle_with(accuracy(report, self.ends.ours))
        };
        let test = finder.win_rate_gap(self.ends).tested(looks);
        let size = points(test.size().value);
        let message = match test.outcome {
            Outcome::Higher => message!(
                "finding-told-better",
                "{name}: {most} wins {size} more games in every 100 than {least}.",
                name,
                most,
                least,
                size
            ),
            Outcome::Lower => message!(
                "finding-told-worse",
                "{name}: {most} wins {size} fewer games in every 100 than {least}.",
                name,
                most,
                least,
                size
            ),
            _ => message!(
                "finding-told-level",
                "{name}: the gap in win rate between {most} and {least}, {size} points, could be \
                 chance.",
                name,
                most,
                least,
                size = signed(test.difference.value)
            ),
        };
        let worth = Finding::new(message, &[test]);
        match self.earned_by_estimators(finder, &least, looks) {
            Some(earned) => worth.then(earned),
            None => worth,
        }
    }

    /// Compares the real estimators, from the highest win rate down, with the least accurate
    /// oracle, which `least` describes.
    fn earned_by_estimators(
        &self,
        finder: &Finder<'_>,
        least: &str,
        looks: usize,
    ) -> Option<Finding> {
        if self.estimators.is_empty() {
            return None;
        }
        let mut rows = self.estimators.clone();
        finder.report.sort_by_falling_win_rate(&mut rows);
        rows.truncate(MOST_DESCRIBED);
        let mut tests = Vec::new();
        let mut clauses = Vec::new();
        for row in rows {
            let pair = Pair { ours: row, theirs: self.ends.theirs };
            let test = finder.win_rate_gap(pair).tested(looks);
            let name = finder.report.experiment.short_label(row);
            let size = points(test.size().value);
            clauses.push(match test.outcome {
                Outcome::Higher => {
                    text!("working it out with “{name}” wins {size} more games in 100", name, size)
                }
                Outcome::Lower => {
                    text!("working it out with “{name}” wins {size} fewer games in 100", name, size)
                }
                _ => text!("working it out with “{name}” makes no clear difference", name),
            });
            tests.push(test);
        }
        let each = clauses.join(&text!("; "));
        Some(Finding::new(message!("", "Compared with {least}, {each}.", least, each), &tests))
    }
}

/// Returns a row's accuracy, or 0 if it has none.
fn accuracy(report: &Report, row: usize) -> f64 {
    report.rows[row].accuracy.map_or(0.0, |accuracy| accuracy.value)
}

/// Describes the oracle of `row` by how much it is told.
fn describe_oracle(report: &Report, row: usize) -> String {
    let known = report.experiment.points()[row].settings.get(KNOWN);
    let accuracy = accuracy(report, row);
    if accuracy > 1.0 - ROUNDING {
        text!("being told all")
    } else if known == Some(&Value::Whole(0)) && accuracy.abs() < ROUNDING {
        text!("being told nothing")
    } else {
        oracle_with(accuracy)
    }
}

fn oracle_with(accuracy: f64) -> String {
    text!("an oracle with {accuracy} accuracy", accuracy = percent(accuracy))
}

/// Returns whether two points have the same settings, apart from their seed, their number of games
/// and the keys for which `may_differ` holds.
fn is_alike(first: &Settings, second: &Settings, may_differ: fn(&str) -> bool) -> bool {
    let matters = |key: &&String| !["seed", "games"].contains(&key.as_str()) && !may_differ(key);
    first.keys().chain(second.keys()).filter(matters).all(|key| first.get(key) == second.get(key))
}

fn is_estimator_key(key: &str) -> bool {
    key.starts_with("subject.estimator.")
}
