//! How often the subject's beliefs come true, against the chance that it gave them.

use turncoat_core::message;
use turncoat_core::stats::Estimate;

use super::{ChartKind, scores_beliefs};
use crate::engine::Meter;
use crate::experiment::Experiment;
use crate::report::breakdown::{Breakdown, BreakdownKind, LinesPerRow, Quantity};
use crate::report::finding::{Finder, Finding, Measure};
use crate::report::profile::share_tick;
use crate::report::{Line, Profile, Reading, Report, Stroke};
use crate::words::{percent, span};

const BREAKDOWN: BreakdownKind =
    BreakdownKind { json_key: "calibration", lines: LinesPerRow::One, of_row };

pub(super) struct Calibration;

impl ChartKind for Calibration {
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
        let mut lines = BREAKDOWN.chart_lines(report);
        lines.insert(0, diagonal());
        let title = message!("came-true", "How often it was so");
        let x_title = message!("stated", "The chance that the belief gave");
        Profile::new(title, x_title, lines).with_ticks_at_quarters()
    }

    /// Says how often each row's surest beliefs came true, and then compares the rows' accuracy.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        let lines = self.profile(finder.report).lines;
        let surest = Finding::of_several(lines.iter().filter_map(surest_beliefs).collect());
        let comparison = finder.compare_rows_by(Measure::Accuracy);
        [surest, comparison].into_iter().flatten().reduce(Finding::then)
    }
}

/// Returns how often one row's beliefs came true, grouped by tenths of the chance that they were
/// given. Each group stands on the x axis at the mean of its chances.
fn of_row(report: &Report, index: usize) -> Vec<Breakdown> {
    let row = &report.rows[index];
    let stated_chances = row.meters.read(Meter::CalibrationStated);
    let group_tick = |group: usize| stated_chances.get(group)?.value().map(share_tick);
    vec![Breakdown::of_meter(row, Meter::CalibrationHits, Quantity::Successes, group_tick)]
}

/// Returns the line on which a perfectly calibrated belief would lie.
fn diagonal() -> Line {
    let reading =
        |share: f64| Reading { tick: share_tick(share), value: Estimate::exactly(share), row: 0 };
    Line {
        name: message!("calibrated", "Just as sure as right").to_string(),
        stroke: Stroke::Guide,
        readings: vec![reading(0.0), reading(1.0)],
    }
}

/// Says how often a line's surest beliefs came true. This compares nothing, so it needs no test.
fn surest_beliefs(line: &Line) -> Option<Finding> {
    if line.stroke == Stroke::Guide {
        return None;
    }
    let surest = line.readings.last()?;
    let message = message!(
        "finding-surest",
        "When “{name}” gives {stated}, it is right {share} of the time (95% interval {span}).",
        name = &line.name,
        stated = &surest.tick.label,
        share = percent(surest.value.value),
        span = span(surest.value)
    );
    Some(Finding::new(message, &[]))
}
