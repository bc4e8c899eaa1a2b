//! The ways of drawing a report, one to a file.

mod captions;
mod curves;
mod gaps;
mod heatmap;
mod lines;
mod points;
mod profile;
mod versus;

use turncoat_lab::{Chart, Report, Row};

use super::overlays::Overlays;
use super::plot::{Plot, Room};
use super::target::Source;
use super::tooltip::Tooltip;

/// What a chart shows of a report.
#[derive(Clone, Copy, PartialEq)]
pub enum ChartContent {
    /// The results, on the kind of chart that the experiment asks for.
    Results,
    /// The learners' win rates as they trained.
    Curves,
}

impl ChartContent {
    /// Lays the chart out in `room`.
    pub(super) fn draw(self, report: &Report, overlays: &Overlays, room: Room) -> Plot {
        if self == Self::Curves {
            return curves::draw(report, overlays, room);
        }
        match report.experiment.chart() {
            Chart::Lines if versus::suits(report, overlays) => versus::draw(report, overlays, room),
            Chart::Lines => lines::draw(report, overlays, room),
            Chart::Heatmap => heatmap::draw(report, room),
            Chart::Gaps => gaps::draw(report, room),
            // The report describes each other kind of chart itself, as a profile.
            _ => profile::draw(report, room),
        }
    }
}

/// The words that explain the figure from this `source`, if the report has it.
pub(super) fn tooltip(report: &Report, source: Source) -> Option<Tooltip> {
    match source {
        Source::WinRate { row } => points::tooltip(report, row),
        Source::Checkpoint { row, index } => curves::tooltip(report.rows.get(row)?, index),
        Source::Reading { line, index } => profile::tooltip(report, line, index),
        Source::Bin { histogram, index } => gaps::tooltip(report.luck.as_ref()?, histogram, index),
    }
}

/// The row whose games gave the figure from this `source`. A bin of gaps comes from no one row.
pub(super) fn row(report: &Report, source: Source) -> Option<&Row> {
    let row = match source {
        Source::WinRate { row } | Source::Checkpoint { row, .. } => row,
        Source::Reading { line, index } => {
            report.profile().lines.get(line)?.readings.get(index)?.row
        }
        Source::Bin { .. } => return None,
    };
    report.rows.get(row)
}
