//! What the games so far add up to.

use turncoat_core::stats::{Estimate, Paired, Rate, Ratio, t_interval};

use super::{Meter, Meters, Outcomes, PerGame, Plan, Progress, Schedule, Scores, Trials};

/// The results so far, for each point of a plan.
///
/// Its size depends on the points, training runs and trials, and never on the number of games.
#[derive(Clone, Debug, PartialEq)]
pub struct Tally {
    /// Each point's wins and games. For a learner, they are the sum of the runs that have ended.
    pub(crate) rates: Vec<Rate>,
    /// Each point's scores of the subject's beliefs.
    pub(crate) scores: Vec<Scores>,
    /// Each point's other counts.
    pub(crate) meters: Vec<Meters>,
    /// Each point's wins, trial by trial.
    pub(crate) trials: Vec<Trials>,
    /// Each point's training runs. A point with no learner has none.
    pub(crate) runs: Vec<Vec<Progress>>,
    /// The number of deals that both points of a pair won, at the [`pair_index`].
    shared_wins: Vec<u32>,
    /// The number of games in a block, which is the fewest that end a set at every point.
    pub(super) block_games: u32,
    /// The later point's wins less the earlier point's, block by block, at the [`pair_index`]. The
    /// list is empty if a block is a single game.
    block_gaps: Vec<Ratio>,
}

/// The index of two different points in a list of all pairs: (1, 0), (2, 0), (2, 1), (3, 0) and so
/// on.
fn pair_index(first: usize, second: usize) -> usize {
    let later = first.max(second);
    let earlier = first.min(second);
    later * (later - 1) / 2 + earlier
}

impl Tally {
    /// Creates the tally of `plan` before any game.
    pub(super) fn new(plan: &Plan) -> Self {
        let points = plan.points.len();
        let pairs = points * points.saturating_sub(1) / 2;
        let block_games = plan.block_games();
        let unstarted_runs = |point| {
            let runs = Schedule::of(point).map_or(0, |schedule| schedule.runs);
            vec![Progress::default(); runs as usize]
        };
        Self {
            rates: vec![Rate { wins: 0, games: 0 }; points],
            scores: vec![Scores::default(); points],
            meters: vec![Meters::default(); points],
            trials: plan.points.iter().map(Trials::new).collect(),
            runs: plan.points.iter().map(unstarted_runs).collect(),
            shared_wins: vec![0; pairs],
            block_games,
            block_gaps: if block_games > 1 { vec![Ratio::default(); pairs] } else { Vec::new() },
        }
    }

    /// Adds the outcomes of the next games at every point.
    pub(super) fn add(&mut self, points: &[Outcomes]) {
        for (point, outcomes) in points.iter().enumerate() {
            self.rates[point].games += u64::from(outcomes.played);
            self.rates[point].wins += u64::from(outcomes.wins());
            self.scores[point].merge(&outcomes.scores);
            self.meters[point].merge(&outcomes.meters);
            self.trials[point].add(outcomes);
            for (earlier, earlier_outcomes) in points[..point].iter().enumerate() {
                self.shared_wins[pair_index(point, earlier)] +=
                    outcomes.wins_shared_with(earlier_outcomes);
            }
        }
        if self.block_games > 1 {
            let most_played = points.iter().map(|outcomes| outcomes.played).max().unwrap_or(0);
            for start in (0..most_played).step_by(self.block_games as usize) {
                self.add_block(points, start);
            }
        }
    }

    /// Adds the gap between each pair of points in the block whose first game has the index
    /// `start`.
    fn add_block(&mut self, points: &[Outcomes], start: u32) {
        let rate_in_block = |outcomes: &Outcomes| {
            let games = start..outcomes.played.min(start + self.block_games);
            let wins = games.clone().filter(|&game| outcomes.is_won(game)).count();
            Rate { wins: wins as u64, games: games.len() as u64 }
        };
        let rates: Vec<Rate> = points.iter().map(rate_in_block).collect();
        for (point, rate) in rates.iter().enumerate() {
            if rate.games == 0 {
                continue;
            }
            for (earlier, earlier_rate) in rates[..point].iter().enumerate() {
                let gap = rate.wins as f64 - earlier_rate.wins as f64;
                self.block_gaps[pair_index(point, earlier)].add(gap, rate.games as f64);
            }
        }
    }

