//! A histogram of the gap between the first two points, trial by trial.
//!
//! It is drawn from [`Report::luck`]. An experiment with trials has the finding about their spread
//! whichever chart is chosen, so this chart needs none of its own.

use turncoat_core::message;

use super::ChartKind;
use crate::experiment::Experiment;
use crate::report::luck::trial_games;
use crate::report::{Column, Luck, Report};
use crate::words::{percent, signed};

pub(super) struct Gaps;

impl ChartKind for Gaps {
    fn fits(&self, experiment: &Experiment) -> bool {
        trial_games(experiment).is_some()
    }

    fn table(&self, report: &Report) -> Vec<Column> {
        let Some(luck) = &report.luck else { return Vec::new() };
        let mut columns = vec![Column {
            heading: message!("gap", "Gap, in points"),
            numeric: false,
            cells: luck.bars.iter().map(|&(gap, _)| signed(gap)).collect(),
        }];
        for (index, heading) in Luck::names().into_iter().enumerate() {
            let cells = luck.bars.iter().map(|(_, shares)| percent(shares[index])).collect();
            columns.push(Column { heading, numeric: true, cells });
        }
        columns
    }
}
