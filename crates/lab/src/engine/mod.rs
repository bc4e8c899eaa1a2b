//! Playing an experiment's games, in jobs that can go to any thread or worker.

mod background;
mod deals;
mod meters;
mod plan;
mod run;
mod scores;
mod seating;
mod table;
mod tally;
mod training;
mod trials;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use turncoat_core::learning::{State, Trainable, Values};
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, Score, message};

use crate::games;
use crate::schema::SET_GAMES;
pub(crate) use deals::Deals;
use meters::Notes;
pub(crate) use meters::{Meter, Meters, Stretches};
pub use plan::Plan;
pub use run::Run;
pub(crate) use scores::{PerGame, Scores};
pub(crate) use table::Table;
pub use tally::Tally;
pub use training::Learned;
pub(crate) use training::{Progress, Schedule};
pub(crate) use trials::Trials;

/// The work between signs of life, where a game costs its seats squared.
const PULSE: u32 = 2000;

/// The games in each of a point's sets; 1 if it has none.
pub(crate) fn set_games(point: &Settings) -> u32 {
    Scope::new(point).table("sets").whole(&SET_GAMES) as u32
}

/// One point, set up to play any of its games.
pub(crate) trait Bench {
    /// Plays game `number`: whether the measured seat or side won, and the subject's score. All else
    /// that it counts goes in `notes`.
    fn play(&mut self, number: u64, notes: Option<&mut Notes>) -> Result<(bool, Score), Message>;

    /// How many play.
    fn seats(&self) -> u8;

    /// Its players that learn, the subject first.
    fn learners(&mut self) -> Vec<&mut dyn Trainable>;
}

/// Sets up one point of a plan.
type Setup = fn(&Settings, &Plan) -> Result<Box<dyn Bench>, Message>;

/// A piece of work.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// The games with these numbers, at every point that needs no training.
    Games(Range<u32>),
    /// One whole training run at each of a few points, side by side, so that their curves grow together.
    Train {
        /// The run, from 0.
        run: u32,
        /// The points.
        points: Vec<usize>,
    },
    /// The first training run of this point again, for its table. A tally keeps no tables.
    Table(usize),
}

/// What a [`Job`] gave, or has given so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch(Yield);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Yield {
    Games(Range<u32>, Vec<Outcomes>),
    Training(u32, Vec<(usize, Progress)>),
    Table(Vec<(State, Values)>),
    /// Only that the job goes on.
    Pulse,
}

impl Batch {
    /// One that only says that its job goes on.
    pub const PULSE: Self = Self(Yield::Pulse);

    /// Whether it says no more than that its job goes on.
    pub fn is_pulse(&self) -> bool {
        self.0 == Yield::Pulse
    }

    /// The rows that a [`Job::Table`] gave.
    pub fn into_table(self) -> Option<Vec<(State, Values)>> {
        if let Yield::Table(rows) = self.0 { Some(rows) } else { None }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Outcomes {
    played: u32,
    /// A bit for each game, so that points can be compared deal by deal.
    wins: Vec<u32>,
    scores: Scores,
    meters: Meters,
}

/// Plays the jobs of a [`Plan`]. Each thread or worker has its own.
pub struct Engine {
    plan: Plan,
    setup: Setup,
    /// Each point, and its games outside training.
    benches: Vec<(Box<dyn Bench>, u32)>,
}

impl Engine {
    /// Sets up every point of `plan`.
    ///
    /// # Errors
    /// If the plan lacks a trained table, or names something that this build lacks.
    pub fn new(plan: &Plan) -> Result<Self, Message> {
        Self::of(plan, games::bench)
    }

    pub(crate) fn of(plan: &Plan, setup: Setup) -> Result<Self, Message> {
        let benches = plan
            .points
            .iter()
            .zip(plan.games())
            .map(|(point, games)| Ok((setup(point, plan)?, games)));
        Ok(Self { plan: plan.clone(), setup, benches: benches.collect::<Result<_, Message>>()? })
    }

    /// Does `job`. A long one tells `report` how far it has got.
    ///
    /// # Errors
    /// If a game can't be finished.
    pub fn play(&mut self, job: &Job, report: &mut dyn FnMut(Batch)) -> Result<Batch, Message> {
        Ok(Batch(match job {
            Job::Games(games) => Yield::Games(games.clone(), self.play_games(games, report)?),
            Job::Train { run, points } => self.train(*run, points, report)?.0,
            Job::Table(point) => {
                let (_, mut benches) = self.train(0, &[*point], report)?;
                let mut learners = benches.iter_mut().flat_map(|bench| bench.learners());
                Yield::Table(
                    learners
                        .next()
                        .map(|subject| subject.learner().table().rows().to_vec())
                        .unwrap_or_default(),
                )
            }
        }))
    }

    fn play_games(
        &mut self,
        games: &Range<u32>,
        report: &mut dyn FnMut(Batch),
    ) -> Result<Vec<Outcomes>, Message> {
        let (mut points, mut notes) = (Vec::with_capacity(self.benches.len()), Notes::default());
        // After a failure, later points are still played up to it: the earliest game is the one to name.
        let (mut end, mut failure) = (games.end, None);
        for (((bench, total), point), place) in
            self.benches.iter_mut().zip(&self.plan.points).zip(1usize..)
        {
            let (set, stride) =
                (set_games(point), (PULSE / u32::from(bench.seats()).pow(2)).max(1));
            let games = games.start..end.min(*total);
            let mut outcomes =
                Outcomes { wins: vec![0; games.len().div_ceil(32)], ..Outcomes::default() };
            for (at, number) in games.clone().enumerate() {
                let (won, score) = match bench.play(number.into(), Some(&mut notes)) {
                    Ok(played) => played,
                    Err(why) => {
                        (end, failure) = (number, Some(why.noting("point", place)));
                        break;
                    }
                };
                if set > 1 {
                    for quantity in PerGame::ALL {
                        if let Some(value) = quantity.of(won, &score) {
                            notes.add(Meter::AcrossSets, quantity as usize, value, 1.0);
                        }
                    }
                }
                if (number + 1) % set == 0 || number + 1 == games.end {
                    notes.close(&mut outcomes.meters);
                }
                if (number + 1) % stride == 0 {
                    report(Batch(Yield::Pulse));
                }
                outcomes.played += 1;
                outcomes.wins[at / 32] |= u32::from(won) << (at % 32);
                outcomes.scores.add(&score);
            }
            points.push(outcomes);
        }
        failure.map_or(Ok(points), Err)
    }
}

pub(crate) fn missing(name: &str) -> Message {
    message!("missing", "This build of Turncoat has no {name}.", name)
}
