//! The finding of a square grid of the subject's tactic against that of its fellows: which
//! mismatches cost most, and whether a paper's list of them agrees.

use turncoat_core::catalog::Caption;
use turncoat_core::{message, text};

use super::{Finder, Finding, Pair};
use crate::report::measured::{Gap, Outcome};
use crate::words::points;

/// The subject's playing one tactic beside fellows who play another.
struct Mismatch {
    /// The index of the subject's tactic, which is its place on the x axis.
    own: usize,
    /// The index of the fellows' tactic, which is its series.
    fellows: usize,
    /// The win rate when the subject matches these fellows, less that when it plays its own tactic.
    cost: Gap,
}

impl Finder<'_> {
    /// Finds, for each of the subject's tactics, the fellows' tactic that costs most to miss, and
    /// compares that list with the paper's.
    ///
    /// Any mismatch could be held against the paper's pick, and any could be named as the worst of
    /// all, so each counts as two looks.
    pub(super) fn costliest_mismatches(&self) -> Option<Finding> {
        let layout = self.report.experiment.layout();
        // The paper numbers its tactics from 1.
        let paper_picks = &self.report.experiment.published()?.costliest;
        let all = layout.ticks.len();
        let is_square = layout.ticks.iter().map(|tick| &tick.label).eq(&layout.series);
        if paper_picks.len() != all || !is_square {
            return None;
        }
        let looks = 2 * all * (all - 1);
        let mut costliest_for_each = Vec::new();
        let mut our_picks = Vec::new();
        let mut tests = Vec::new();
        for (own, &paper_pick) in paper_picks.iter().enumerate() {
            let others = (0..all).filter(|&fellows| fellows != own);
            let ours = costliest(others.filter_map(|fellows| self.mismatch(own, fellows)))?;
            let papers = self.mismatch(own, (paper_pick as usize).checked_sub(1)?)?;
            tests.push(ours.cost.measured().minus(papers.cost.measured()).tested(looks));
            our_picks.push(ours.fellows as u64 + 1);
            costliest_for_each.push(ours);
        }
        let lists = message!(
            "finding-clash",
            "For each of the subject's tactics in turn, the fellows' tactic that cost most to miss in \
             these games is {ours}; the paper picks {theirs}. They agree in {same} of {all} cases, \
             and in {cheaper} the paper's pick is clearly cheaper.",
            ours = list(&our_picks),
            theirs = list(paper_picks),
            same =
                our_picks.iter().zip(paper_picks).filter(|(ours, theirs)| ours == theirs).count(),
            all,
            cheaper = tests.iter().filter(|test| test.outcome == Outcome::Higher).count()
        );
        let game = self.report.experiment.registered_game();
        let lists = game.reword(Caption::CostliestMismatches, lists);
        let worst = costliest(costliest_for_each.into_iter())?;
        Some(Finding::new(lists, &tests).then(self.widest_loss(&worst, looks)))
    }

    /// Returns the mismatch of two tactics, if the grid has both of the cells that it compares.
    fn mismatch(&self, own: usize, fellows: usize) -> Option<Mismatch> {
        let points = self.report.experiment.points();
        let row_of = |tactic: usize| {
            points.iter().position(|point| point.tick == Some(tactic) && point.series == fellows)
        };
        let cost = self.win_rate_gap(Pair { ours: row_of(fellows)?, theirs: row_of(own)? });
        Some(Mismatch { own, fellows, cost })
    }

    /// Names the `worst` mismatch of all, if its cost is beyond chance.
    fn widest_loss(&self, worst: &Mismatch, looks: usize) -> Finding {
        let cost = worst.cost.tested(looks);
        if cost.outcome != Outcome::Higher {
            return Finding::new(message!("", "Even the widest loss could be chance."), &[]);
        }
        let tactics = &self.report.experiment.layout().series;
        let message = message!(
            "",
            "The widest loss is for “{mine}” beside “{fellows}”, where the win rate is {size} \
             points worse than for matching them.",
            mine = &tactics[worst.own],
            fellows = &tactics[worst.fellows],
            size = points(cost.difference.value)
        );
        Finding::new(message, &[cost])
    }
}

fn costliest(mismatches: impl Iterator<Item = Mismatch>) -> Option<Mismatch> {
    mismatches.max_by(|first, second| {
        first.cost.difference.value.total_cmp(&second.cost.difference.value)
    })
}

/// Returns `numbers` with commas between them.
fn list(numbers: &[u64]) -> String {
    numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(&text!(", "))
}