    /// Records how far a training run has got.
    ///
    /// A run that was interrupted starts again and repeats itself, so progress that is already
    /// known is ignored.
    pub(super) fn add_progress(&mut self, point: usize, run: u32, progress: Progress) {
        let known = &mut self.runs[point][run as usize];
        if progress.played <= known.played {
            return;
        }
        if let Some(measured) = progress.result {
            self.rates[point].wins += u64::from(measured.wins);
            self.rates[point].games += u64::from(measured.games);
        }
        *known = progress;
    }

    /// Returns a point's mean of `quantity`, with its interval across sets.
    pub(crate) fn across_sets(&self, point: usize, quantity: PerGame) -> Option<Estimate> {
        self.meters[point].read(Meter::AcrossSets).get(quantity as usize)?.estimate()
    }

    /// Returns the `first` point's win rate less the `second`'s, with its interval across blocks,
    /// and the number of complete blocks. The points must differ, and there is no result before the
    /// second block.
    pub(crate) fn block_gap(&self, first: usize, second: usize) -> Option<(Estimate, u64)> {
        let blocks = self.rates[first].games / u64::from(self.block_games);
        if first.max(second) == 0 || blocks <= 1 {
            return None;
        }
        let gap = self.block_gaps.get(pair_index(first, second))?.estimate()?;
        if first > second {
            Some((gap, blocks))
        } else {
            Some((Estimate { value: -gap.value, low: -gap.high, high: -gap.low }, blocks))
        }
    }

    /// Returns a point's win rate with its interval.
    ///
    /// The games within a training run or a set are not independent, so there the interval is taken
    /// across runs or sets. It is never narrower than the Wilson interval of independent games.
    pub(crate) fn win_rate(&self, point: usize) -> Estimate {
        let wilson = self.rates[point].estimate();
        let by_run: Vec<f64> = self.runs[point].iter().filter_map(Progress::win_rate).collect();
        let across = t_interval(&by_run).or_else(|| self.across_sets(point, PerGame::Won));
        wilson.widened(across).within(0.0, 1.0)
    }

    /// Compares two different points deal by deal. It returns `None` if either is trained, or if
    /// they have not played the same number of games.
    pub(crate) fn paired(&self, first: usize, second: usize) -> Option<Paired> {
        let first_rate = self.rates[first];
        let second_rate = self.rates[second];
        let is_trained = !self.runs[first].is_empty() || !self.runs[second].is_empty();
        if first == second || first_rate.games != second_rate.games || is_trained {
            return None;
        }
        let shared_wins = u64::from(self.shared_wins[pair_index(first, second)]);
        Some(Paired {
            only_first: first_rate.wins - shared_wins,
            only_second: second_rate.wins - shared_wins,
            games: first_rate.games,
        })
    }

    /// Returns the `first` point's win rate less the `second`'s in each training run. The list is
    /// empty unless both have as many runs and have been measured on as many games.
    pub(crate) fn run_gaps(&self, first: usize, second: usize) -> Vec<f64> {
        if self.runs[first].len() != self.runs[second].len()
            || self.rates[first].games != self.rates[second].games
        {
            return Vec::new();
        }
        let pairs = self.runs[first].iter().zip(&self.runs[second]);
        pairs.filter_map(|(ours, theirs)| Some(ours.win_rate()? - theirs.win_rate()?)).collect()
    }

    /// The number of games played over all points, training included.
    pub fn games(&self) -> u64 {
        let mut games = 0;
        for (rate, runs) in self.rates.iter().zip(&self.runs) {
            if runs.is_empty() {
                games += rate.games;
            } else {
                games += runs.iter().map(|run| u64::from(run.played)).sum::<u64>();
            }
        }
        games
    }
}
