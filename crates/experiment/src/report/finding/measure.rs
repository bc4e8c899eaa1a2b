//! The numbers by which two rows can be compared.

use turncoat_core::{text, tr};

use super::{Finder, Pair};
use crate::experiment::Chart;
use crate::report::comparison::win_rate_gap;
use crate::report::measured::{Gap, Measured};
use crate::words::{in_sentence, percent};

/// A share that each row has, and of which more is better.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Measure {
    WinRate,
    Accuracy,
    /// How often the subject names its fellows' tactic on the first day that it tries.
    FirstGuess,
}

impl Finder<'_> {
    pub(super) fn measured(&self, measure: Measure, row: usize) -> Option<Measured> {
        match measure {
            Measure::WinRate => Some(self.report.rows[row].measured_win_rate()),
            Measure::Accuracy => self.report.rows[row].measured_accuracy,
            Measure::FirstGuess => {
                Some(self.report.breakdown(row, Chart::Guesses).first()?.parts.first()?.measured)
            }
        }
    }

    /// A row's value of `measure`, as a percentage.
    pub(super) fn share(&self, measure: Measure, row: usize) -> String {
        let measured = self.measured(measure, row);
        measured.map(|measured| percent(measured.estimate.value)).unwrap_or_default()
    }

    pub(super) fn win_rate(&self, row: usize) -> String {
        self.share(Measure::WinRate, row)
    }

    pub(super) fn win_rate_gap(&self, Pair { ours, theirs }: Pair) -> Gap {
        win_rate_gap(self.tally, &self.report.rows[ours], &self.report.rows[theirs])
    }

    /// Our value of `measure` less theirs. If a row has no such value, its win rate is compared.
    pub(super) fn gap(&self, measure: Measure, pair: Pair) -> Gap {
        match self.measured(measure, pair.ours).zip(self.measured(measure, pair.theirs)) {
            Some((ours, theirs)) if measure != Measure::WinRate => {
                let gap = ours.minus(theirs);
                let widest_loss = |row: usize| match measure {
                    Measure::Accuracy => 1.0 - self.report.rows[row].least_accuracy,
                    _ => 1.0,
                };
                let difference =
                    gap.difference.within(-widest_loss(pair.ours), widest_loss(pair.theirs));
                Gap { difference, ..gap }
            }
            _ => self.win_rate_gap(pair),
        }
    }

    /// What `measure` is called after the word "the".
    pub(super) fn name(&self, measure: Measure) -> String {
        match (measure, self.report.measured_side()) {
            (Measure::WinRate, None) => text!("win rate"),
            (Measure::WinRate, Some(side)) => {
                text!("win rate of the {side}", side = in_sentence(&tr(side.label)))
            }
            (Measure::Accuracy, _) => text!("accuracy"),
            (Measure::FirstGuess, _) => text!("share of right guesses on the first day"),
        }
    }
}
