//! Our figures against a paper's.

use turncoat_core::stats::{Estimate, Rate};
use turncoat_core::{Message, message};

use super::Report;
use crate::Experiment;

/// An interval for the gap that is wider than this either way can't show agreement.
const WIDEST_MARGIN: f64 = 0.03;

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
}

pub(super) fn paper_figures(experiment: &Experiment, ours: &[Rate]) -> Vec<Option<PaperFigure>> {
    let Some(paper) = experiment.published() else { return vec![None; ours.len()] };
    let figures = paper.comparable(experiment.schema());
    let points = experiment.points().iter().zip(ours);
    let beside = points.map(|(point, ours)| {
        let essence = paper.essence(&point.settings);
        let &(_, value, games) = figures.iter().find(|(settings, ..)| *settings == essence)?;
        let theirs = Rate { wins: (value * games as f64).round() as u64, games };
        let gap = ours.minus(theirs);
        let verdict = match gap.covers(0.0) {
            false => Verdict::Differs,
            true if gap.margin() > WIDEST_MARGIN => Verdict::TooFew,
            true => Verdict::Agrees,
        };
        Some(PaperFigure { win_rate: Estimate { value, ..theirs.estimate() }, gap, verdict })
    });
    beside.collect()
}

impl Report {
    fn verdicts(&self) -> impl Iterator<Item = Verdict> {
        self.rows.iter().filter_map(|row| row.paper).map(|paper| paper.verdict)
    }

    /// The worst of the points' verdicts, if the paper has a figure for any.
    pub fn verdict(&self) -> Option<Verdict> {
        let worst_first = [Verdict::Differs, Verdict::TooFew, Verdict::Agrees];
        worst_first.into_iter().find(|&verdict| self.verdicts().any(|found| found == verdict))
    }

    /// How we stand to the paper, in a sentence; and why, if we differ.
    pub fn verdict_message(&self) -> Option<Message> {
        let paper = self.experiment.published()?;
        let (source, all) = (&paper.source, self.verdicts().count());
        let count = self.verdicts().filter(|&verdict| Some(verdict) == self.verdict()).count();
        Some(match self.verdict() {
            None => message!("verdict-none", "{source} has no figure for these settings.", source),
            Some(Verdict::Agrees) => {
                message!(
                    "verdict-agrees",
                    "Agrees with {source}, at {count} of {all} points.",
                    source,
                    count,
                    all
                )
            }
            Some(Verdict::TooFew) => message!(
                "verdict-too-few",
                "Too few games to tell whether this agrees with {source}, at {count} of {all} points.",
                source,
                count,
                all,
            ),
            Some(Verdict::Differs) => {
                let gaps =
                    self.rows.iter().filter_map(|row| row.paper).map(|paper| paper.gap.value.abs());
                let most = super::words::points(gaps.fold(0.0, f64::max));
                message!(
                    "verdict-differs",
                    "Differs from {source} at {count} of {all} points; the widest gap is {most}. {why}",
                    source,
                    count,
                    all,
                    most,
                    why = &paper.why,
                )
            }
        })
    }
}
