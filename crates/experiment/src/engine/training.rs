//! A training run: learn from scratch, freeze, and be measured.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use turncoat_core::Message;
use turncoat_core::learning::{Sketch, State, Values};
use turncoat_core::setting::{Scope, Settings};

use super::{Batch, BatchContent, Engine, Simulator, simulator};
use crate::schema::{GAMES, TRAINING_GAMES, TRAINING_RUNS};

/// The work between reports at each point of a job, where a game costs its seats squared.
const STRIDE: u32 = 16_000;
/// How many of the most visited states are kept to be shown.
const SHOWN_STATES: usize = 6;

/// How a point is trained and measured.
#[derive(Clone, Copy)]
pub(crate) struct Schedule {
    pub training: u32,
    pub runs: u32,
    /// Over all runs.
    measured: u32,
}

impl Schedule {
    /// None for a point with no learner.
    pub fn of(point: &Settings) -> Option<Self> {
        let (top, training) = (Scope::new(point), Scope::new(point).table("training"));
        point.contains_key("training.runs").then(|| Self {
            training: training.whole(&TRAINING_GAMES) as u32,
            runs: training.whole(&TRAINING_RUNS) as u32,
            measured: top.whole(&GAMES) as u32,
        })
    }

    /// The games that `run` is measured on: its share of those that every other point plays.
    pub fn share(self, run: u32) -> Range<u32> {
        let edge =
            |run: u32| (u64::from(self.measured) * u64::from(run) / u64::from(self.runs)) as u32;
        edge(run)..edge(run + 1)
    }

    /// The number of a run's `game`-th training game: each run has deals of its own, far from any that are measured.
    pub fn training_game(run: u32, game: u32) -> u64 {
        u64::from(run + 1) << 32 | u64::from(game)
    }

    /// Training and measuring, over all runs.
    pub fn total(self) -> u64 {
        u64::from(self.training) * u64::from(self.runs) + u64::from(self.measured)
    }

    /// Where the curve is noted: ten times for each tenfold, since most is learned early.
    pub fn checkpoints(self) -> Vec<u32> {
        let first = if self.training < 2000 { 0 } else { 1 };
        let ladder = (first..8).flat_map(|power| {
            [10, 13, 16, 20, 25, 32, 40, 50, 63, 80].map(|step| step * 10u32.pow(power))
        });
        ladder.take_while(|&games| games < self.training).chain([self.training]).collect()
    }
}

/// A state that a learner met often, and what it learned there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Learned {
    /// The state.
    pub sketch: Sketch,
    /// Its actions' values.
    pub values: Values,
}

/// How far one run of one point has got.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Progress {
    /// Games, training and measuring together.
    pub played: u32,
    /// Wins in training, up to each checkpoint passed.
    pub curve: Vec<u32>,
    /// Wins and games once frozen; set when the run ends.
    pub result: Option<(u32, u32)>,
    pub states: u32,
    /// For the first run only, at its end.
    pub learned: Vec<Learned>,
}

struct Trainee {
    point: usize,
    simulator: Box<dyn Simulator>,
    schedule: Schedule,
    checkpoints: Vec<u32>,
    wins: u32,
    progress: Progress,
}

impl Trainee {
    /// Plays the next few games of `run`.
    fn advance(&mut self, run: u32) -> Result<(), Message> {
        let (training, share) = (self.schedule.training, self.schedule.share(run));
        let stride = STRIDE / u32::from(self.simulator.seats()).pow(2);
        let end = training + share.len() as u32;
        for game in self.progress.played..end.min(self.progress.played + stride) {
            if game == training {
                self.simulator.learners().into_iter().for_each(|agent| agent.learner().freeze());
                self.wins = 0;
            }

            let number = match game.checked_sub(training) {
                None => Schedule::training_game(run, game),
                Some(measured) => (share.start + measured).into(),
            };
            self.wins += u32::from(self.simulator.play(number, None)?.won);
            self.progress.played = game + 1;
            if self.checkpoints.get(self.progress.curve.len()) == Some(&self.progress.played) {
                self.progress.curve.push(self.wins);
            }
        }
        if self.progress.played == end {
            self.finish(run, share.len() as u32);
        }
        Ok(())
    }

    #[cold]
    fn finish(&mut self, run: u32, measured: u32) {
        self.progress.result = Some((self.wins, measured));
        let Some(subject) = self.simulator.learners().into_iter().next() else { return };
        let rows = subject.learner().table().rows();
        self.progress.states = rows.len() as u32;
        if run == 0 {
            let mut busiest: Vec<(State, Values)> = Vec::new();
            for &row in rows {
                let place = busiest
                    .partition_point(|(_, known)| known.total_visits() >= row.1.total_visits());
                busiest.insert(place, row);
                busiest.truncate(SHOWN_STATES);
            }
            self.progress.learned = busiest
                .into_iter()
                .map(|(state, values)| Learned { sketch: subject.sketch(state), values })
                .collect();
        }
    }
}

impl Engine {
    /// Takes fresh players at each of `points` through `run`, and gives them back trained.
    pub(super) fn train(
        &self,
        run: u32,
        points: &[usize],
        report: &mut dyn FnMut(Batch),
    ) -> Result<(BatchContent, Vec<Box<dyn Simulator>>), Message> {
        let mut trainees = Vec::new();
        for (point, settings) in
            points.iter().filter_map(|&point| Some((point, self.plan.points.get(point)?)))
        {
            if let Some(schedule) = Schedule::of(settings) {
                let (simulator, checkpoints) =
                    (simulator::set_up(settings, &self.plan)?, schedule.checkpoints());
                trainees.push(Trainee {
                    point,
                    simulator,
                    schedule,
                    checkpoints,
                    wins: 0,
                    progress: Progress::default(),
                });
            }
        }
        loop {
            trainees
                .iter_mut()
                .filter(|trainee| trainee.progress.result.is_none())
                .try_for_each(|trainee| trainee.advance(run))?;
            let news = BatchContent::Training(
                run,
                trainees.iter().map(|trainee| (trainee.point, trainee.progress.clone())).collect(),
            );
            if trainees.iter().all(|trainee| trainee.progress.result.is_some()) {
                return Ok((news, trainees.into_iter().map(|trainee| trainee.simulator).collect()));
            }
            report(Batch(news));
        }
    }
}
