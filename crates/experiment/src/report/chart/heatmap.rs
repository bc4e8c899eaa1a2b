//! Win rates as a grid, with a column for each place on the x axis and a row for each series.
//!
//! It is drawn from the report's rows.

use super::ChartKind;
use crate::experiment::Experiment;
use crate::report::finding::{Finder, Finding};

pub(super) struct Heatmap;

impl ChartKind for Heatmap {
    /// A grid needs two columns and two rows. A series with no place on the x axis makes no row.
    fn fits(&self, experiment: &Experiment) -> bool {
        let layout = experiment.layout();
        let is_on_axis = |&series: &usize| {
            experiment.points().iter().any(|point| point.series == series && point.tick.is_some())
        };
        let grid_rows = (0..layout.series.len()).filter(is_on_axis).count();
        grid_rows > 1 && layout.ticks.len() > 1
    }

    /// A grid has no lines to follow, so any two of its cells may be compared.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        Some(
            finder
                .against_paper()
                .unwrap_or_else(|| finder.after_fairest(finder.widest_win_rate_gap())),
        )
    }
}
