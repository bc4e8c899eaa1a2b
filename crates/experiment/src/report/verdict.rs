//! Measured win rates against those that a paper published.

use turncoat_core::stats::{Estimate, Rate};
use turncoat_core::{Message, message, tr};

use super::measured::{SIGNIFICANCE, Units};
use super::{Report, Row};
use crate::experiment::Experiment;
use crate::words::points;

/// An interval for the gap that is wider than this either way can't show agreement.
pub(super) const WIDEST_MARGIN: f64 = 0.03;

/// How a measured win rate stands to a published one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The interval for the gap includes 0, and reaches no more than 3 percentage points either
    /// way.
    Agrees,
    /// The interval for the gap excludes 0.
    Differs,
    /// The interval for the gap includes 0, but is so wide that it also includes gaps that matter.
    TooFew,
}

impl Verdict {
    /// Returns the verdict on a `gap` between a measured win rate and a published one.
    fn of_gap(gap: Estimate) -> Self {
        if !gap.covers(0.0) {
            Self::Differs
        } else if gap.margin() > WIDEST_MARGIN {
            Self::TooFew
        } else {
            Self::Agrees
        }
    }

    /// Returns the verdict in words. The message's key is the verdict's name in JSON and CSV.
    pub fn message(self) -> Message {
        match self {
            Self::Agrees => message!("agrees", "agrees"),
            Self::Differs => message!("differs", "differs"),
            Self::TooFew => message!("too-few-games", "too few games to tell"),
        }
    }
}

/// A published figure, and how the measured win rate stands to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PaperFigure {
    /// The published win rate, with the interval that its number of games implies.
    pub win_rate: Estimate,
    /// The measured win rate less the published one. Its 95% interval allows for the uncertainty of
    /// both.
    pub gap: Estimate,
    /// Whether the gap shows agreement, a difference, or too few games to tell.
    pub verdict: Verdict,
    /// The number of states that the paper's learner stored, if the paper gives it.
    pub states: Option<u64>,
}

/// Gives each row the published figure for its settings or, failing that, the value of the paper's
/// formula. A row that is the best of several settings gets neither.
pub(super) fn add_paper_figures(experiment: &Experiment, rows: &mut [Row]) {
    let Some(paper) = experiment.published() else { return };
    let figures = paper.comparable(experiment.registered_game());
    let formula =
        experiment.game().formulas.iter().find(|formula| paper.formula == Some(formula.name));
    for (point, row) in experiment.points().iter().zip(rows) {
        if point.best_of.is_some() {
            continue;
        }
        let defining_settings = paper.defining_settings(&point.settings);
        let figure = figures
            .iter()
            .find(|(settings, _)| *settings == defining_settings)
            .map(|&(_, figure)| figure);
        let measured =
            figure.and_then(|figure| Some(with_interval(figure.win_rate?, figure.games?)));
        let by_formula = || (formula?.win_rate)(&point.settings).map(Estimate::exactly);
        if let Some(win_rate) = measured.or_else(by_formula) {
            let gap = gap_from_paper(row, win_rate);
            let states = figure.and_then(|figure| figure.states);
            row.paper = Some(PaperFigure { win_rate, gap, verdict: Verdict::of_gap(gap), states });
        }
    }
}

/// Returns a published win rate with the Wilson interval that its number of `games` implies.
fn with_interval(value: f64, games: u64) -> Estimate {
    let wins = (value * games as f64).round() as u64;
    Estimate { value, ..Rate { wins, games }.estimate() }
}

/// Returns the win rate of `row` less the `published` one, allowing for the uncertainty of both.
fn gap_from_paper(row: &Row, published: Estimate) -> Estimate {
    // A learner's published figure is of one training run, so it varies as much as one of ours
    // does.
    let run_margin = row.training.as_ref().map_or(0.0, |training| training.run_margin);
    let Estimate { value, low, high } = published;
    let widened =
        Estimate { value, low: low.min(value - run_margin), high: high.max(value + run_margin) };
    let gap = row.win_rate.minus(&widened);
    if row.units.shortfall().is_some() {
        // One training run or one set can be far from the mean of many, either way.
        return Estimate { value: gap.value, low: -1.0, high: 1.0 };
    }
    gap.within(-1.0, 1.0)
}

