//! Training runs, in which a learner starts from nothing, trains, is frozen and is then measured.

use std::cmp::Reverse;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use turncoat_core::Message;
use turncoat_core::learning::{Sketch, State, Values};
use turncoat_core::setting::{Scope, Settings};

use super::{Batch, BatchContent, Engine, PointProgress, Simulator, simulator};
use crate::schema::{GAMES, TRAINING_GAMES, TRAINING_RUNS};

/// The work at each point between two reports of progress. A game costs its seats squared.
const WORK_PER_REPORT: u32 = 16_000;
/// How many of the most visited states are kept to be shown.
const SHOWN_STATES: usize = 6;

/// How a point is trained and measured.
#[derive(Clone, Copy)]
pub(crate) struct Schedule {
    /// The number of training games in each run.
    pub training: u32,
    /// The number of runs.
    pub runs: u32,
    /// The number of games that the frozen learners are measured on, over all runs.
    measured: u32,
}

impl Schedule {
    /// Returns the schedule of `point`, or `None` if it has no learner.
    pub fn of(point: &Settings) -> Option<Self> {
        if !point.contains_key("training.runs") {
            return None;
        }
        let top = Scope::new(point);
        let training = top.table("training");
        Some(Self {
            training: training.whole(&TRAINING_GAMES) as u32,
            runs: training.whole(&TRAINING_RUNS) as u32,
            measured: top.whole(&GAMES) as u32,
        })
    }

    /// The numbers of the games that `run` is measured on. They are its share of the games that
    /// every other point plays.
    pub fn share(self, run: u32) -> Range<u32> {
        let first_game =
            |run: u32| (u64::from(self.measured) * u64::from(run) / u64::from(self.runs)) as u32;
        first_game(run)..first_game(run + 1)
    }

    /// The number that seeds the training game with the index `game` in `run`. Each run has deals
    /// of its own, which are never among the measured ones.
    pub fn training_game(run: u32, game: u32) -> u64 {
        (u64::from(run + 1) << 32) | u64::from(game)
    }

    /// The number of games in training and measuring, over all runs.
    pub fn total(self) -> u64 {
        u64::from(self.training) * u64::from(self.runs) + u64::from(self.measured)
    }

    /// The numbers of training games after which the learning curve has a point. There are ten for
    /// each power of ten, because most is learned early.
    pub fn checkpoints(self) -> Vec<u32> {
        /// Ten steps from 10 towards 100 that are about evenly spaced on a logarithmic scale.
        const STEPS: [u32; 10] = [10, 13, 16, 20, 25, 32, 40, 50, 63, 80];
        let first_power = if self.training < 2000 { 0 } else { 1 };
        let candidates =
            (first_power..8).flat_map(|power| STEPS.map(|step| step * 10u32.pow(power)));
        let mut checkpoints: Vec<u32> =
            candidates.take_while(|&games| games < self.training).collect();
        checkpoints.push(self.training);
        checkpoints
    }
}

/// A state that a learner met often, and what it learned there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Learned {
    /// A picture of the state for people to read.
    pub sketch: Sketch,
    /// The value of each action in the state.
    pub values: Values,
}

/// How far one run of one point has got.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Progress {
    /// The number of games played, in training and measuring together.
    pub played: u32,
    /// The number of training games won up to each checkpoint that has been passed.
    pub curve: Vec<u32>,
    /// How the frozen learner did. It is set when the run ends.
    pub result: Option<Measured>,
    /// The number of states in the learner's table. It is set when the run ends.
    pub states: u32,
    /// The most visited states. They are set when the run ends, and only for the first run.
    pub learned: Vec<Learned>,
}

/// How a frozen learner did in the games that it was measured on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Measured {
    /// The number of games that it won.
    pub wins: u32,
    /// The number of games that it played.
    pub games: u32,
}

impl Progress {
    /// Returns the frozen learner's win rate, if the run has ended.
    pub(crate) fn win_rate(&self) -> Option<f64> {
        self.result.map(|measured| f64::from(measured.wins) / f64::from(measured.games))
    }
}

/// One training run under way at one point.
struct TrainingRun {
    /// The index of the point in the plan.
    point: usize,
    /// The number of the run, from 0.
    run: u32,
    /// What plays the games. It holds the learners.
    simulator: Box<dyn Simulator>,
    /// How long the run trains and is measured.
    schedule: Schedule,
    /// The schedule's [`Schedule::checkpoints`].
    checkpoints: Vec<u32>,
    /// The number of wins in training or, once the learners are frozen, since then.
    wins: u32,
    /// The results so far.
    progress: Progress,
}

