//! The finding of win rate against accuracy: what knowledge is worth, and what an estimator earns.

use turncoat_core::setting::{Settings, Value};
use turncoat_core::{message, text};

use super::{Finder, Finding, MOST_TOLD, Measure, Pair};
use crate::order::sorted_by;
use crate::report::measured::{Outcome, Tested};
use crate::script::SCRIPT;
use crate::words::{percent, points, signed};

/// The key for how many roles an oracle is told.
const KNOWN: &str = "subject.estimator.known";

/// One series' oracles, and the real estimators that play the same games in the same seat.
struct Curve {
    series: usize,
    /// Its most accurate oracle is ours, and its least accurate is theirs.
    ends: Pair,
    oracles: usize,
    estimators: Vec<usize>,
}

/// Whether two points are set up alike, apart from their luck and the keys that `may_differ`.
fn is_alike(first: &Settings, second: &Settings, may_differ: fn(&str) -> bool) -> bool {
    let matters = |key: &&String| !["seed", "games"].contains(&key.as_str()) && !may_differ(key);
    first.keys().chain(second.keys()).filter(matters).all(|key| first.get(key) == second.get(key))
}

fn is_estimator_key(key: &str) -> bool {
    key.starts_with("subject.estimator.")
}

impl Finder<'_> {
    /// For each curve of oracles, the gap between its ends and what its real estimators earn.
    pub(super) fn knowledge(&self) -> Option<Finding> {
        let experiment = &self.report.experiment;
        let curves: Vec<Curve> =
            (0..experiment.layout().series.len()).filter_map(|series| self.curve(series)).collect();
        let looks = curves.iter().map(|curve| 1 + curve.estimators.len()).sum();
        let describe = |curve: &Curve| {
            if self.varies_in_accuracy(curve) {
                return Some(self.worth(curve, looks));
            }
            let own =
                self.pairs(|first, second| [first.series, second.series] == [curve.series; 2]);
            self.widest(Measure::WinRate, &own, looks)
        };
        if !curves.iter().any(|curve| self.varies_in_accuracy(curve)) {
            return None;
        }
        Finding::of_several(curves.iter().filter_map(describe).collect())
    }

    fn accuracy(&self, row: usize) -> f64 {
        self.report.rows[row].accuracy.map_or(0.0, |accuracy| accuracy.value)
    }

    fn curve(&self, series: usize) -> Option<Curve> {
        let points = self.report.experiment.points();
        let scored = (0..points.len()).filter(|&row| self.report.rows[row].accuracy.is_some());
        let is_oracle = |&row: &usize| points[row].is_told() && points[row].series == series;
        let oracles = sorted_by(scored.clone().filter(is_oracle), |&row| self.accuracy(row));
        let [least, .., most] = oracles[..] else { return None };
        // An estimator that remembers brings sets with it, and a script can be the estimator.
        let may_differ =
            |key: &str| is_estimator_key(key) || key == "sets.games" || key == SCRIPT.key;
        let is_estimator = |&row: &usize| {
            !points[row].is_told()
                && is_alike(&points[row].settings, &points[least].settings, may_differ)
        };
        Some(Curve {
            series,
            ends: Pair { ours: most, theirs: least },
            oracles: oracles.len(),
            estimators: scored.filter(is_estimator).collect(),
        })
    }

    /// Whether accuracy is what sets the curve's ends apart, so that their gap can be credited to it.
    fn varies_in_accuracy(&self, curve: &Curve) -> bool {
        let points = self.report.experiment.points();
        let most = &points[curve.ends.ours].settings;
        let least = &points[curve.ends.theirs].settings;
        let pairs = curve.oracles * (curve.oracles - 1) / 2;
        let gap = self.gap(Measure::Accuracy, curve.ends);
        // An oracle that is told more roles is more accurate by design, however few the games.
        let is_told_more = most.get(KNOWN).zip(least.get(KNOWN)).is_some_and(|(most, least)| {
            most.as_f64() > least.as_f64() && gap.difference.value > 0.0
        });
        is_alike(most, least, is_estimator_key)
            && !is_alike(most, least, |_| false)
            && (is_told_more || gap.tested(pairs).is_clear())
    }

    /// What the oracle of `row` is told.
    fn told(&self, row: usize) -> String {
        let known = self.report.experiment.points()[row].settings.get(KNOWN);
        let accuracy = self.accuracy(row);
        if accuracy > 1.0 - 1e-9 {
            text!("being told all")
        } else if known == Some(&Value::Whole(0)) && accuracy.abs() < 1e-9 {
            text!("being told nothing")
        } else {
            text!("an oracle with {accuracy} accuracy", accuracy = percent(accuracy))
        }
    }

    fn worth(&self, curve: &Curve, looks: usize) -> Finding {
        let name = match self.report.experiment.layout().series[curve.series].as_str() {
            "" => text!("Oracle"),
            name => name.to_owned(),
        };
        let least = self.told(curve.ends.theirs);
        // "Being told all" is a measure of knowledge only beside being told nothing.
        let most = match least == text!("being told nothing") {
            true => self.told(curve.ends.ours),
            false => text!(
                "an oracle with {accuracy} accuracy",
                accuracy = percent(self.accuracy(curve.ends.ours))
            ),
        };
        let test = self.win_rate_gap(curve.ends).tested(looks);
        let size = points(test.size().value);
        let message = match test.outcome {
            Outcome::Higher => message!(
                "finding-told-better",
                "{name}: {most} is better than {least} by {size} points of win rate.",
                name,
                most,
                least,
                size
            ),
            Outcome::Lower => message!(
                "finding-told-worse",
                "{name}: {most} is worse than {least} by {size} points of win rate.",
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
        self.earned(curve, &least, looks).into_iter().fold(worth, Finding::then)
    }

    /// The real estimators, from the highest win rate down, against the curve's `least` accurate oracle.
    fn earned(&self, curve: &Curve, least: &str, looks: usize) -> Option<Finding> {
        let by_win_rate = |&row: &usize| -self.report.rows[row].win_rate.value;
        let mut rows = sorted_by(curve.estimators.iter().copied(), by_win_rate);
        rows.truncate(MOST_TOLD);
        let test = |&ours: &usize| self.win_rate_gap(Pair { ours, theirs: curve.ends.theirs });
        let tests: Vec<Tested> = rows.iter().map(|row| test(row).tested(looks)).collect();
        let describe = |(&row, test): (&usize, &Tested)| {
            let name = self.report.experiment.short_label(row);
            let size = points(test.size().value);
            match test.outcome {
                Outcome::Higher => text!("{name} earns {size} points", name, size),
                Outcome::Lower => text!("{name} is {size} points worse", name, size),
                _ => text!("{name} is not clearly different", name),
            }
        };
        let each: Vec<String> = rows.iter().zip(&tests).map(describe).collect();
        let message =
            message!("", "Compared with {least}, {each}.", least, each = each.join(&text!("; ")));
        (!rows.is_empty()).then(|| Finding::new(message, &tests))
    }
}
