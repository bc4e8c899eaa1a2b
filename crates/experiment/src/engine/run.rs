//! Handing out jobs and taking results back, whoever does them and in whatever order.

use std::collections::VecDeque;
use std::ops::Range;

use turncoat_core::Message;
use turncoat_core::setting::Settings;

use super::{Batch, BatchContent, Job, Outcomes, Plan, Schedule, Tally};
use crate::schema::GAMES;

/// Points trained side by side in one job.
const ABREAST: usize = 4;

/// An experiment under way.
///
/// Games are counted in order, so where nothing is trained, a stopped run's tally is exactly that of
/// a shorter run.
#[derive(Clone, Debug)]
pub struct Run {
    games: Vec<u32>,
    total: u64,
    /// Games before this have been handed out.
    handed_out: u32,
    /// Games before this are in the tally.
    counted: u32,
    /// Jobs to do before any more games: those given back, and the first training run.
    urgent: VecDeque<Job>,
    training: VecDeque<Job>,
    /// Answered ahead of earlier games.
    early: Vec<(Range<u32>, Vec<Outcomes>)>,
    /// Jobs that can't be finished, and why.
    failed: Vec<(Job, Message)>,
    tally: Tally,
}

impl Run {
    /// A run of `plan` with nothing played.
    pub fn new(plan: &Plan) -> Self {
        let (games, tally) = (plan.games(), Tally::new(plan));
        let mut training = VecDeque::new();
        for run in 0..tally.runs.iter().map(Vec::len).max().unwrap_or(0) {
            let points: Vec<usize> =
                (0..games.len()).filter(|&point| run < tally.runs[point].len()).collect();
            training.extend(
                points
                    .chunks(ABREAST)
                    .map(|points| Job::Train { run: run as u32, points: points.to_vec() }),
            );
        }
        let trained = plan.points.iter().filter_map(Schedule::of).map(Schedule::total);
        let total = games.iter().copied().map(u64::from).chain(trained).sum();
        // Curves start moving at once, and their baselines follow before the other runs.
        let urgent = training.pop_front().into_iter().collect();
        let (early, failed) = (Vec::new(), Vec::new());
        Self { games, total, handed_out: 0, counted: 0, urgent, training, early, failed, tally }
    }

    /// A run of `plan` that starts with this one's games, if `plan` is the `earlier` plan with more of them.
    pub fn longer(&self, earlier: &Plan, plan: &Plan) -> Option<Self> {
        let mut run = Self::new(plan);
        let alike = |(old, new): (&Settings, &Settings)| {
            old.len() == new.len()
                && old.iter().zip(new).all(|(old, new)| old == new || old.0 == GAMES.key)
        };
        // A set that was cut short, or a point that ended early, can't be taken up again.
        let carries_on = self.counted.is_multiple_of(self.tally.stride)
            && self.games.iter().chain(&run.games).all(|&games| games >= self.counted.max(1));
        let same = earlier.game == plan.game
            && earlier.points.len() == plan.points.len()
            && earlier.points.iter().zip(&plan.points).all(alike);
        (run.handed_out, run.counted, run.tally) = (self.counted, self.counted, self.tally.clone());
        (same && carries_on).then_some(run)
    }

    /// The effort for a job to take about the time `wanted`, where one of `effort` has `taken` so long.
    /// Sizes never change a result, so they are free to follow the clock.
    pub fn paced(effort: f64, taken: f64, wanted: f64) -> f64 {
        (effort * (wanted / taken).clamp(0.2, 3.0)).clamp(1.0, 1e6)
    }

    /// The next job: about `effort` games over all points, or a training run.
    pub fn take(&mut self, effort: u32) -> Option<Job> {
        if !self.urgent.is_empty() || !self.failed.is_empty() {
            return self.urgent.pop_front();
        }
        self.take_games(effort).or_else(|| self.training.pop_front())
    }

    fn take_games(&mut self, effort: u32) -> Option<Job> {
        let start = self.handed_out;
        let unfinished = self.games.iter().copied().filter(|&games| games > start);
        let (end, points) = (unfinished.clone().max()?, unfinished.count() as u32);
        self.handed_out = start
            .saturating_add((effort / points).clamp(1, end).next_multiple_of(self.tally.stride))
            .min(end);
        Some(Job::Games(start..self.handed_out))
    }

    /// Takes back a job that will not be finished by whoever had it.
    pub fn give_back(&mut self, job: Job) {
        self.urgent.push_back(job);
    }

    /// Notes that a job can't be finished. Nothing new is handed out after that.
    pub fn fail(&mut self, job: Job, why: Message) {
        self.failed.push((job, why));
    }

    /// Why the run can't go on, once all games before the failed job are in: so the same game is named
    /// whoever was quickest. The failed jobs are then taken back, for another try.
    pub fn take_failure(&mut self) -> Option<Message> {
        let is_due = |job: &Job| !matches!(job, Job::Games(games) if games.start > self.counted);
        let why = self.failed.iter().find(|(job, _)| is_due(job))?.1.clone();
        self.urgent.extend(self.failed.drain(..).map(|(job, _)| job));
        Some(why)
    }

    /// Counts a job's result, or its progress so far. Games wait until all before them are in.
    pub fn accept(&mut self, batch: Batch) {
        match batch.0 {
            BatchContent::Games(games, points) => self.early.push((games, points)),
            BatchContent::Training(run, points) => {
                points.into_iter().for_each(|(point, news)| self.tally.note(point, run, news))
            }
            BatchContent::Table(_) | BatchContent::Pulse => {}
        }
        while let Some(next) = self.early.iter().position(|(games, _)| games.start == self.counted)
        {
            let (games, points) = self.early.swap_remove(next);
            self.tally.add(&points);
            self.counted = games.end;
        }
    }

    /// The results so far.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// The games of the whole run over all points, training included.
    pub fn total(&self) -> u64 {
        self.total
    }

    /// Whether every game is counted.
    pub fn is_done(&self) -> bool {
        self.tally.games() == self.total
    }
}
