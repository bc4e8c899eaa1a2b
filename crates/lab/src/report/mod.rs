//! What a run shows: a row for each point, comparisons, a finding and verdicts.

mod export;
mod finding;
mod table;
mod verdict;
pub mod words;

use turncoat_core::stats::{Estimate, Rate};
use turncoat_core::{Message, message};

use crate::{Experiment, Tally};
pub use table::Column;
pub use verdict::{PaperFigure, Verdict};

/// One point's results.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// Wins and games.
    pub rate: Rate,
    /// The win rate, with Wilson's interval.
    pub win_rate: Estimate,
    /// The accuracy of the subject's belief, if there is a subject.
    pub accuracy: Option<Estimate>,
    /// Its Brier score.
    pub brier: Option<Estimate>,
    /// Against the baseline; else the first series; else the point before.
    pub comparison: Option<Comparison>,
    /// The paper's figure for these settings.
    pub paper: Option<PaperFigure>,
}

/// One point's win rate less another's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Comparison {
    /// The other point.
    pub against: usize,
    /// The difference, with its interval.
    pub difference: Estimate,
    /// How often equal rates would give so large a gap.
    pub p_value: f64,
    /// Whether both played the same deals, which narrows the interval.
    pub paired: bool,
}

impl Comparison {
    fn new(tally: &Tally, point: usize, against: usize) -> Self {
        let (ours, theirs) = (tally.rates[point], tally.rates[against]);
        let paired = tally.paired(point, against);
        let (difference, p_value) = match paired {
            Some(paired) => (paired.difference(), paired.p_value()),
            None => (ours.minus(theirs), ours.z_test(theirs).1),
        };
        Self { against, difference, p_value, paired: paired.is_some() }
    }

    /// Whether the gap is beyond chance, allowing for its being the pick of `looks` comparisons.
    pub fn is_clear(&self, looks: usize) -> bool {
        self.p_value * (looks as f64) < 0.05 && !self.difference.covers(0.0)
    }
}

/// An experiment's results, ready to draw or print.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// What was run.
    pub experiment: Experiment,
    /// A row for each of its points.
    pub rows: Vec<Row>,
    /// The result in one sentence, once there are games.
    pub finding: Option<Message>,
}

impl Report {
    /// What `tally` shows of `experiment`.
    pub fn new(experiment: &Experiment, tally: &Tally) -> Self {
        let papers = verdict::paper_figures(experiment, &tally.rates);
        let row = |(at, paper): (usize, Option<PaperFigure>)| Row {
            rate: tally.rates[at],
            win_rate: tally.rates[at].estimate(),
            accuracy: tally.accuracy[at].estimate(),
            brier: tally.brier[at].estimate(),
            comparison: counterpart(experiment, at).map(|other| Comparison::new(tally, at, other)),
            paper,
        };
        let rows = papers.into_iter().enumerate().map(row).collect();
        let mut report = Self { experiment: experiment.clone(), rows, finding: None };
        report.finding = (tally.games() > 0).then(|| finding::of(&report, tally));
        report
    }

    /// The title of the y axis.
    pub fn measure(&self) -> Message {
        let points = self.experiment.points();
        let whose = |at: usize| points[at].settings.get("measure").map(ToString::to_string);
        let side =
            self.experiment.game().sides.iter().find(|side| whose(0).as_deref() == Some(side.name));
        match side {
            _ if (1..points.len()).any(|at| whose(at) != whose(0)) => {
                message!("win-rate", "Win rate")
            }
            Some(side) => message!("side-win-rate", "Win rate of the {side}", side = side.label),
            None => message!("subject-win-rate", "Win rate of the subject"),
        }
    }
}

/// The point that `at` is naturally compared with.
fn counterpart(experiment: &Experiment, at: usize) -> Option<usize> {
    let points = experiment.points();
    let (tick, series) = (points[at].tick?, points[at].series);
    let (tick, series) = if series > 0 { (Some(tick), 0) } else { (tick.checked_sub(1), series) };
    let baseline = points.iter().position(|point| point.tick.is_none());
    baseline
        .or_else(|| points.iter().position(|point| point.tick == tick && point.series == series))
}
