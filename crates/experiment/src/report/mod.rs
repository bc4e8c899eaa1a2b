//! What a run shows: a row for each point, comparisons, a finding and verdicts.
//!
//! The modules build on each other in this order:
//!
//! | Modules | Hold |
//! |---|---|
//! | `measured` | Values with intervals, and the test of a gap between two of them |
//! | `row`, `training`, `comparison`, `verdict`, `luck`, `power`, `brier` | The figures in a [`Report`] |
//! | `profile`, `breakdown` | Lines of readings, of which most charts are made |
//! | `finding` | The findings that several charts share |
//! | `chart` | A file for each kind of chart |
//! | `table`, `export`, [`terminal`] | A report as a table, JSON, CSV and plain text |

mod breakdown;
mod brier;
mod chart;
mod chart_csv;
mod comparison;
mod curves_table;
mod export;
mod finding;
mod luck;
mod measured;
mod power;
mod profile;
mod row;
mod table;
pub mod terminal;
mod training;
mod verdict;

use ordered_float::OrderedFloat;
use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Message, message, tr};

use crate::engine::Tally;
use crate::experiment::Experiment;
pub use comparison::Comparison;
use finding::{Finder, Finding};
pub use luck::Luck;
pub use power::Needs;
pub use profile::{Line, Profile, Reading, Stroke};
pub use row::Row;
pub use table::Column;
pub use training::Training;
pub use verdict::{PaperFigure, Verdict};

/// An experiment's results, ready to draw or print.
///
/// It does not hold the experiment's [warnings](Experiment::warnings), which are worth showing first.
///
/// A report prints as the `turncoat` command shows it, and [`Report::to_json`] and
/// [`Report::to_csv`] export it.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// The experiment that was run.
    pub experiment: Experiment,
    /// The results of each of [`Experiment::points`], in the same order.
    pub rows: Vec<Row>,
    /// The main result in a sentence or a few. There is none until every point has games.
    pub finding: Option<Message>,
    /// How the gap between the first two points varies from trial to trial. There is none unless
    /// the experiment sets `trial` and two trials have been played.
    pub luck: Option<Luck>,
}

impl Report {
    /// Works out what the games in `tally` show. The tally must be of this experiment's plan, and
    /// may be of a run that has not ended.
    pub fn new(experiment: &Experiment, tally: &Tally) -> Self {
        let mut rows = row::all(experiment, tally);
        verdict::add_paper_figures(experiment, &mut rows);
        for index in 0..rows.len() {
            rows[index].comparison = comparison::counterpart(experiment, index)
                .map(|other| Comparison::new(tally, &rows, index, other));
        }
        let luck = Luck::new(experiment, tally, &rows);
        let mut report = Self { experiment: experiment.clone(), rows, finding: None, luck };
        if report.rows.iter().all(|row| row.rate.games > 0) {
            report.finding = Some(report.find(tally));
        }
        report
    }

    /// Returns the first finding that applies, going from the most particular to the most general.
    fn find(&self, tally: &Tally) -> Message {
        let finder = Finder { report: self, tally };
        let chart = chart::kind(self.experiment.chart());
        // A chart that breaks the games down is about something other than the win rates.
        let of_breakdown = || chart.breakdown().and_then(|_| chart.finding(&finder));
        let of_win_rates = |finding: Finding| match chart.breakdown() {
            Some(_) => finding.adding(&message!(
                "over-all-games",
                "Those are win rates over all the games, which the chart “Win rate” shows."
            )),
            None => finding,
        };
        let of_pins = || {
            self.experiment.current_label()?;
            of_breakdown().or_else(|| finder.against_pinned_run().map(of_win_rates))
        };
        of_pins()
            .or_else(|| finder.spread_of_trials())
            .or_else(|| chart.finding(&finder))
            .or_else(|| finder.against_paper())
            .unwrap_or_else(|| of_win_rates(finder.of_layout()))
            .into_message()
    }

    /// Returns whether the finding asserts a real gap or order. Where nothing differs, it does so
    /// at most one time in twenty.
    pub fn claims_difference(&self) -> bool {
        self.finding.as_ref().is_some_and(finding::claims_difference)
    }

    /// Returns whether any point is trained before it is measured.
    pub fn has_learners(&self) -> bool {
        self.rows.iter().any(|row| row.training.is_some())
    }

    /// Returns the gauges that apply to some point, each with its index in [`Row::gauges`].
    fn gauges(&self) -> impl Iterator<Item = (usize, &'static Choice)> {
        let gauges = self.experiment.game().gauges.iter().enumerate();
        gauges.filter(|&(index, _)| self.rows.iter().any(|row| row.gauges[index].is_some()))
    }

    /// Sorts indices of rows from the highest win rate down. Equal rows keep their order.
    fn sort_by_falling_win_rate(&self, rows: &mut [usize]) {
        let win_rate = |row: usize| self.rows[row].win_rate.value;
        rows.sort_by_cached_key(|&row| OrderedFloat(-win_rate(row)));
    }

    /// Returns whose wins every point counts, if that is the same for all of them.
    fn shared_measure(&self) -> Option<&str> {
        if self.experiment.has_parts() {
            return None;
        }
        let points = self.experiment.points();
        let mut measures = points.iter().map(|point| Scope::new(&point.settings).name("measure"));
        let first = measures.next()??;
        measures.all(|measure| measure == Some(first)).then_some(first)
    }

    /// Returns the side whose wins every point counts, if there is one.
    fn measured_side(&self) -> Option<&'static Choice> {
        let whose = self.shared_measure()?;
        self.experiment.game().sides.iter().find(|side| side.name == whose)
    }

    /// Returns what is measured, as the title of a y axis.
    pub fn measure(&self) -> Message {
        match self.measured_side() {
            Some(side) => {
                message!("side-win-rate", "Win rate of the {side}", side = tr(side.label))
            }
            None if self.shared_measure().is_none() => message!("win-rate", "Win rate"),
            None => message!("subject-win-rate", "Win rate of the subject"),
        }
    }
}
