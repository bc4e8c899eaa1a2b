//! Telling the reader when an estimator does worse than having no evidence.

use turncoat_core::{Message, message, text};

use super::measured::{Measured, Outcome};
use super::{Report, Row};
use crate::words;

/// A Brier score that is this close to that of no evidence differs from it only by rounding.
const ROUNDING: f64 = 1e-3;
/// More rows than this are counted and not named.
const MOST_NAMED: usize = 3;

impl Report {
    /// Names the rows whose Brier score is clearly worse than that of having no evidence.
    pub fn brier_warning(&self) -> Option<Message> {
        let scored = self.rows.iter().filter(|row| row.brier_excess.is_some()).count();
        let is_worse = |row: &&Row| {
            row.brier_excess.is_some_and(|excess| {
                let test = excess.minus(Measured::exactly(0.0)).tested(scored);
                test.outcome == Outcome::Higher && test.difference.value > ROUNDING
            })
        };
        let describe = |row: &Row| {
            Some(text!(
                "“{label}” ({brier} against {blank})",
                label = &row.label,
                brier = format!("{:.2}", row.brier?.value),
                blank = format!("{:.2}", row.brier_blank?)
            ))
        };
        let worse: Vec<String> = self.rows.iter().filter(is_worse).filter_map(describe).collect();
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
