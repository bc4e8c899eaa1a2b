//! Telling the reader when an estimator does worse than having no evidence.

use turncoat_core::{Message, message};

use super::measured::{Measured, Outcome};
use super::{Report, Row};
use crate::words;

/// A Brier score that is this close to that of no evidence differs from it only by rounding.
const ROUNDING: f64 = 1e-3;
/// More rows than this are counted and not named.
const MOST_NAMED: usize = 3;

impl Report {
    /// Returns a warning that names the rows whose Brier score is clearly worse than that of having
    /// no evidence, if there are any.
    pub fn brier_warning(&self) -> Option<Message> {
        let scored = self.rows.iter().filter(|row| row.brier_excess.is_some()).count();
        let worse: Vec<String> = self
            .rows
            .iter()
            .filter(|row| is_worse_than_no_evidence(row, scored))
            .filter_map(|row| {
                Some(words::brier_against_blank(&row.label, row.brier?.value, row.brier_blank?))
            })
            .collect();
        match worse.len() {
            0 => None,
            1..=MOST_NAMED => Some(words::worse_than_no_evidence(&worse)),
            count => Some(message!(
                "brier-often-worse",
                "The Brier score is worse than with no evidence at all in {count} of {scored} \
                 rows, such as {row}. Lower is better.",
                count,
                scored,
                row = &worse[0]
            )),
        }
    }
}

/// Tests whether a row's Brier score exceeds that of having no evidence in the same games. Each of
/// the `scored_rows` is tested in this way, so each counts as a look.
fn is_worse_than_no_evidence(row: &Row, scored_rows: usize) -> bool {
    let Some(excess) = row.brier_excess else { return false };
    let test = excess.minus(Measured::exactly(0.0)).tested(scored_rows);
    test.outcome == Outcome::Higher && test.difference.value > ROUNDING
}
