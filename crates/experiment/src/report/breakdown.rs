//! One point's games broken down along an x axis, such as by role, by round or by game in a set.

use turncoat_core::stats::{Estimate, Ratio};
use turncoat_core::{Scorecard, tr};

use super::measured::Measured;
use super::{Line, Reading, Report, Row, Stroke};
use crate::engine::{Meter, Stretches, set_games};
use crate::experiment::Tick;

/// One way of breaking a point's games down.
#[derive(Clone, Copy)]
pub(super) struct BreakdownKind {
    /// The name of the breakdown in a point's JSON.
    pub json_key: &'static str,
    /// How many lines each row has.
    pub lines: LinesPerRow,
    /// Gives the lines of the row with this index.
    pub of_row: fn(&Report, usize) -> Vec<Breakdown>,
}

/// How many lines a breakdown has for each row, which decides what they are called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LinesPerRow {
    /// One line, which is named after its row.
    One,
    /// Several lines, each named after what it measures.
    Several,
}

/// One line of a breakdown.
pub(super) struct Breakdown {
    /// What to call the line.
    pub name: String,
    /// The places on the x axis at which something was measured, from left to right.
    pub parts: Vec<Part>,
}

/// What was measured at one place on the x axis.
pub(super) struct Part {
    /// The place on the x axis.
    pub tick: Tick,
    /// The value as it is tested, with an interval that may reach past the possible values.
    pub measured: Measured,
    /// The value as it is shown, with its interval cut to the possible values.
    pub shown: Estimate,
}

/// What kind of number a meter holds.
#[derive(Clone, Copy)]
pub(super) enum Quantity {
    /// A count of successes out of a count of tries.
    Successes,
    /// The mean of a number that lies between `least` and `most`.
    Mean { least: f64, most: f64 },
}

impl Quantity {
    /// The mean of a number from 0 to 1.
    pub const SHARE: Self = Self::Mean { least: 0.0, most: 1.0 };

    /// Returns the quantity of a row's accuracy, which falls below 0 when a belief is misled.
    pub fn accuracy(row: &Row) -> Self {
        Self::Mean { least: row.least_accuracy, most: 1.0 }
    }

    /// Returns the value of `ratio` with its interval, or `None` if nothing was counted in it.
    ///
    /// The interval is taken across the row's games or sets. For successes, it is never narrower
    /// than Wilson's interval, which treats every try as independent.
    fn part(self, row: &Row, tick: Tick, ratio: &Ratio) -> Option<Part> {
        let value = ratio.value()?;
        let (least, most) = match self {
            Self::Successes => (0.0, 1.0),
            Self::Mean { least, most } => (least, most),
        };
        // A single unit says nothing of how much the value varies.
        let across_units = ratio.estimate().unwrap_or(Estimate { value, low: least, high: most });
        let estimate = match self {
            Self::Successes => across_units.widened(Some(ratio.rate().estimate())),
            Self::Mean { .. } => across_units,
        };
        let measured = Measured { estimate, units: row.units.at_most(ratio.units()) };
        Some(Part { tick, measured, shown: estimate.within(least, most) })
    }
}

impl Breakdown {
    /// Makes a line of some of the `ratios` of `row`. `tick_at` gives the place of the ratio with
    /// each index, or `None` to leave it out.
    pub fn new(
        name: String,
        row: &Row,
        ratios: &[Ratio],
        quantity: Quantity,
        tick_at: impl Fn(usize) -> Option<Tick>,
    ) -> Self {
        let part = |index: usize| quantity.part(row, tick_at(index)?, &ratios[index]);
        Self { name, parts: (0..ratios.len()).filter_map(part).collect() }
    }

    /// Makes a line of all that `meter` holds for `row`, and names it after the row.
    pub fn of_meter(
        row: &Row,
        meter: Meter,
        quantity: Quantity,
        tick_at: impl Fn(usize) -> Option<Tick>,
    ) -> Self {
        Self::new(row.label.clone(), row, row.meters.read(meter), quantity, tick_at)
    }
}

impl BreakdownKind {
    /// Returns the lines of every row as they are drawn, leaving out any that has no readings.
    pub fn chart_lines(self, report: &Report) -> Vec<Line> {
        // A game's last way of guessing is blind chance, which is only there to compare with.
        let blind_chance =
            report.experiment.game().guessers.last().map(|guesser| tr(guesser.label));
        let needs_row_label = self.lines == LinesPerRow::Several && report.rows.len() > 1;
        let mut lines = Vec::new();
        for (index, row) in report.rows.iter().enumerate() {
            for Breakdown { name, parts } in (self.of_row)(report, index) {
                if parts.is_empty() {
                    continue;
                }
                let is_guide = blind_chance.as_ref() == Some(&name);
                let reading =
                    |part: Part| Reading { tick: part.tick, value: part.shown, row: index };
                lines.push(Line {
                    name: if needs_row_label { format!("{name} · {}", row.label) } else { name },
                    stroke: if is_guide { Stroke::Guide } else { Stroke::Joined(lines.len()) },
                    readings: parts.into_iter().map(reading).collect(),
                });
            }
        }
        lines
    }
}

/// Returns the place of a day or round. The last one that is counted includes all later ones.
pub(super) fn round_tick(round: usize) -> Option<Tick> {
    let or_later = if round == Scorecard::ROUNDS { "+" } else { "" };
    Some(Tick { label: format!("{round}{or_later}"), number: Some(round as f64) })
}

/// Returns a function that gives the place of each stretch of one row's sets. A stretch is labelled
/// with its first and last games, and stands half way between them.
pub(super) fn stretch_ticks(report: &Report, row: usize) -> impl Fn(usize) -> Option<Tick> {
    let stretches = Stretches { set: set_games(&report.experiment.points()[row].settings) };
    move |stretch| {
        let first = stretch as u32 * stretches.length() + 1;
        let last = (first + stretches.length() - 1).min(stretches.set);
        let label = if first == last { first.to_string() } else { format!("{first}–{last}") };
        Some(Tick { label, number: Some(f64::from(first + last) / 2.0) })
    }
}
