//! A learner's training runs, summed up.

use turncoat_core::learning::settings::MAX_STATES;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::stats::{Estimate, t_interval};

use crate::engine::{Learned, Progress, Schedule};

/// How one point's learner was trained.
#[derive(Clone, Debug, PartialEq)]
pub struct Training {
    /// The number of training games in each run.
    pub games: u32,
    /// The number of games after which the curve has its first value.
    pub first_checkpoint: u32,
    /// The number of training runs that have ended.
    pub runs: usize,
    /// The learning curve. Each item is a number of games, and the share of a run's games up to
    /// then that were won. The share is the mean over the runs, and its interval goes from the
    /// lowest run to the highest.
    pub curve: Vec<(u32, Estimate)>,
    /// The mean number of states in the subject's table at the end of a run.
    pub states: f64,
    /// The largest number of states that the table may hold.
    pub most_states: u64,
    /// What the first run learned about the states that it met most often.
    pub learned: Vec<Learned>,
    /// The distance from the mean win rate within which 19 single runs in 20 end.
    pub(super) run_margin: f64,
}

impl Training {
    /// Sums up the `runs` of a point with these `settings`, or returns `None` if it has no learner.
    pub(super) fn new(settings: &Settings, runs: &[Progress]) -> Option<Self> {
        let schedule = Schedule::of(settings)?;
        let mut curve = Vec::new();
        for (checkpoint, games) in schedule.checkpoints().into_iter().enumerate() {
            let Some(win_rate) = win_rate_at(runs, checkpoint, games) else { break };
            curve.push((games, win_rate));
        }
        let final_rates: Vec<f64> = runs.iter().filter_map(Progress::win_rate).collect();
        let ended_runs = final_rates.len();
        let total_states: f64 = runs.iter().map(|run| f64::from(run.states)).sum();
        // Single runs vary more than their mean does, by the square root of their number.
        let run_margin =
            t_interval(&final_rates).map_or(0.0, |mean| mean.margin() * (ended_runs as f64).sqrt());
        Some(Self {
            games: schedule.training,
            first_checkpoint: schedule.checkpoints()[0],
            runs: ended_runs,
            curve,
            states: total_states / ended_runs.max(1) as f64,
            most_states: Scope::new(settings).table("subject").whole(&MAX_STATES),
            learned: runs.first().map(|run| run.learned.clone()).unwrap_or_default(),
            run_margin,
        })
    }

    /// Returns the mean share of training games won, at the last checkpoint that any run has
    /// reached.
    pub(super) fn latest_win_rate(&self) -> Option<f64> {
        self.curve.last().map(|(_, win_rate)| win_rate.value)
    }
}

/// Returns the mean, lowest and highest share of their first `games` that the runs won. It counts
/// only the runs that have reached this `checkpoint`, and is `None` if none has.
fn win_rate_at(runs: &[Progress], checkpoint: usize, games: u32) -> Option<Estimate> {
    let wins = runs.iter().filter_map(|run| run.curve.get(checkpoint));
    let rates: Vec<f64> = wins.map(|&wins| f64::from(wins) / f64::from(games)).collect();
    let low = rates.iter().copied().reduce(f64::min)?;
    let high = rates.iter().copied().reduce(f64::max)?;
    Some(Estimate { value: rates.iter().sum::<f64>() / rates.len() as f64, low, high })
}
