//! The accuracy of the subject's belief on each day or round.

use turncoat_core::message;

use super::{ChartKind, scores_beliefs};
use crate::engine::Meter;
use crate::experiment::Experiment;
use crate::report::breakdown::{Breakdown, BreakdownKind, LinesPerRow, Quantity, round_tick};
use crate::report::finding::change::{self, LineEnd};
use crate::report::finding::{Finder, Finding, Measure};
use crate::report::{Profile, Report};

const BREAKDOWN: BreakdownKind =
    BreakdownKind { json_key: "by_round", lines: LinesPerRow::One, of_row };

pub(super) struct Rounds;

impl ChartKind for Rounds {
    fn fits(&self, experiment: &Experiment) -> bool {
        scores_beliefs(experiment)
    }

    fn fits_several_games(&self, experiment: &Experiment) -> bool {
        self.fits(experiment)
    }

    fn breakdown(&self) -> Option<BreakdownKind> {
        Some(BREAKDOWN)
    }

    fn profile(&self, report: &Report) -> Profile {
        let title = message!("accuracy", "Accuracy");
        let x_title = message!("round", "Day or round");
        Profile::new(title, x_title, BREAKDOWN.chart_lines(report))
    }

    /// A single row is described by how its accuracy changes. Several rows are compared by their
    /// accuracy over all rounds.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        if finder.report.rows.len() == 1 {
            let profile = self.profile(finder.report);
            return change::along_lines(
                finder.report,
                BREAKDOWN,
                &profile,
                LineEnd::LastWellMeasured,
            );
        }
        finder.compare_rows_by(Measure::Accuracy)
    }
}

/// Returns the subject's accuracy in each round of one row's games.
fn of_row(report: &Report, index: usize) -> Vec<Breakdown> {
    let row = &report.rows[index];
    vec![Breakdown::of_meter(row, Meter::Round, Quantity::accuracy(row), round_tick)]
}