impl TrainingRun {
    fn has_ended(&self) -> bool {
        self.progress.result.is_some()
    }

    /// Plays the games up to the next report.
    fn advance(&mut self) -> Result<(), Message> {
        let training_games = self.schedule.training;
        let measured_games = self.schedule.share(self.run);
        let games_per_report = WORK_PER_REPORT / u32::from(self.simulator.seats()).pow(2);
        let end = training_games + measured_games.len() as u32;
        for game in self.progress.played..end.min(self.progress.played + games_per_report) {
            if game == training_games {
                for agent in self.simulator.learners() {
                    agent.learner().freeze();
                }
                self.wins = 0;
            }

            let number = if game < training_games {
                Schedule::training_game(self.run, game)
            } else {
                u64::from(measured_games.start + (game - training_games))
            };
            self.wins += u32::from(self.simulator.play(number, None)?.won);
            self.progress.played = game + 1;
            let next_checkpoint = self.checkpoints.get(self.progress.curve.len());
            if next_checkpoint == Some(&self.progress.played) {
                self.progress.curve.push(self.wins);
            }
        }
        if self.progress.played == end {
            self.finish(measured_games.len() as u32);
        }
        Ok(())
    }

    /// Records the result, and what the subject has learned.
    #[cold]
    fn finish(&mut self, measured_games: u32) {
        self.progress.result = Some(Measured { wins: self.wins, games: measured_games });
        let Some(subject) = self.simulator.learners().into_iter().next() else { return };
        let rows = subject.learner().table().rows();
        self.progress.states = rows.len() as u32;
        if self.run == 0 {
            let mut most_visited: Vec<&(State, Values)> = rows.iter().collect();
            most_visited.sort_by_cached_key(|(_, values)| Reverse(values.total_visits()));
            let shown: Vec<(State, Values)> =
                most_visited.into_iter().take(SHOWN_STATES).copied().collect();
            self.progress.learned = shown
                .into_iter()
                .map(|(state, values)| Learned { sketch: subject.sketch(state), values })
                .collect();
        }
    }
}

/// The progress of all `runs`, which have the number `run`, as the content of a batch.
fn progress_of(run: u32, runs: &[TrainingRun]) -> BatchContent {
    let at_point =
        |run: &TrainingRun| PointProgress { point: run.point, progress: run.progress.clone() };
    BatchContent::Training { run, points: runs.iter().map(at_point).collect() }
}

impl Engine {
    /// Plays the training run with the number `run` at each of `points`, and returns the results.
    pub(super) fn train(
        &self,
        run: u32,
        points: &[usize],
        report: &mut dyn FnMut(Batch),
    ) -> Result<BatchContent, Message> {
        Ok(progress_of(run, &self.play_runs(run, points, report)?))
    }

    /// Plays the first training run of `point`, and returns the rows of the subject's table.
    pub(super) fn train_table(
        &self,
        point: usize,
        report: &mut dyn FnMut(Batch),
    ) -> Result<Vec<(State, Values)>, Message> {
        let mut runs = self.play_runs(0, &[point], report)?;
        let subject = runs.iter_mut().flat_map(|run| run.simulator.learners()).next();
        Ok(subject.map(|subject| subject.learner().table().rows().to_vec()).unwrap_or_default())
    }

    /// Takes fresh players at each of `points` to the end of `run`. The points take turns, and
    /// their progress is reported after each round of turns but the last.
    fn play_runs(
        &self,
        run: u32,
        points: &[usize],
        report: &mut dyn FnMut(Batch),
    ) -> Result<Vec<TrainingRun>, Message> {
        let mut runs = Vec::new();
        for &point in points {
            if let Some(settings) = self.plan.points.get(point)
                && let Some(schedule) = Schedule::of(settings)
            {
                runs.push(TrainingRun {
                    point,
                    run,
                    simulator: simulator::set_up(settings, &self.plan)?,
                    schedule,
                    checkpoints: schedule.checkpoints(),
                    wins: 0,
                    progress: Progress::default(),
                });
            }
        }
        loop {
            for unfinished in runs.iter_mut().filter(|run| !run.has_ended()) {
                unfinished.advance()?;
            }
            if runs.iter().all(TrainingRun::has_ended) {
                return Ok(runs);
            }
            report(Batch(progress_of(run, &runs)));
        }
    }
}
