//! The ways of drawing a report, one to a file.

mod curves;
mod gaps;
mod heatmap;
mod lines;
mod points;
mod profile;

use turncoat_lab::{Chart, Report};

use super::overlays::Overlays;
use super::plot::Plot;

/// What a chart shows of a report.
#[derive(Clone, Copy, PartialEq)]
pub enum ChartContent {
    /// The results, on the kind of chart that the experiment asks for.
    Results,
    /// The learners' win rates as they trained.
    Curves,
}

impl ChartContent {
    /// Lays the chart out for this `width`.
    pub(super) fn draw(self, report: &Report, overlays: &Overlays, width: f64) -> Plot {
        match (self, report.experiment.chart()) {
            (Self::Curves, _) => curves::figure(report, overlays).draw(width),
            (Self::Results, Chart::Lines) => lines::figure(report, overlays).draw(width),
            (Self::Results, Chart::Heatmap) => heatmap::draw(report, width),
            (Self::Results, Chart::Gaps) => gaps::figure(report).draw(width),
            // The report describes each other kind of chart itself, as a profile.
            (Self::Results, _) => profile::figure(report).draw(width),
        }
    }
}
