//! Our figures against a paper's.

use turncoat_core::stats::{Estimate, Rate};
use turncoat_core::{Message, message, tr};

use super::measured::Units;
use super::{Report, Row};
use crate::experiment::Experiment;

/// An interval for the gap that is wider than this either way can't show agreement.
pub(super) const WIDEST_MARGIN: f64 = 0.03;

/// How our win rate stands to a published one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The interval for the gap holds 0, and is within ±3 points of its centre.
    Agrees,
    /// The interval for the gap excludes 0.
    Differs,
    /// The interval holds 0, but a gap that matters as well.
    TooFew,
}

impl Verdict {
    /// In words. The message's key is the verdict's name in JSON and CSV.
    pub fn message(self) -> Message {
        match self {
            Self::Agrees => message!("agrees", "agrees"),
            Self::Differs => message!("differs", "differs"),
            Self::TooFew => message!("too-few-games", "too few games to tell"),
        }
    }
}

/// A published figure beside ours.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PaperFigure {
    /// The published win rate, with the interval that its number of games implies.
    pub win_rate: Estimate,
    /// Ours less the paper's.
    pub gap: Estimate,
    /// What that gap means.
    pub verdict: Verdict,
    /// The states that its learner stored.
    pub states: Option<u64>,
}

/// Gives each row the published figure or the formula's value for its settings, if there is one.
/// The best of several settings has none.
pub(super) fn add_figures(experiment: &Experiment, rows: &mut [Row]) {
    let Some(paper) = experiment.published() else { return };
    let figures = paper.comparable(experiment.registered_game());
    let formula =
        experiment.game().formulas.iter().find(|formula| paper.formula == Some(formula.name));
    for (point, row) in
        experiment.points().iter().zip(rows).filter(|(point, _)| point.best_of.is_none())
    {
        let essence = paper.essence(&point.settings);
        let figure =
            figures.iter().find(|(settings, _)| *settings == essence).map(|&(_, figure)| figure);
        let measured =
            figure.and_then(|figure| Some(with_interval(figure.win_rate?, figure.games?)));
        let exact = || (formula?.win_rate)(&point.settings).map(Estimate::exactly);
        row.paper = measured.or_else(exact).map(|win_rate| {
            // A learner's figure is of a single training run, so it is at least as uncertain as one of ours.
            let spread = row.training.as_ref().map_or(0.0, |training| training.run_margin);
            let Estimate { value, low, high } = win_rate;
            let gap = row.win_rate.minus(&Estimate {
                value,
                low: low.min(value - spread),
                high: high.max(value + spread),
            });
            // One training run or one set can be far from the mean of many, either way.
            let gap = match row.units.shortfall() {
                Some(_) => Estimate { value: gap.value, low: -1.0, high: 1.0 },
                None => gap.within(-1.0, 1.0),
            };
            let verdict = match gap.covers(0.0) {
                false => Verdict::Differs,
                true if gap.margin() > WIDEST_MARGIN => Verdict::TooFew,
                true => Verdict::Agrees,
            };
            PaperFigure { win_rate, gap, verdict, states: figure.and_then(|figure| figure.states) }
        });
    }
}

fn with_interval(value: f64, games: u64) -> Estimate {
    Estimate { value, ..Rate { wins: (value * games as f64).round() as u64, games }.estimate() }
}

impl Report {
    fn verdicts(&self) -> impl Iterator<Item = Verdict> {
        self.rows.iter().filter_map(|row| row.paper).map(|paper| paper.verdict)
    }

    fn count(&self, verdict: Verdict) -> usize {
        self.verdicts().filter(|&found| found == verdict).count()
    }

    /// The worst of the points' verdicts, if the paper has a figure for any. One point in twenty
    /// differs by chance, so it takes more than that, or one that is far out, to differ as a whole.
    pub fn verdict(&self) -> Option<Verdict> {
        let all = self.verdicts().count() as f64;
        let is_far = |row: &Row| {
            let units = match row.units {
                Units::Games(_) => u64::MAX,
                units => units.count(),
            };
            row.paper.is_some_and(|paper| paper.gap.p_value_across(units) * all < 0.05)
        };
        let many = self.count(Verdict::Differs) as f64
            > 0.05 * all + 0.5 + 2.0 * (0.05 * 0.95 * all).sqrt();
        if many || self.rows.iter().any(is_far) {
            return Some(Verdict::Differs);
        }
        [Verdict::TooFew, Verdict::Agrees, Verdict::Differs]
            .into_iter()
            .find(|&verdict| self.count(verdict) > 0)
    }

    /// How we stand to the paper, in a sentence; and why, if we differ.
    pub fn verdict_message(&self) -> Option<Message> {
        let paper = self
            .experiment
            .published()
            .filter(|paper| !paper.figures.is_empty() || paper.formula.is_some())?;
        let (source, all) = (tr(&paper.source), self.verdicts().count());
        let count = self.verdict().map_or(0, |verdict| self.count(verdict));
        Some(match self.verdict() {
            None => message!("verdict-none", "These settings have no figure in {source}.", source),
            Some(Verdict::Agrees) if count < all => message!(
                "verdict-nearly",
                "Agrees with {source}, at {count} of {all} points; chance alone would miss about \
                 that often.",
                source,
                count,
                all
            ),
            Some(Verdict::Agrees) => {
                message!(
                    "verdict-agrees",
                    "Agrees with {source}, at {count} of {all} points.",
                    source,
                    count,
                    all
                )
            }
            Some(Verdict::TooFew)
                if self
                    .rows
                    .iter()
                    .filter_map(|row| row.paper)
                    .all(|paper| paper.win_rate.margin() > WIDEST_MARGIN) =>
            {
                message!(
                    "verdict-paper-too-few",
                    "No conflict with {source}, but its own games are too few to show agreement \
                     within 3 points.",
                    source
                )
            }
            Some(Verdict::TooFew) => message!(
                "verdict-too-few",
                "Too few games to tell whether this agrees with {source}, at {count} of {all} \
                 points.",
                source,
                count,
                all,
            ),
            Some(Verdict::Differs) => {
                let gaps =
                    self.rows.iter().filter_map(|row| row.paper).map(|paper| paper.gap.value.abs());
                let most = crate::words::points(gaps.fold(0.0, f64::max));
                message!(
                    "verdict-differs",
                    "Differs from {source} at {count} of {all} points; the widest gap is {most}. \
                     {why}",
                    source,
                    count,
                    all,
                    most,
                    why = tr(&paper.why),
                )
            }
        })
    }
}
