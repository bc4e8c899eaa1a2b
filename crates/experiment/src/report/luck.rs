//! The same small comparison, many times over: how far luck alone moves a gap.

use turncoat_core::stats::games_for_power;
use turncoat_core::{Message, message};

use super::{Column, Report, Row};
use crate::engine::Tally;
use crate::experiment::Experiment;
use crate::order::sorted_by;
use crate::words::{count, percent, signed};

/// About how many bars the spread is drawn with.
const BARS: f64 = 22.0;

/// The second point's win rate less the first's, trial by trial.
#[derive(Clone, Debug, PartialEq)]
pub struct Luck {
    /// The games of each point in one trial.
    pub games: u64,
    /// The trials so far.
    pub trials: usize,
    /// The width of a bar.
    pub step: f64,
    /// Each bar's middle, and its share of the trials: on separate deals, and on the same deals.
    pub bars: Vec<(f64, [f64; 2])>,
    /// The published gap, and the games for each point that would tell it from none.
    pub paper: Option<(f64, u64)>,
    /// The gaps on separate deals, from least to greatest.
    gaps: Vec<f64>,
}

impl Luck {
    pub(super) fn new(experiment: &Experiment, tally: &Tally, rows: &[Row]) -> Option<Self> {
        let games = experiment.trial()?;
        let [first, second] = [0, 1].map(|at| &tally.trials[rows[at].slot].wins);
        let trials = Some(first.len().min(second.len())).filter(|&trials| trials > 1)?;
        // One trial's deals are another's for the other point, so an offset of 1 keeps them apart.
        let gaps = [1, 0].map(|offset| {
            let gap = |at: usize| f64::from(second[at]) - f64::from(first[(at + offset) % trials]);
            sorted_by((0..trials).map(gap), |&gap| gap)
        });
        let paper = rows[0].paper.zip(rows[1].paper).and_then(|(first, second)| {
            let (first, second) = (first.win_rate.value, second.win_rate.value);
            Some((second - first, games_for_power(first, second)?))
        });
        let marked = [0.0, paper.map_or(0.0, |(gap, _)| gap * games as f64)];
        let (least, most) = gaps
            .iter()
            .flatten()
            .chain(&marked)
            .fold((0.0, 0.0), |(least, most), &gap| (gap.min(least), gap.max(most)));
        // An odd number of wins, so that every bar holds as many possible gaps as the next.
        let width = (((most - least) / BARS) as u32 | 1) as f64;
        let bar = |gap: f64| (gap / width).round() as i64;
        let share = |gaps: &Vec<f64>, at: i64| {
            gaps.iter().filter(|&&gap| bar(gap) == at).count() as f64 / trials as f64
        };
        let step = width / games as f64;
        let bars = (bar(least) - 1..=bar(most) + 1)
            .map(|at| (at as f64 * step, gaps.each_ref().map(|gaps| share(gaps, at))));
        Some(Self {
            games,
            trials,
            step,
            bars: bars.collect(),
            paper,
            gaps: gaps[0].iter().map(|gap| gap / games as f64).collect(),
        })
    }

    /// The names of the two shares in [`Luck::bars`].
    pub fn names() -> [Message; 2] {
        [
            message!("separate-deals", "On separate deals"),
            message!("same-deals", "On the same deals"),
        ]
    }

    /// The share of trials whose gap is at least as large as the published one, either way.
    pub fn as_large(&self) -> Option<f64> {
        let (gap, _) = self.paper?;
        Some(
            self.gaps.iter().filter(|ours| ours.abs() >= gap.abs() - 1e-9).count() as f64
                / self.trials as f64,
        )
    }

    pub(super) fn describe(&self) -> Message {
        let tail = self.trials / 40;
        let (least, most) = (signed(self.gaps[tail]), signed(self.gaps[self.trials - 1 - tail]));
        let (trials, games) = (count(self.trials as u64), count(self.games));
        let spread = message!(
            "finding-spread",
            "Over {trials} trials of {games} games a side, on separate deals, the middle 95% of \
             the gaps run from {least} to {most} points.",
            trials,
            games,
            least,
            most
        );
        let Some(((gap, needed), as_large)) = self.paper.zip(self.as_large()) else {
            return spread;
        };
        message!(
            "finding-luck",
            "{spread} {share} of them are at least as large as the published {gap}, which would \
             take {needed} games a side to tell from none.",
            spread,
            share = percent(as_large),
            gap = signed(gap),
            needed = count(needed)
        )
    }
}

impl Report {
    /// The table behind the spread of gaps.
    pub(super) fn luck_table(&self) -> Vec<Column> {
        let Some(luck) = &self.luck else { return Vec::new() };
        let gaps = Column {
            heading: message!("gap", "Gap, in points"),
            numeric: false,
            cells: luck.bars.iter().map(|bar| signed(bar.0)).collect(),
        };
        let shares = Luck::names().into_iter().enumerate().map(|(at, heading)| Column {
            heading,
            numeric: true,
            cells: luck.bars.iter().map(|bar| percent(bar.1[at])).collect(),
        });
        [gaps].into_iter().chain(shares).collect()
    }
}
