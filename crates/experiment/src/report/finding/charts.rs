//! The findings of the charts that break a point's games down.

use turncoat_core::message;

use super::{Finder, Finding, Measure, Pair};
use crate::experiment::Chart;
use crate::report::breakdown::{Breakdown, Part};
use crate::report::measured::{Measured, Outcome};
use crate::report::{Line, Stroke};
use crate::words::{in_sentence, percent, span};

/// Few games reach a late round. A line is summed up as far as the last reading with this many.
const ENOUGH_UNITS: u64 = 30;

impl Finder<'_> {
    /// The finding of the chosen chart, if it has one of its own. With several rows it compares
    /// those, and with one it says how that row's line runs.
    pub(super) fn of_chart(&self) -> Option<Finding> {
        let chart = self.report.experiment.chart();
        let is_single = self.report.rows.len() == 1;
        let by = |measure: Measure| self.by_measure_or_wins(measure, &self.comparable_pairs(), 1);
        match chart {
            Chart::Knowledge => self.knowledge(),
            Chart::Ranking => self.ranking(),
            Chart::Exploitability => self.exploitability(),
            Chart::Calibration => {
                let lines = self.report.profile().lines;
                let surest = Finding::of_several(lines.iter().filter_map(surest).collect());
                surest.into_iter().chain(by(Measure::Accuracy)).reduce(Finding::then)
            }
            Chart::Rounds | Chart::SetAccuracy | Chart::SetWins | Chart::SetGauges if is_single => {
                self.courses(chart)
            }
            Chart::Rounds => by(Measure::Accuracy),
            Chart::SetAccuracy => self.overtaking().or_else(|| by(Measure::Accuracy)),
            Chart::Guesses if is_single => guessing(&self.report.breakdown(0, chart)),
            Chart::Guesses => by(Measure::FirstGuess),
            _ => None,
        }
    }

    /// The widest gap in `measure` among `pairs` and, if none is clear, any clear one in win rate.
    pub(super) fn by_measure_or_wins(
        &self,
        measure: Measure,
        pairs: &[Pair],
        shares: usize,
    ) -> Option<Finding> {
        let finding = self.widest(measure, pairs, 2 * shares)?;
        Some(finding.or_claim(|| self.widest(Measure::WinRate, pairs, 2 * shares)))
    }

    /// How each line of the only row runs from its start to its end.
    fn courses(&self, chart: Chart) -> Option<Finding> {
        let profile = self.report.profile();
        let mut lines = self.report.breakdown(0, chart);
        // A reading from a single game or set has no interval to test.
        let fewest_units = self.report.rows[0].units.count().min(2);
        for line in &mut lines {
            line.parts.retain(|part| part.measured.units.count() >= fewest_units);
        }
        lines.retain(|line| line.parts.len() > 1);
        let describe = |line: &Breakdown| {
            let (first, later) = line.parts.split_first()?;
            let is_well_measured = |part: &&Part| part.measured.units.count() >= ENOUGH_UNITS;
            let last = later.iter().rfind(is_well_measured).filter(|_| chart == Chart::Rounds);
            let last = last.or(later.last())?;
            Some(course(
                if chart == Chart::SetGauges { &line.name } else { &profile.title },
                &profile.layout.x_title,
                End { place: &first.tick.label, measured: first.measured },
                End { place: &last.tick.label, measured: last.measured },
                lines.len(),
            ))
        };
        Finding::of_several(lines.iter().filter_map(describe).collect())
    }

    /// Exploitability is worked out exactly, so any change in it is real.
    fn exploitability(&self) -> Option<Finding> {
        let profile = self.report.profile();
        let [first, .., last] = &profile.lines.first()?.readings[..] else { return None };
        let [start, end] = [first, last].map(|reading| End {
            place: &reading.tick.label,
            measured: Measured::exactly(reading.value.value),
        });
        let finding = course(&profile.title, &self.setting(), start, end, 1);
        finding.claims_difference.then_some(finding)
    }
}

/// One end of a line.
struct End<'a> {
    place: &'a str,
    measured: Measured,
}

fn course(name: &str, axis: &str, first: End<'_>, last: End<'_>, looks: usize) -> Finding {
    let test = last.measured.minus(first.measured).tested(looks);
    let from = percent(first.measured.estimate.value);
    let to = percent(last.measured.estimate.value);
    let axis = in_sentence(axis);
    let start = first.place;
    let end = last.place;
    let message = match test.outcome {
        Outcome::Higher => message!(
            "finding-course-rises",
            "“{name}” rises from {from} to {to} as “{axis}” goes from {start} to {end}.",
            name,
            from,
            to,
            axis,
            start,
            end
        ),
        Outcome::Lower => message!(
            "finding-course-falls",
            "“{name}” falls from {from} to {to} as “{axis}” goes from {start} to {end}.",
            name,
            from,
            to,
            axis,
            start,
            end
        ),
        _ => message!(
            "finding-flat",
            "“{name}” is {from} when “{axis}” is {start}, and {to} when it is {end}. That change \
             could be chance.",
            name,
            from,
            axis,
            start,
            to,
            end
        ),
    };
    Finding::new(message, &[test])
}

/// The estimate on the first day, against blind chance.
fn guessing(lines: &[Breakdown]) -> Option<Finding> {
    let [estimate, open, chance] = lines else { return None };
    let first = estimate.parts.first()?;
    let blind = chance.parts.first()?.measured.estimate.value;
    let test = first.measured.minus(Measured::exactly(blind)).tested(1);
    let measured = message!(
        "finding-guesses",
        "On day {day}, the estimate names the right tactic {share} of the time. Blind chance gives \
         {blind}, and a guess among the open tactics {open}.",
        day = &first.tick.label,
        share = percent(first.measured.estimate.value),
        blind = percent(blind),
        open = percent(open.parts.first()?.measured.estimate.value)
    );
    let outcome = match test.outcome {
        Outcome::Higher => message!("", "The estimate is better than blind chance."),
        Outcome::Lower => message!("", "The estimate is worse than blind chance."),
        _ => message!("", "The estimate is not clearly better or worse than blind chance."),
    };
    Some(Finding::new(measured, &[test]).adding(&outcome))
}

/// How often a line's surest beliefs came true. It compares nothing.
fn surest(line: &Line) -> Option<Finding> {
    let top = line.readings.last().filter(|_| line.stroke != Stroke::Guide)?;
    let message = message!(
        "finding-surest",
        "When “{name}” gives {stated}, it is right {share} of the time (95% interval {span}).",
        name = &line.name,
        stated = &top.tick.label,
        share = percent(top.value.value),
        span = span(top.value)
    );
    Some(Finding::new(message, &[]))
}
