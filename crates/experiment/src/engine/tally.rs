//! What the games so far add up to. Its size depends on the points, runs and trials, never on the games.

use turncoat_core::stats::{Estimate, Paired, Rate, Ratio, t_interval};

use super::{Meter, Meters, Outcomes, PerGame, Plan, Progress, Schedule, Scores, Trials};

/// The results so far, for each point of a plan.
#[derive(Clone, Debug, PartialEq)]
pub struct Tally {
    /// After training, the sum of the runs that have ended.
    pub(crate) rates: Vec<Rate>,
    pub(crate) scores: Vec<Scores>,
    pub(crate) meters: Vec<Meters>,
    pub(crate) trials: Vec<Trials>,
    /// Each training run; none for a point with no learner.
    pub(crate) runs: Vec<Vec<Progress>>,
    /// For each pair of points, the deals that both won: a triangle, row by row.
    both: Vec<u32>,
    /// The games that end a set at every point and, if that is more than one, for each pair of points
    /// the later's wins less the earlier's in each such block.
    pub(super) stride: u32,
    gaps: Vec<Ratio>,
}

impl Progress {
    /// The run's win rate once frozen, when it has ended.
    pub(crate) fn win_rate(&self) -> Option<f64> {
        self.result.map(|(wins, games)| f64::from(wins) / f64::from(games))
    }
}

impl Tally {
    pub(super) fn new(plan: &Plan) -> Self {
        let (points, stride) = (plan.points.len(), plan.stride());
        let pairs = points * points.saturating_sub(1) / 2;
        let runs = plan
            .points
            .iter()
            .map(|point| Schedule::of(point).map_or(0, |schedule| schedule.runs as usize));
        Self {
            rates: vec![Rate { wins: 0, games: 0 }; points],
            scores: vec![Scores::default(); points],
            meters: vec![Meters::default(); points],
            trials: plan.points.iter().map(Trials::new).collect(),
            runs: runs.map(|runs| vec![Progress::default(); runs]).collect(),
            both: vec![0; pairs],
            stride,
            gaps: vec![Ratio::default(); if stride > 1 { pairs } else { 0 }],
        }
    }

    pub(super) fn add(&mut self, points: &[Outcomes]) {
        let shared =
            |a: &[u32], b: &[u32]| a.iter().zip(b).map(|(a, b)| (a & b).count_ones()).sum::<u32>();
        let mut both = self.both.iter_mut();
        for (at, point) in points.iter().enumerate() {
            self.rates[at].games += u64::from(point.played);
            self.rates[at].wins += u64::from(shared(&point.wins, &point.wins));
            self.scores[at].merge(&point.scores);
            self.meters[at].merge(&point.meters);
            self.trials[at].add(point);
            for (earlier, both) in points[..at].iter().zip(&mut both) {
                *both += shared(&point.wins, &earlier.wins);
            }
        }
        if self.stride > 1 {
            self.add_blocks(points);
        }
    }

    fn add_blocks(&mut self, points: &[Outcomes]) {
        let most = points.iter().map(|point| point.played).max().unwrap_or(0);
        for start in (0..most).step_by(self.stride as usize) {
            let block = |point: &Outcomes| {
                let games = start..point.played.min(start + self.stride);
                (
                    games
                        .clone()
                        .map(|at| point.wins[at as usize / 32] >> (at % 32) & 1)
                        .sum::<u32>(),
                    games.len(),
                )
            };
            let (blocks, mut gaps): (Vec<_>, _) =
                (points.iter().map(block).collect(), self.gaps.iter_mut());
            for (at, &(wins, games)) in blocks.iter().enumerate() {
                for (earlier, gap) in blocks[..at].iter().zip(&mut gaps).filter(|_| games > 0) {
                    gap.add(f64::from(wins) - f64::from(earlier.0), games as f64);
                }
            }
        }
    }

    /// A point's mean of `quantity`, with its interval across sets.
    pub(crate) fn across_sets(&self, point: usize, quantity: PerGame) -> Option<Estimate> {
        self.meters[point].read(Meter::AcrossSets).get(quantity as usize)?.estimate()
    }

    /// One point's win rate less another's, with its interval across the blocks of games that end a
    /// set at every point; and the number of such blocks that are complete.
    pub(crate) fn set_gap(&self, first: usize, second: usize) -> Option<(Estimate, u64)> {
        let row = first.max(second);
        let column = first.min(second);
        let gap = self.gaps.get(row * row.checked_sub(1)? / 2 + column)?.estimate()?;
        let reversed = Estimate { value: -gap.value, low: -gap.high, high: -gap.low };
        let blocks = self.rates[first].games / u64::from(self.stride);
        (blocks > 1).then_some((if first > second { gap } else { reversed }, blocks))
    }

    /// A run that was interrupted starts again and repeats itself; only real news counts.
    pub(super) fn note(&mut self, point: usize, run: u32, news: Progress) {
        let known = &mut self.runs[point][run as usize];
        if news.played > known.played {
            let (wins, games) = news.result.unwrap_or_default();
            self.rates[point].wins += u64::from(wins);
            self.rates[point].games += u64::from(games);
            *known = news;
        }
    }

    /// Games within a training run or a set are not independent, so there the interval is across those;
    /// but it is never narrower than if they were.
    pub(crate) fn win_rate(&self, point: usize) -> Estimate {
        let wilson = self.rates[point].estimate();
        let by_run: Vec<f64> = self.runs[point].iter().filter_map(Progress::win_rate).collect();
        let across = t_interval(&by_run).or_else(|| self.across_sets(point, PerGame::Won));
        wilson.widened(across).within(0.0, 1.0)
    }

    /// Two different points, game by game; none unless both have played as many games, untrained.
    pub(crate) fn paired(&self, first: usize, second: usize) -> Option<Paired> {
        let (a, b) = (self.rates[first], self.rates[second]);
        let untrained = self.runs[first].is_empty() && self.runs[second].is_empty();
        (first != second && a.games == b.games && untrained).then(|| {
            let (row, column) = (first.max(second), first.min(second));
            let both = u64::from(self.both[row * (row - 1) / 2 + column]);
            Paired { only_first: a.wins - both, only_second: b.wins - both, games: a.games }
        })
    }

    /// One point's win rate less another's, run by run; empty unless the same runs have ended.
    pub(crate) fn run_gaps(&self, first: usize, second: usize) -> Vec<f64> {
        let pairs = self.runs[first].iter().zip(&self.runs[second]);
        let gaps = pairs.filter_map(|(a, b)| Some(a.win_rate()? - b.win_rate()?));
        let alike = self.runs[first].len() == self.runs[second].len()
            && self.rates[first].games == self.rates[second].games;
        gaps.filter(|_| alike).collect()
    }

    /// The games played over all points, training included.
    pub fn games(&self) -> u64 {
        let played = |(rate, runs): (&Rate, &Vec<Progress>)| {
            if runs.is_empty() {
                rate.games
            } else {
                runs.iter().map(|run| u64::from(run.played)).sum()
            }
        };
        self.rates.iter().zip(&self.runs).map(played).sum()
    }
}
