//! The game's own gauges early and late in a set, such as how often the subject bluffs.

use turncoat_core::catalog::{Caption, Measurement};
use turncoat_core::{message, tr};

use super::{ChartKind, plays_sets, untrained_points};
use crate::engine::{Meter, Stretches};
use crate::experiment::Experiment;
use crate::report::breakdown::{Breakdown, BreakdownKind, LinesPerRow, Quantity, stretch_ticks};
use crate::report::finding::change::{self, LineEnd};
use crate::report::finding::{Finder, Finding};
use crate::report::{Profile, Report};

const BREAKDOWN: BreakdownKind =
    BreakdownKind { json_key: "set_gauges", lines: LinesPerRow::Several, of_row };

/// A gauge that is not a share is in percentage points, or counts turns, of which a game has fewer
/// than 100.
const UP_TO_100: Quantity = Quantity::Mean { least: 0.0, most: 100.0 };

pub(super) struct SetGauges;

impl ChartKind for SetGauges {
    fn fits(&self, experiment: &Experiment) -> bool {
        let game = experiment.registered_game();
        untrained_points(experiment).any(|point| {
            plays_sets(point) && game.produces(Measurement::GaugesOverSet, &point.settings)
        })
    }

    fn breakdown(&self) -> Option<BreakdownKind> {
        Some(BREAKDOWN)
    }

    fn profile(&self, report: &Report) -> Profile {
        let general_title = message!("share-of-games", "Mean for each game");
        let title =
            report.experiment.registered_game().reword(Caption::GaugesOverSet, general_title);
        let x_title = message!("game-in-set", "Game of the set");
        Profile::new(title, x_title, BREAKDOWN.chart_lines(report))
    }

    /// A single row is described by how each of its gauges changes over the set.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        if finder.report.rows.len() != 1 {
            return None;
        }
        let profile = self.profile(finder.report);
        change::along_lines(finder.report, BREAKDOWN, &profile, LineEnd::Last)
    }
}

/// Returns a line for each gauge, with one row's value in each stretch of a set.
fn of_row(report: &Report, index: usize) -> Vec<Breakdown> {
    let row = &report.rows[index];
    let game = report.experiment.registered_game();
    let ratios_by_gauge = row.meters.read(Meter::SetGauge).chunks(Stretches::MOST);
    let mut lines = Vec::new();
    for (gauge, ratios) in report.experiment.game().gauges.iter().zip(ratios_by_gauge) {
        let quantity = if game.is_share_gauge(gauge.name) { Quantity::SHARE } else { UP_TO_100 };
        let ticks = stretch_ticks(report, index);
        lines.push(Breakdown::new(tr(gauge.label), row, ratios, quantity, ticks));
    }
    lines
}
