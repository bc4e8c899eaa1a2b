//! The subject's accuracy early and late in a set, which shows what it gains by remembering.

use turncoat_core::{message, text};

use super::{ChartKind, plays_sets, untrained_points};
use crate::engine::Meter;
use crate::experiment::Experiment;
use crate::report::breakdown::{
    Breakdown, BreakdownKind, LinesPerRow, Part, Quantity, stretch_ticks,
};
use crate::report::finding::change::{self, LineEnd};
use crate::report::finding::{Finder, Finding, Measure, Pair};
use crate::report::measured::Outcome;
use crate::report::{Profile, Report};
use crate::words::percent;

const BREAKDOWN: BreakdownKind =
    BreakdownKind { json_key: "set_accuracy", lines: LinesPerRow::One, of_row };

pub(super) struct SetAccuracy;

impl ChartKind for SetAccuracy {
    fn fits(&self, experiment: &Experiment) -> bool {
        untrained_points(experiment).any(|point| plays_sets(point) && point.estimator().is_some())
    }

    fn breakdown(&self) -> Option<BreakdownKind> {
        Some(BREAKDOWN)
    }

    fn profile(&self, report: &Report) -> Profile {
        let title = message!("accuracy", "Accuracy");
        let x_title = message!("game-in-set", "Game of the set");
        Profile::new(title, x_title, BREAKDOWN.chart_lines(report))
    }

    /// A single row is described by how its accuracy changes over the set. Of several rows, the
    /// finding says which is ahead when the set ends.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        if finder.report.rows.len() == 1 {
            let profile = self.profile(finder.report);
            return change::along_lines(finder.report, BREAKDOWN, &profile, LineEnd::Last);
        }
        second_against_first(finder).or_else(|| finder.compare_rows_by(Measure::Accuracy))
    }
}

/// Returns one row's accuracy in each stretch of a set.
fn of_row(report: &Report, index: usize) -> Vec<Breakdown> {
    let row = &report.rows[index];
    let ticks = stretch_ticks(report, index);
    vec![Breakdown::of_meter(row, Meter::SetAccuracy, Quantity::accuracy(row), ticks)]
}

/// Compares the second row of each series with its first, at the end of the set.
///
/// The last few games of a set say less than all of them do. So if no end is clear, the rows are
/// compared over all their games. These two kinds of claim each get half of the significance level.
fn second_against_first(finder: &Finder<'_>) -> Option<Finding> {
    const CLAIM_KINDS: usize = 2;
    let experiment = &finder.report.experiment;
    let points = experiment.points();
    let first_two = |series: usize| {
        let mut rows = (0..points.len()).filter(|&row| points[row].series == series);
        let first = rows.next()?;
        let second = rows.next()?;
        Some(Pair { ours: second, theirs: first })
    };
    let pairs: Vec<Pair> = (0..experiment.layout().series.len()).filter_map(first_two).collect();
    let looks = CLAIM_KINDS * pairs.len();
    let ends = pairs.iter().filter_map(|&pair| end_of_set(finder, pair, looks));
    let over_all_games =
        || finder.by_measure_or_wins(Measure::Accuracy, &finder.pairs_within_series(), CLAIM_KINDS);
    Some(Finding::of_several(ends.collect())?.or_claim(over_all_games))
}

/// Says which row of `pair` is the more accurate when the set ends, and from which game on.
///
/// The stretches are tested from the last one back, and testing stops at the first that comes out
/// otherwise. No claim is made unless the last is clear, so together they count as one look.
fn end_of_set(finder: &Finder<'_>, pair: Pair, looks: usize) -> Option<Finding> {
    let our_parts = of_row(finder.report, pair.ours).pop()?.parts;
    let their_parts = of_row(finder.report, pair.theirs).pop()?.parts;
    let our_ticks = our_parts.iter().map(|part| &part.tick);
    if !our_ticks.eq(their_parts.iter().map(|part| &part.tick)) {
        return None;
    }
    let test = |ours: &Part, theirs: &Part| ours.measured.minus(theirs.measured).tested(looks);
    let our_last = our_parts.last()?;
    let their_last = their_parts.last()?;
    let last = test(our_last, their_last);
    let mut earliest = our_last;
    for (ours, theirs) in our_parts.iter().zip(&their_parts).rev() {
        if test(ours, theirs).outcome != last.outcome {
            break;
        }
        earliest = ours;
    }

    let experiment = &finder.report.experiment;
    let series = &experiment.layout().series[experiment.points()[pair.ours].series];
    let name = if series.is_empty() { String::new() } else { text!("{series}: ", series) };
    let ours = label_within_series(finder, pair.ours);
    let theirs = label_within_series(finder, pair.theirs);
    // A stretch is labelled with its first and last games.
    let game = earliest.tick.label.split('–').next()?;
    let our_value = percent(our_last.measured.estimate.value);
    let their_value = percent(their_last.measured.estimate.value);
    let message = match last.outcome {
        Outcome::Higher => message!(
            "finding-overtakes",
            "{name}“{ours}” has better accuracy than “{theirs}” from game {game} on, and \
             ends the set at {our_value} against {their_value}.",
            name,
            ours,
            theirs,
            game,
            our_value,
            their_value
        ),
        Outcome::Lower => message!(
            "finding-trails",
            "{name}“{ours}” has worse accuracy than “{theirs}” from game {game} on, and ends \
             the set at {our_value} against {their_value}.",
            name,
            ours,
            theirs,
            game,
            our_value,
            their_value
        ),
        _ => message!(
            "finding-ends-level",
            "{name}“{ours}” and “{theirs}” show no clear difference in accuracy when the set \
             ends ({our_value} against {their_value}).",
            name,
            ours,
            theirs,
            our_value,
            their_value
        ),
    };
    Some(Finding::new(message, &[last]))
}

/// Returns what to call a row in a sentence that has already named its series.
fn label_within_series(finder: &Finder<'_>, row: usize) -> String {
    if finder.tick(row).is_empty() {
        finder.label(row)
    } else if finder.report.experiment.layout().is_numeric() {
        finder.place(row)
    } else {
        finder.tick(row).to_owned()
    }
}
