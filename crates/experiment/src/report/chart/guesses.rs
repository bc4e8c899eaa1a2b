//! How often the subject names the hidden tactic of its fellows, day by day.

use turncoat_core::catalog::Measurement;
use turncoat_core::{Scorecard, message, text, tr};

use super::{ChartKind, untrained_points};
use crate::engine::Meter;
use crate::experiment::Experiment;
use crate::report::breakdown::{Breakdown, BreakdownKind, LinesPerRow, Quantity, round_tick};
use crate::report::finding::{Finder, Finding, Measure};
use crate::report::measured::{Measured, Outcome};
use crate::report::{Profile, Report};
use crate::words::percent;

const BREAKDOWN: BreakdownKind =
    BreakdownKind { json_key: "guesses", lines: LinesPerRow::Several, of_row };

pub(super) struct Guesses;

impl ChartKind for Guesses {
    fn fits(&self, experiment: &Experiment) -> bool {
        let game = experiment.registered_game();
        untrained_points(experiment)
            .any(|point| game.produces(Measurement::Guesses, &point.settings))
    }

    fn breakdown(&self) -> Option<BreakdownKind> {
        Some(BREAKDOWN)
    }

    fn profile(&self, report: &Report) -> Profile {
        let title = message!("named-tactic", "How often it names its fellows' tactic");
        let x_title = message!("day", "Day");
        Profile::new(title, x_title, BREAKDOWN.chart_lines(report))
    }

    /// A single row is compared with blind chance. Several rows are compared with each other.
    /// Either way only the first day counts.
    fn finding(&self, finder: &Finder<'_>) -> Option<Finding> {
        if finder.report.rows.len() == 1 {
            return against_blind_chance(&of_row(finder.report, 0));
        }
        finder.compare_rows_by(Measure::Other {
            name: || text!("share of right guesses on the first day"),
            of_row: first_guess,
        })
    }
}

/// Returns a line for each of the game's ways of guessing, with how often it was right each day.
fn of_row(report: &Report, index: usize) -> Vec<Breakdown> {
    let row = &report.rows[index];
    let ratios_by_guesser = row.meters.read(Meter::Guess).chunks(Scorecard::ROUNDS);
    let mut lines = Vec::new();
    for (guesser, ratios) in report.experiment.game().guessers.iter().zip(ratios_by_guesser) {
        lines.push(Breakdown::new(tr(guesser.label), row, ratios, Quantity::SHARE, round_tick));
    }
    lines
}

/// Returns how often one row's subject names the right tactic on the first day that it tries.
fn first_guess(report: &Report, index: usize) -> Option<Measured> {
    Some(of_row(report, index).first()?.parts.first()?.measured)
}

/// Tests the estimate on the first day against blind chance, whose share is taken to be exact.
///
/// The three `lines` are the subject's estimate, a guess among the tactics that are still open, and
/// a guess among all tactics.
fn against_blind_chance(lines: &[Breakdown]) -> Option<Finding> {
    let [estimate, open, chance] = lines else { return None };
    let first = estimate.parts.first()?;
    let blind = chance.parts.first()?.measured.estimate.value;
    let test = first.measured.minus(Measured::exactly(blind)).tested(1);
    let shares = message!(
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
    Some(Finding::new(shares, &[test]).adding(&outcome))
}
