//! The numbers by which two rows can be compared.

use turncoat_core::{text, tr};

use super::{Finder, Pair};
use crate::report::Report;
use crate::report::comparison::win_rate_gap;
use crate::report::measured::{Gap, Measured};
use crate::words::{in_sentence, percent};

/// A share that each row has, and of which more is better.
#[derive(Clone, Copy)]
pub(in crate::report) enum Measure {
    /// The share of the games that were won.
    WinRate,
    /// The accuracy of the subject's belief.
    Accuracy,
    /// A share that one chart defines.
    Other {
        /// Gives what the share is called after the word "the".
        name: fn() -> String,
        /// Gives the share of the row with this index, if it has one.
        of_row: fn(&Report, usize) -> Option<Measured>,
    },
}

impl Finder<'_> {
    /// Returns a row's value of `measure`, if it has one.
    pub fn measured(&self, measure: Measure, row: usize) -> Option<Measured> {
        match measure {
            Measure::WinRate => Some(self.report.rows[row].measured_win_rate()),
            Measure::Accuracy => self.report.rows[row].measured_accuracy,
            Measure::Other { of_row, .. } => of_row(self.report, row),
        }
    }

    /// Returns a row's value of `measure` as a percentage, or no text if it has none.
    pub fn share(&self, measure: Measure, row: usize) -> String {
        let measured = self.measured(measure, row);
        measured.map(|measured| percent(measured.estimate.value)).unwrap_or_default()
    }

    /// Returns a row's win rate as a percentage.
    pub fn win_rate(&self, row: usize) -> String {
        self.share(Measure::WinRate, row)
    }

    /// Returns our win rate less theirs.
    pub fn win_rate_gap(&self, Pair { ours, theirs }: Pair) -> Gap {
        win_rate_gap(self.tally, &self.report.rows[ours], &self.report.rows[theirs])
    }

    /// Returns our value of `measure` less theirs. If a row has no such value, the win rates are
    /// compared.
    pub fn gap(&self, measure: Measure, pair: Pair) -> Gap {
        if !matches!(measure, Measure::WinRate)
            && let Some(ours) = self.measured(measure, pair.ours)
            && let Some(theirs) = self.measured(measure, pair.theirs)
        {
            let gap = ours.minus(theirs);
            // The gap is widest when one row is at 1 and the other is as low as it can be.
            let range = |row: usize| match measure {
                Measure::Accuracy => 1.0 - self.report.rows[row].least_accuracy,
                Measure::WinRate | Measure::Other { .. } => 1.0,
            };
            let difference = gap.difference.within(-range(pair.ours), range(pair.theirs));
            return Gap { difference, ..gap };
        }
        self.win_rate_gap(pair)
    }

    /// Returns the words that go before a win rate, such as "the village wins". There are none for
    /// another `measure`, or if the rows count the wins of different players.
    pub fn who_wins(&self, measure: Measure) -> Option<String> {
        if !matches!(measure, Measure::WinRate) {
            return None;
        }
        self.report.shared_measure()?;
        let Some(side) = self.report.measured_side() else {
            return Some(text!("the subject wins"));
        };
        let is_plural = side.label.ends_with('s');
        let side = in_sentence(&tr(side.label));
        Some(if is_plural { text!("the {side} win", side) } else { text!("the {side} wins", side) })
    }

    /// Returns what `measure` is called after the word "the".
    pub fn name(&self, measure: Measure) -> String {
        match measure {
            Measure::WinRate => match self.report.measured_side() {
                Some(side) => text!("win rate of the {side}", side = in_sentence(&tr(side.label))),
                None => text!("win rate"),
            },
            Measure::Accuracy => text!("accuracy"),
            Measure::Other { name, .. } => name(),
        }
    }
}
