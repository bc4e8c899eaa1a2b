//! What a run shows: a row for each point, comparisons, a finding and verdicts.

mod clash;
mod export;
mod finding;
mod luck;
mod power;
mod profile;
mod ranking;
mod reading;
mod table;
mod training;
mod verdict;
pub mod words;

use turncoat_core::setting::Choice;
use turncoat_core::stats::{Estimate, Rate, t_interval, t_test};
use turncoat_core::{Message, message, tr};

use crate::engine::{Meter, Meters};
use crate::{Experiment, Point, Tally};
pub use luck::Luck;
pub use power::Needs;
pub use profile::{Line, Profile, Reading, Stroke};
pub use table::Column;
pub use training::Training;
pub use verdict::{PaperFigure, Verdict};

/// One point's results.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The point's label and, for the best of several, which won.
    pub label: String,
    /// Wins and games.
    pub rate: Rate,
    /// The win rate, with Wilson's interval or that across sets or training runs.
    pub win_rate: Estimate,
    /// The accuracy of the subject's belief, if there is a subject.
    pub accuracy: Option<Estimate>,
    /// Its Brier score.
    pub brier: Option<Estimate>,
    /// The mean for a game of each of the game's gauges, where it applies.
    pub gauges: Vec<Option<f64>>,
    /// Against the baseline; else the first series, if there are few; else the point before.
    pub comparison: Option<Comparison>,
    /// The paper's figure for these settings.
    pub paper: Option<PaperFigure>,
    /// How its learner was trained, if it has one.
    pub training: Option<Training>,
    /// Its place in the plan. That is its own place, unless it stands for the best of several.
    pub slot: usize,
    meters: Meters,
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
    fn new(tally: &Tally, rows: &[Row], point: usize, against: usize) -> Self {
        let (ours, theirs) = (&rows[point], &rows[against]);
        let by_run = tally.run_gaps(ours.slot, theirs.slot);
        let by_run = t_interval(&by_run).filter(|gap| gap.margin() > 0.0).zip(t_test(&by_run));
        let in_sets = tally.has_sets(ours.slot) || tally.has_sets(theirs.slot);
        let paired = by_run.or_else(|| {
            let by_game = tally.paired(ours.slot, theirs.slot)?;
            if !in_sets {
                return Some((by_game.difference(), by_game.p_value()));
            }
            let gap = by_game
                .difference()
                .widened(Some(tally.set_gap(ours.slot, theirs.slot)?))
                .within(-1.0, 1.0);
            Some((gap, gap.p_value()))
        });
        let apart = ours.win_rate.minus(&theirs.win_rate);
        let (difference, p_value) = paired.unwrap_or_else(|| {
            match in_sets || ours.training.is_some() || theirs.training.is_some() {
                true => (apart, apart.p_value()),
                false => (apart, ours.rate.z_test(theirs.rate).1),
            }
        });
        Self { against, difference, p_value, paired: paired.is_some() }
    }

    /// Whether the gap is beyond chance, allowing for its being the pick of `looks` comparisons.
    pub fn is_clear(&self, looks: usize) -> bool {
        // A few training runs can never give a tiny p-value, however wide the gap.
        let wide = self.difference.value.abs() > 3.0 * self.difference.margin();
        wide || self.p_value * (looks as f64) < 0.05 && !self.difference.covers(0.0)
    }
}

/// An experiment's results, ready to draw or print.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// What was run.
    pub experiment: Experiment,
    /// A row for each of its points.
    pub rows: Vec<Row>,
    /// The result in one sentence, once every point has games.
    pub finding: Option<Message>,
    /// The spread of gaps, once there are two trials.
    pub luck: Option<Luck>,
}

impl Report {
    /// What `tally` shows of `experiment`.
    pub fn new(experiment: &Experiment, tally: &Tally) -> Self {
        let points = experiment.points();
        let mut next_rival = points.len();
        let mut rows: Vec<Row> = Vec::new();
        for (at, point) in points.iter().enumerate() {
            let rivals = (next_rival..).zip(&point.rivals);
            next_rival += point.rivals.len();
            let better = |best: (usize, _), rival: (usize, _)| {
                if tally.rates[rival.0].value() > tally.rates[best.0].value() {
                    rival
                } else {
                    best
                }
            };
            let (slot, settings) = rivals.fold((at, &point.settings), better);
            let winner = point
                .best_of
                .as_ref()
                .and_then(|key| Some(experiment.schema().field(key)?.show(settings.get(key)?)));
            rows.push(Row {
                label: winner.map_or_else(
                    || point.label.clone(),
                    |winner| format!("{} ({})", point.label, words::in_sentence(&winner)),
                ),
                rate: tally.rates[slot],
                win_rate: tally.win_rate(slot),
                accuracy: tally.accuracy[slot]
                    .estimate()
                    .map(|games| games.widened(tally.across_sets(slot, 1))),
                brier: tally.brier[slot]
                    .estimate()
                    .map(|games| games.widened(tally.across_sets(slot, 2))),
                meters: tally.meters[slot].clone(),
                gauges: (0..experiment.game().gauges.len())
                    .map(|at| tally.meters[slot].read(Meter::Gauge).get(at)?.value())
                    .collect(),
                comparison: None,
                paper: None,
                training: Training::new(settings, &tally.runs[slot]),
                slot,
            });
        }
        verdict::add_figures(experiment, &mut rows);
        for at in 0..rows.len() {
            rows[at].comparison =
                counterpart(experiment, at).map(|other| Comparison::new(tally, &rows, at, other));
        }
        let measured = rows.iter().all(|row| row.rate.games > 0);
        let luck = Luck::new(experiment, tally, &rows);
        let mut report = Self { experiment: experiment.clone(), rows, finding: None, luck };
        report.finding = measured.then(|| finding::of(&report, tally));
        report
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

    /// What is measured, as the title of a y axis.
    pub fn measure(&self) -> Message {
        let points = self.experiment.points();
        let whose = |at: usize| points[at].settings.get("measure").map(ToString::to_string);
        let side =
            self.experiment.game().sides.iter().find(|side| whose(0).as_deref() == Some(side.name));
        match side {
            _ if self.experiment.has_parts()
                || (1..points.len()).any(|at| whose(at) != whose(0)) =>
            {
                message!("win-rate", "Win rate")
            }
            Some(side) => {
                message!("side-win-rate", "Win rate of the {side}", side = tr(side.label))
            }
            None => message!("subject-win-rate", "Win rate of the subject"),
        }
    }
}

/// The point that `at` is naturally compared with.
fn counterpart(experiment: &Experiment, at: usize) -> Option<usize> {
    let points = experiment.points();
    let point = Some(&points[at]).filter(|point| !point.baseline)?;
    if experiment.has_parts() {
        return points
            .iter()
            .position(|other| other.series == point.series)
            .filter(|&first| first != at);
    }
    let (tick, series) = (point.tick?, point.series);
    let agrees = |other: &Point| {
        let swept = experiment
            .axes()
            .iter()
            .map(|axis| point.varied.get(&axis.key).zip(other.varied.get(&axis.key)));
        swept.flatten().all(|(ours, theirs)| ours == theirs)
    };
    let baseline =
        points.iter().position(|other| (other.baseline || other.tick.is_none()) && agrees(other));
    let layout = experiment.layout();
    let across =
        series > 0 && (layout.series.len() <= layout.ticks.len() || layout.ticks.len() == 1);
    let (tick, series) = if across { (Some(tick), 0) } else { (tick.checked_sub(1), series) };
    baseline.or_else(|| {
        points
            .iter()
            .position(|other| tick.is_some() && other.tick == tick && other.series == series)
    })
}
