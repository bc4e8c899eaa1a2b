//! The win rate early and late in a set, which shows whether players learn from each other.

use turncoat_core::message;

use super::{ChartKind, plays_sets, untrained_points};
use crate::engine::Meter;
use crate::experiment::Experiment;
use crate::report::breakdown::{Breakdown, BreakdownKind, LinesPerRow, Quantity, stretch_ticks};
use crate::report::finding::change::{self, LineEnd};
use crate::report::finding::{Finder, Finding};
use crate::report::{Profile, Report};

const BREAKDOWN: BreakdownKind =
    BreakdownKind { json_key: "set_wins", lines: LinesPerRow::One, of_row };

pub(super) struct SetWins;

impl ChartKind for SetWins {
    fn fits(&self, experiment: &Experiment) -> bool {
        untrained_points(experiment).any(plays_sets)
    }

    fn breakdown(&self) -> Option<BreakdownKind> {
        Some(BREAKDOWN)
    }

    fn profile(&self, report: &Report) -> Profile {
        let title = report.measure();
        let x_title = message!("game-in-set", "Game of the set");
        Profile::new(title, x_title, BREAKDOWN.chart_lines(report))
    }

    /// A single row is described by how its win rate changes over the set.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        if finder.report.rows.len() != 1 {
            return None;
        }
        let profile = self.profile(finder.report);
        change::along_lines(finder.report, BREAKDOWN, &profile, LineEnd::Last)
    }
}

/// Returns one row's win rate in each stretch of a set.
fn of_row(report: &Report, index: usize) -> Vec<Breakdown> {
    let row = &report.rows[index];
    let ticks = stretch_ticks(report, index);
    vec![Breakdown::of_meter(row, Meter::SetWins, Quantity::Successes, ticks)]
}
