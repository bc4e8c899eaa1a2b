//! A square of my plan against my fellows': which mistakes cost most, and whether a paper's list agrees.

use turncoat_core::message;

use super::{Finder, Finding, Pair};
use crate::report::measured::{Gap, Outcome, Tested};
use crate::words::points;

/// Playing the plan `mine` beside fellows who play `theirs`.
struct Mistake {
    mine: usize,
    theirs: usize,
    /// What matching the fellows wins, less what my own plan wins beside theirs.
    cost: Gap,
}

fn costliest(mistakes: impl Iterator<Item = Mistake>) -> Option<Mistake> {
    mistakes.max_by(|first, second| {
        first.cost.difference.value.total_cmp(&second.cost.difference.value)
    })
}

impl Finder<'_> {
    fn mistake(&self, mine: usize, theirs: usize) -> Option<Mistake> {
        let points = self.report.experiment.points();
        let cell = |mine: usize| {
            points.iter().position(|point| point.tick == Some(mine) && point.series == theirs)
        };
        let cost = self.win_rate_gap(Pair { ours: cell(theirs)?, theirs: cell(mine)? });
        Some(Mistake { mine, theirs, cost })
    }

    pub(super) fn clash(&self) -> Option<Finding> {
        let layout = self.report.experiment.layout();
        // The paper numbers its plans from 1.
        let picks = &self.report.experiment.published()?.costliest;
        let all = layout.ticks.len();
        if picks.len() != all || !layout.ticks.iter().map(|tick| &tick.label).eq(&layout.series) {
            return None;
        }
        // Any mistake can be held against the paper's pick, and any can be named as the worst.
        let looks = 2 * all * (all - 1);
        let costliest_for = |mine: usize| {
            let others = (0..all).filter(|&theirs| theirs != mine);
            costliest(others.filter_map(|theirs| self.mistake(mine, theirs)))
        };
        let ours: Vec<Mistake> = (0..all).map(costliest_for).collect::<Option<_>>()?;
        let against_paper = |(ours, &pick): (&Mistake, &u64)| {
            let papers = self.mistake(ours.mine, (pick as usize).checked_sub(1)?)?;
            Some(ours.cost.measured().minus(papers.cost.measured()).tested(looks))
        };
        let tests: Vec<Tested> =
            ours.iter().zip(picks).map(against_paper).collect::<Option<_>>()?;
        let numbers: Vec<u64> = ours.iter().map(|mistake| mistake.theirs as u64 + 1).collect();
        let list =
            |numbers: &[u64]| numbers.iter().map(u64::to_string).collect::<Vec<_>>().join(", ");
        let lists = message!(
            "finding-clash",
            "For each of the wolf's tactics in turn, the fellows' tactic that cost most to miss in \
             these games is {ours}; the paper picks {theirs}. They agree in {same} of {all} cases, \
             and in {cheaper} the paper's pick is clearly cheaper.",
            ours = list(&numbers),
            theirs = list(picks),
            same = numbers.iter().zip(picks).filter(|(ours, theirs)| ours == theirs).count(),
            all,
            cheaper = tests.iter().filter(|test| test.outcome == Outcome::Higher).count()
        );
        let Mistake { mine, theirs, cost } = costliest(ours.into_iter())?;
        let cost = cost.tested(looks);
        let worst = if cost.outcome == Outcome::Higher {
            let message = message!(
                "",
                "The widest loss is for “{mine}” beside “{fellows}”, where the win rate is {size} \
                 points worse than for matching them.",
                mine = &layout.series[mine],
                fellows = &layout.series[theirs],
                size = points(cost.difference.value)
            );
            Finding::new(message, &[cost])
        } else {
            Finding::new(message!("", "Even the widest loss could be chance."), &[])
        };
        Some(Finding::new(lists, &tests).then(worst))
    }
}
