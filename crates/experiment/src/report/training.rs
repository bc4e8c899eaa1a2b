//! A learner's training runs, summed up.

use turncoat_core::learning::settings::MAX_STATES;
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::stats::{Estimate, t_interval};

use crate::engine::{Learned, Progress, Schedule};

/// How one point's learner was trained.
#[derive(Clone, Debug, PartialEq)]
pub struct Training {
    /// The games in each run.
    pub games: u32,
    /// The games at the start of its curve.
    pub first_checkpoint: u32,
    /// The runs that have ended.
    pub runs: usize,
    /// After so many games, the share of them won: the mean over runs, between the lowest run and
    /// the highest.
    pub curve: Vec<(u32, Estimate)>,
    /// The mean number of states in the subject's table at the end of a run.
    pub states: f64,
    /// The most that it may hold.
    pub most_states: u64,
    /// The states met most in the first run.
    pub learned: Vec<Learned>,
    /// How far from the mean 19 single runs in 20 end.
    pub(super) run_margin: f64,
}

impl Training {
    pub(super) fn new(settings: &Settings, runs: &[Progress]) -> Option<Self> {
        let schedule = Schedule::of(settings)?;
        let curve = schedule.checkpoints().into_iter().enumerate().map_while(|(at, games)| {
            let rates: Vec<f64> = runs
                .iter()
                .filter_map(|run| Some(f64::from(*run.curve.get(at)?) / f64::from(games)))
                .collect();
            let (low, high) =
                (rates.iter().copied().reduce(f64::min)?, rates.iter().copied().reduce(f64::max)?);
            Some((
                games,
                Estimate { value: rates.iter().sum::<f64>() / rates.len() as f64, low, high },
            ))
        });
        let ended: Vec<f64> = runs.iter().filter_map(Progress::win_rate).collect();
        Some(Self {
            games: schedule.training,
            first_checkpoint: schedule.checkpoints()[0],
            runs: ended.len(),
            curve: curve.collect(),
            states: runs.iter().map(|run| f64::from(run.states)).sum::<f64>()
                / ended.len().max(1) as f64,
            most_states: Scope::new(settings).table("subject").whole(&MAX_STATES),
            learned: runs.first().map(|run| run.learned.clone()).unwrap_or_default(),
            run_margin: t_interval(&ended)
                .map_or(0.0, |mean| mean.margin() * (ended.len() as f64).sqrt()),
        })
    }
}
