//! Handing out jobs and taking results back, whoever does them and in whatever order.

use std::collections::VecDeque;

use turncoat_core::Message;
use turncoat_core::setting::Settings;

use super::{Batch, BatchContent, Job, Plan, PlayedGames, PointProgress, Schedule, Tally};
use crate::schema::GAMES;

/// The most points that one job trains.
const POINTS_PER_TRAINING_JOB: usize = 4;

/// An experiment under way.
///
/// Games are counted in order, so where nothing is trained, a stopped run's tally is exactly that
/// of a shorter run.
#[derive(Clone, Debug)]
pub struct Run {
    /// The number of games that each point plays outside training.
    games: Vec<u32>,
    /// The number of games over all points, training included.
    total: u64,
    /// The games with lower numbers than this have been handed out.
    handed_out: u32,
    /// The games with lower numbers than this are in the tally.
    counted: u32,
    /// The jobs to do before any more games: those given back, and the first training job.
    urgent: VecDeque<Job>,
    /// The other training jobs, which are handed out after the games.
    training: VecDeque<Job>,
    /// The results that have come back ahead of earlier games, and wait for those.
    waiting: Vec<PlayedGames>,
    /// The jobs that can't be finished.
    failed: Vec<FailedJob>,
    /// The results that have been counted.
    tally: Tally,
}

/// A job that can't be finished.
#[derive(Clone, Debug)]
struct FailedJob {
    /// The job, which is kept for another try.
    job: Job,
    /// What went wrong.
    why: Message,
}

impl Run {
    /// Creates a run of `plan` with nothing played.
    pub fn new(plan: &Plan) -> Self {
        let games = plan.games();
        let tally = Tally::new(plan);
        let untrained_total: u64 = games.iter().copied().map(u64::from).sum();
        let schedules = plan.points.iter().filter_map(Schedule::of);
        let trained_total: u64 = schedules.map(Schedule::total).sum();
        let mut training = training_jobs(&tally);
        // The learning curves start to move at once, and their baselines follow before other runs.
        let urgent = training.pop_front().into_iter().collect();
        Self {
            games,
            total: untrained_total + trained_total,
            handed_out: 0,
            counted: 0,
            urgent,
            training,
            waiting: Vec::new(),
            failed: Vec::new(),
            tally,
        }
    }

    /// Returns a run of `plan` that starts with this run's games already counted.
    ///
    /// `earlier` is the plan of this run. The result is `None` unless `plan` differs from it only
    /// in its numbers of games.
    pub fn longer(&self, earlier: &Plan, plan: &Plan) -> Option<Self> {
        let mut run = Self::new(plan);
        // A set that was cut short, or a point that ended early, can't be taken up again.
        let can_continue = self.counted.is_multiple_of(self.tally.block_games)
            && self.games.iter().chain(&run.games).all(|&games| games >= self.counted.max(1));
        let mut point_pairs = earlier.points.iter().zip(&plan.points);
        let is_same_experiment = earlier.game == plan.game
            && earlier.points.len() == plan.points.len()
            && point_pairs.all(|(old, new)| is_same_but_for_games(old, new));
        if !is_same_experiment || !can_continue {
            return None;
        }
        run.handed_out = self.counted;
        run.counted = self.counted;
        run.tally = self.tally.clone();
        Some(run)
    }

    /// Returns the effort at which a job takes about the time `wanted`, given that a job of
    /// `effort` has `taken` this long.
    ///
    /// The size of a job never changes a result, so it is free to follow the clock.
    pub fn paced(effort: f64, taken: f64, wanted: f64) -> f64 {
        // One odd timing must not change the effort too much.
        let factor = (wanted / taken).clamp(0.2, 3.0);
        (effort * factor).clamp(1.0, 1e6)
    }

    /// Hands out the next job, which is about `effort` games over all points, or a training run.
    pub fn take(&mut self, effort: u32) -> Option<Job> {
        if !self.urgent.is_empty() || !self.failed.is_empty() {
            return self.urgent.pop_front();
        }
        self.take_games(effort).or_else(|| self.training.pop_front())
    }

    /// Hands out the next games in whole blocks, unless all have been handed out.
    fn take_games(&mut self, effort: u32) -> Option<Job> {
        let start = self.handed_out;
        let unfinished = self.games.iter().copied().filter(|&games| games > start);
        let end = unfinished.clone().max()?;
        let unfinished_points = unfinished.count() as u32;
        let games_per_point = (effort / unfinished_points).clamp(1, end);
        let length = games_per_point.next_multiple_of(self.tally.block_games);
        self.handed_out = start.saturating_add(length).min(end);
        Some(Job::Games(start..self.handed_out))
    }

    /// Takes back a job that will not be finished by whoever had it.
    pub fn give_back(&mut self, job: Job) {
        self.urgent.push_back(job);
    }

    /// Records that a job can't be finished. Nothing new is handed out after that.
    pub fn fail(&mut self, job: Job, why: Message) {
        self.failed.push(FailedJob { job, why });
    }

    /// Returns why the run can't go on, and takes the failed jobs back for another try.
    ///
    /// A failure is held back until all games before it are counted. The same game is then named
    /// whichever worker was quickest.
    pub fn take_failure(&mut self) -> Option<Message> {
        let is_due = |failed: &&FailedJob| match &failed.job {
            Job::Games(games) => games.start <= self.counted,
            Job::Train { .. } | Job::Table(_) => true,
        };
        let why = self.failed.iter().find(is_due)?.why.clone();
        self.urgent.extend(self.failed.drain(..).map(|failed| failed.job));
        Some(why)
    }

    /// Counts a job's result, or its progress so far. Games wait until all before them are in.
    pub fn accept(&mut self, batch: Batch) {
        match batch.0 {
            BatchContent::Games(played) => self.waiting.push(played),
            BatchContent::Training { run, points } => {
                for PointProgress { point, progress } in points {
                    self.tally.add_progress(point, run, progress);
                }
            }
            BatchContent::Table(_) | BatchContent::Pulse => {}
        }
        while let Some(next) =
            self.waiting.iter().position(|played| played.games.start == self.counted)
        {
            let played = self.waiting.swap_remove(next);
            self.tally.add(&played.points);
            self.counted = played.games.end;
        }
    }

    /// The results so far.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// The number of games in the whole run, over all points and with training included.
    pub fn total(&self) -> u64 {
        self.total
    }

    /// Whether every game is counted.
    pub fn is_done(&self) -> bool {
        self.tally.games() == self.total
    }
}

/// Lists the jobs for all training runs of `tally`, with every point's first run before any second.
fn training_jobs(tally: &Tally) -> VecDeque<Job> {
    let most_runs = tally.runs.iter().map(Vec::len).max().unwrap_or(0);
    let mut jobs = VecDeque::new();
    for run in 0..most_runs {
        let has_run = |&point: &usize| run < tally.runs[point].len();
        let points: Vec<usize> = (0..tally.runs.len()).filter(has_run).collect();
        for chunk in points.chunks(POINTS_PER_TRAINING_JOB) {
            jobs.push_back(Job::Train { run: run as u32, points: chunk.to_vec() });
        }
    }
    jobs
}

/// Whether two points have the same settings, apart from their numbers of games.
fn is_same_but_for_games(old: &Settings, new: &Settings) -> bool {
    old.len() == new.len()
        && old.iter().zip(new).all(|((old_key, old_value), (new_key, new_value))| {
            old_key == GAMES.key || (old_key == new_key && old_value == new_value)
        })
}
