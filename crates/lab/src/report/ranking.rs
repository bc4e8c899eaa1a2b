//! The finding of an experiment that repeats a paper's comparison of learners.

use turncoat_core::{Message, message};

use super::{Comparison, Report};
use crate::Tally;

/// Whether the order in which a paper put its learners, from one run each, holds over several.
pub(super) fn of(report: &Report, tally: &Tally) -> Option<Message> {
    let (rows, all) = (&report.rows, report.experiment.points());
    let published = |at: usize| {
        rows[at].training.as_ref().and(rows[at].paper).map(|paper| paper.win_rate.value)
    };
    let ranked: Vec<usize> = (0..rows.len()).filter(|&at| published(at).is_some()).collect();
    let (mut pairs, mut hold, mut reverse) = (0, 0, 0);
    for &above in &ranked {
        let rivals: Vec<usize> =
            ranked.iter().copied().filter(|&at| all[at].series == all[above].series).collect();
        for &below in rivals.iter().filter(|&&at| published(at) < published(above)) {
            let gap = Comparison::new(tally, rows, above, below);
            pairs += 1;
            if gap.is_clear(rivals.len() * (rivals.len() - 1) / 2) {
                *if gap.difference.value > 0.0 { &mut hold } else { &mut reverse } += 1;
            }
        }
    }
    let runs = ranked
        .iter()
        .filter_map(|&at| Some(rows[at].training.as_ref()?.runs))
        .min()
        .filter(|_| pairs > 0)?;
    Some(match (runs, hold == pairs) {
        (1, _) => message!(
            "finding-one-run",
            "One training run can't test the paper's ranking: the next may come out differently. \
             Ask for more runs."
        ),
        (_, true) => message!(
            "finding-ranking-holds",
            "The paper's ranking survives {runs} seeds: all {pairs} of its pairs are clearly in \
             its order.",
            runs,
            pairs
        ),
        (_, false) if hold + reverse == 0 => message!(
            "finding-ranking-noise",
            "The paper's ranking does not survive {runs} seeds: none of the {pairs} pairs that it \
             puts in order differ here by more than chance.",
            runs,
            pairs
        ),
        (_, false) => message!(
            "finding-ranking-fails",
            "The paper's ranking does not survive {runs} seeds: of its {pairs} pairs, {hold} \
             clearly kept their order, {reverse} clearly swapped, and {level} could be chance.",
            runs,
            pairs,
            hold,
            reverse,
            level = pairs - hold - reverse,
        ),
    })
}
