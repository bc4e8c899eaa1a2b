//! What a run shows: a row for each point, comparisons, a finding and verdicts.

mod breakdown;
mod brier;
mod comparison;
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

use turncoat_core::setting::{Choice, Scope};
use turncoat_core::{Message, message, tr};

use crate::engine::Tally;
use crate::experiment::Experiment;
pub use comparison::Comparison;
pub use luck::Luck;
pub use power::Needs;
pub use profile::{Line, Profile, Reading, Stroke};
pub use row::Row;
pub use table::Column;
pub use training::Training;
pub use verdict::{PaperFigure, Verdict};

/// An experiment's results, ready to draw or print.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// What was run.
    pub experiment: Experiment,
    /// A row for each of its points.
    pub rows: Vec<Row>,
    /// The result in a sentence or a few, once every point has games.
    pub finding: Option<Message>,
    /// The spread of gaps, once there are two trials.
    pub luck: Option<Luck>,
}

impl Report {
    /// What `tally` shows of `experiment`.
    pub fn new(experiment: &Experiment, tally: &Tally) -> Self {
        let points = experiment.points();
        // In the plan, the other options of every `best_of` come after all the points.
        let mut next_rival = points.len();
        let mut rows: Vec<Row> = Vec::new();
        for (at, point) in points.iter().enumerate() {
            let mut slot = at;
            let mut settings = &point.settings;
            for rival in &point.rivals {
                if tally.rates[next_rival].value() > tally.rates[slot].value() {
                    slot = next_rival;
                    settings = rival;
                }
                next_rival += 1;
            }
            rows.push(Row::new(experiment, tally, point, slot, settings));
        }
        verdict::add_figures(experiment, &mut rows);
        for at in 0..rows.len() {
            rows[at].comparison = comparison::counterpart(experiment, at)
                .map(|other| Comparison::new(tally, &rows, at, other));
        }
        let measured = rows.iter().all(|row| row.rate.games > 0);
        let luck = Luck::new(experiment, tally, &rows);
        let mut report = Self { experiment: experiment.clone(), rows, finding: None, luck };
        report.finding = measured.then(|| finding::of(&report, tally));
        report
    }

    /// Whether the finding asserts a real gap or order. Where nothing differs, it does so at most
    /// one time in twenty.
    pub fn claims_difference(&self) -> bool {
        self.finding.as_ref().is_some_and(finding::claims_difference)
    }

    /// Whether any point is trained before it is measured.
    pub fn has_learners(&self) -> bool {
        self.rows.iter().any(|row| row.training.is_some())
    }

    /// The gauges that apply to some point, each with its place.
    fn gauges(&self) -> impl Iterator<Item = (usize, &'static Choice)> {
        self.experiment
            .game()
            .gauges
            .iter()
            .enumerate()
            .filter(|&(at, _)| self.rows.iter().any(|row| row.gauges[at].is_some()))
    }

    /// Whose wins every point counts, if that is the same for all of them.
    fn shared_measure(&self) -> Option<&str> {
        let points = self.experiment.points();
        let whose = |at: usize| Scope::new(&points[at].settings).name("measure");
        let is_shared = (1..points.len()).all(|at| whose(at) == whose(0));
        whose(0).filter(|_| is_shared && !self.experiment.has_parts())
    }

    /// The side whose wins every point counts.
    fn measured_side(&self) -> Option<&'static Choice> {
        let whose = self.shared_measure()?;
        self.experiment.game().sides.iter().find(|side| side.name == whose)
    }

    /// What is measured, as the title of a y axis.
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
