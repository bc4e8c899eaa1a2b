//! One point's games broken down: by role, by round, by game in a set, by the chance given.

use turncoat_core::setting::Choice;
use turncoat_core::stats::{Estimate, Ratio};
use turncoat_core::{Scorecard, tr};

use super::measured::Measured;
use super::{Line, Reading, Report, Row, Stroke};
use crate::engine::{Meter, Stretches, set_games};
use crate::experiment::{Chart, Tick};
use crate::registry::RegisteredGame;
use crate::words::percent;

/// A line of a chart, with its readings as they are tested.
pub(super) struct Breakdown {
    pub name: String,
    pub parts: Vec<Part>,
}

/// What was measured at one place on the x axis.
pub(super) struct Part {
    pub tick: Tick,
    pub measured: Measured,
    /// The same, with its interval cut to the values that are possible.
    shown: Estimate,
}

/// What kind of number a meter holds.
#[derive(Clone, Copy)]
enum Quantity {
    /// A count of successes out of a count of tries.
    Successes,
    /// The mean of a number that lies in this range.
    Mean { least: f64, most: f64 },
}

const SHARE: Quantity = Quantity::Mean { least: 0.0, most: 1.0 };

impl Quantity {
    fn of_gauge(game: &RegisteredGame, gauge: &Choice) -> Self {
        if game.is_share_gauge(gauge.name) {
            return SHARE;
        }
        // The rest are percentage points, or counts of turns in games that have fewer than 100.
        Self::Mean { least: 0.0, most: 100.0 }
    }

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

pub(super) fn tick(label: impl ToString, number: impl Into<Option<f64>>) -> Tick {
    Tick { label: label.to_string(), number: number.into() }
}

pub(super) fn share_tick(share: f64) -> Tick {
    tick(percent(share).replace(".0", ""), share)
}

fn round_tick(round: usize) -> Option<Tick> {
    let or_later = if round == Scorecard::ROUNDS { "+" } else { "" };
    Some(tick(format!("{round}{or_later}"), round as f64))
}

fn stretch_tick(stretches: Stretches, stretch: usize) -> Tick {
    let first = stretch as u32 * stretches.length() + 1;
    let last = (first + stretches.length() - 1).min(stretches.set);
    let label = if first == last { first.to_string() } else { format!("{first}–{last}") };
    tick(label, f64::from(first + last) / 2.0)
}

impl Report {
    /// The breakdown of row `at` that `chart` draws. Gauges and guesses have several lines.
    pub(super) fn breakdown(&self, at: usize, chart: Chart) -> Vec<Breakdown> {
        let game = self.experiment.game();
        let row = &self.rows[at];
        let line = |name: &str,
                    ratios: &[Ratio],
                    quantity: Quantity,
                    place: &dyn Fn(usize) -> Option<Tick>| {
            let part = |(index, ratio): (usize, &Ratio)| quantity.part(row, place(index)?, ratio);
            Breakdown {
                name: name.to_owned(),
                parts: ratios.iter().enumerate().filter_map(part).collect(),
            }
        };
        let only = |meter: Meter, quantity: Quantity, place: &dyn Fn(usize) -> Option<Tick>| {
            vec![line(&row.label, row.meters.read(meter), quantity, place)]
        };
        let stretches = Stretches { set: set_games(&self.experiment.points()[at].settings) };
        let stretch = |stretch: usize| Some(stretch_tick(stretches, stretch));
        let role = |role: usize| Some(tick(tr(game.roles.get(role)?.label), None));
        let stated = |bin: usize| row.meters.read(Meter::Stated).get(bin)?.value().map(share_tick);
        let accuracy = Quantity::Mean { least: row.least_accuracy, most: 1.0 };
        match chart {
            Chart::Roles => only(Meter::Role, Quantity::Successes, &role),
            Chart::Rounds => only(Meter::Round, accuracy, &round_tick),
            Chart::Calibration => only(Meter::Hits, Quantity::Successes, &stated),
            Chart::SetWins => only(Meter::SetWins, Quantity::Successes, &stretch),
            Chart::SetAccuracy => only(Meter::SetAccuracy, accuracy, &stretch),
            Chart::Guesses => game
                .guessers
                .iter()
                .zip(row.meters.read(Meter::Guess).chunks(Scorecard::ROUNDS))
                .map(|(guesser, ratios)| line(&tr(guesser.label), ratios, SHARE, &round_tick))
                .collect(),
            _ => game
                .gauges
                .iter()
                .zip(row.meters.read(Meter::SetGauge).chunks(Stretches::MOST))
                .map(|(gauge, ratios)| {
                    let quantity = Quantity::of_gauge(self.experiment.registered_game(), gauge);
                    line(&tr(gauge.label), ratios, quantity, &stretch)
                })
                .collect(),
        }
    }

    /// The lines of one point on `chart`.
    pub(super) fn lines(&self, row: usize, chart: Chart) -> Vec<Line> {
        let reading = |part: Part| Reading { tick: part.tick, value: part.shown, row };
        let line = |Breakdown { name, parts }| Line {
            name,
            stroke: Stroke::Joined(row),
            readings: parts.into_iter().map(reading).collect(),
        };
        self.breakdown(row, chart).into_iter().map(line).collect()
    }
}