/// Returns the most points out of `all` that chance alone is likely to make differ.
///
/// Their number is binomial. The bound is its mean, plus a half for continuity, plus two standard
/// deviations.
fn most_differing_by_chance(all: usize) -> f64 {
    let all = all as f64;
    SIGNIFICANCE * all + 0.5 + 2.0 * (SIGNIFICANCE * 0.95 * all).sqrt()
}

/// Returns whether a row differs from the paper even as the pick of `looks` rows.
fn is_far_from_paper(row: &Row, looks: usize) -> bool {
    let Some(paper) = row.paper else { return false };
    // An interval across games is not a t-interval, so its degrees of freedom are not limited.
    let units = match row.units {
        Units::Games(_) => u64::MAX,
        units => units.count(),
    };
    paper.gap.p_value_across(units) * (looks as f64) < SIGNIFICANCE
}

impl Report {
    fn paper_figures(&self) -> impl Iterator<Item = PaperFigure> {
        self.rows.iter().filter_map(|row| row.paper)
    }

    fn count_verdicts(&self, verdict: Verdict) -> usize {
        self.paper_figures().filter(|paper| paper.verdict == verdict).count()
    }

    /// Returns the verdict on the experiment as a whole, if the paper has a figure for any point.
    ///
    /// One point in twenty differs by chance. So the whole differs only if more points do than
    /// chance explains, or if one is far out, or if no point has another verdict. Otherwise it
    /// agrees, unless some point has too few games to tell.
    pub fn verdict(&self) -> Option<Verdict> {
        let all = self.paper_figures().count();
        let many_differ =
            self.count_verdicts(Verdict::Differs) as f64 > most_differing_by_chance(all);
        if many_differ || self.rows.iter().any(|row| is_far_from_paper(row, all)) {
            return Some(Verdict::Differs);
        }
        [Verdict::TooFew, Verdict::Agrees, Verdict::Differs]
            .into_iter()
            .find(|&verdict| self.count_verdicts(verdict) > 0)
    }

    /// Returns a sentence on how the results stand to the paper's, with the reason if they differ.
    /// There is none if the experiment has no published figures.
    pub fn verdict_message(&self) -> Option<Message> {
        let paper = self.experiment.published()?;
        if paper.figures.is_empty() && paper.formula.is_none() {
            return None;
        }
        let source = tr(&paper.source);
        let Some(verdict) = self.verdict() else {
            return Some(message!(
                "verdict-none",
                "These settings have no figure in {source}.",
                source
            ));
        };
        let all = self.paper_figures().count();
        let count = self.count_verdicts(verdict);
        let paper_is_imprecise =
            self.paper_figures().all(|figure| figure.win_rate.margin() > WIDEST_MARGIN);
        Some(match verdict {
            Verdict::Agrees if count < all => message!(
                "verdict-nearly",
                "Agrees with {source}, at {count} of {all} points; chance alone would miss about \
                 that often.",
                source,
                count,
                all
            ),
            Verdict::Agrees => {
                message!(
                    "verdict-agrees",
                    "Agrees with {source}, at {count} of {all} points.",
                    source,
                    count,
                    all
                )
            }
            Verdict::TooFew if paper_is_imprecise => {
                message!(
                    "verdict-paper-too-few",
                    "No conflict with {source}, but its own games are too few to show agreement \
                     within 3 points.",
                    source
                )
            }
            Verdict::TooFew => message!(
                "verdict-too-few",
                "Too few games to tell whether this agrees with {source}, at {count} of {all} \
                 points.",
                source,
                count,
                all,
            ),
            Verdict::Differs => {
                let gaps = self.paper_figures().map(|figure| figure.gap.value.abs());
                let most = points(gaps.fold(0.0, f64::max));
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
