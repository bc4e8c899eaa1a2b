//! The learning curves as a table of words.

use turncoat_core::message;

use super::{Column, Report};
use crate::words::{count, percent, span};

/// The most checkpoints of one curve that the table has.
const MOST_CHECKPOINTS: usize = 5;

impl Report {
    /// Returns a table with a few checkpoints of each learning curve, ending with its latest. It
    /// has no columns if there is no curve. [`Report::curves_to_csv`] has every checkpoint.
    pub fn curves_table(&self) -> Vec<Column> {
        let mut labels = Vec::new();
        let mut stages = Vec::new();
        let mut win_rates = Vec::new();
        let mut bands = Vec::new();
        for row in &self.rows {
            let Some(training) = &row.training else { continue };
            let step = training.curve.len().div_ceil(MOST_CHECKPOINTS).max(1);
            for &(games, win_rate) in training.curve.iter().rev().step_by(step).rev() {
                labels.push(row.label.clone());
                stages.push(count(games.into()));
                win_rates.push(percent(win_rate.value));
                bands.push(span(win_rate));
            }
        }
        if labels.is_empty() {
            return Vec::new();
        }
        let numbers = |heading, cells| Column { heading, numeric: true, cells };
        vec![
            Column { heading: message!("point", "Point"), numeric: false, cells: labels },
            numbers(message!("training-games", "Training games"), stages),
            numbers(message!("win-rate-so-far", "Win rate so far"), win_rates),
            numbers(message!("run-extremes", "Lowest to highest run"), bands),
        ]
    }
}
