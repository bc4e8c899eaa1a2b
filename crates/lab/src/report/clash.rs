//! A square of my plan against my fellows': which mistakes cost most, and whether a paper's list agrees.

use turncoat_core::{Message, message};

use super::words::points;
use super::{Comparison, Report};
use crate::Tally;

/// A mistake costs what matching the fellows wins, less what my own plan wins beside theirs.
pub(super) fn of(report: &Report, tally: &Tally) -> Option<Message> {
    let (experiment, layout) = (&report.experiment, report.experiment.layout());
    let picks = &experiment.published()?.costliest;
    let all = layout.ticks.len();
    if picks.len() != all || !layout.ticks.iter().map(|tick| &tick.label).eq(&layout.series) {
        return None;
    }
    let cell = |mine: usize, theirs: usize| {
        experiment
            .points()
            .iter()
            .position(|point| point.tick == Some(mine) && point.series == theirs)
    };
    let cost = |mine: usize, theirs: usize| {
        Some(
            Comparison::new(tally, &report.rows, cell(theirs, theirs)?, cell(mine, theirs)?)
                .difference,
        )
    };
    let (mut ours, mut same, mut cheaper, mut dearest) = (Vec::new(), 0, 0, (0.0, 0, 0));
    for (mine, &pick) in picks.iter().enumerate() {
        let costs = (0..all)
            .filter(|&theirs| theirs != mine)
            .filter_map(|theirs| Some((theirs, cost(mine, theirs)?)));
        let (theirs, most) = costs.max_by(|a, b| a.1.value.total_cmp(&b.1.value))?;
        ours.push((theirs + 1).to_string());
        same += usize::from(theirs as u64 + 1 == pick);
        cheaper += usize::from(most.minus(&cost(mine, pick as usize - 1)?).low > 0.0);
        if most.value > dearest.0 {
            dearest = (most.value, mine, theirs);
        }
    }
    Some(message!(
        "finding-clash",
        "For each of my tactics in turn, the costliest to have missed is {ours}; the paper picks \
         {theirs}. They agree in {same} of {all} cases, and in {cheaper} the paper's pick is \
         clearly cheaper. The worst mistake is “{mine}” beside “{fellows}”, which costs {cost} \
         points.",
        ours = ours.join(", "),
        theirs = picks.iter().map(u64::to_string).collect::<Vec<_>>().join(", "),
        same,
        all,
        cheaper,
        mine = &layout.series[dearest.1],
        fellows = &layout.series[dearest.2],
        cost = points(dearest.0)
    ))
}
