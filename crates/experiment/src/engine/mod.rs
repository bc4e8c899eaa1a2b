//! Playing an experiment's games, in jobs that can go to any thread or worker.

mod background;
mod deals;
mod meters;
mod plan;
mod run;
mod scores;
mod seating;
mod simulator;
mod tally;
mod training;
mod trials;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use turncoat_core::learning::{State, Values};
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, message};

use crate::schema::SET_GAMES;
pub(crate) use deals::Deals;
use meters::Notes;
pub(crate) use meters::{Meter, Meters, Stretches};
pub use plan::Plan;
pub use run::Run;
pub(crate) use scores::{PerGame, Scores};
pub(crate) use seating::PlayerNames;
pub(crate) use simulator::{GameOutcome, PointSimulator, Simulator};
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
pub struct Batch(BatchContent);

/// The result of each kind of [`Job`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum BatchContent {
    Games(Range<u32>, Vec<Outcomes>),
    Training(u32, Vec<(usize, Progress)>),
    Table(Vec<(State, Values)>),
    /// Only that the job goes on.
    Pulse,
}

impl Batch {
    /// One that only says that its job goes on.
    pub const PULSE: Self = Self(BatchContent::Pulse);

    /// Whether it says no more than that its job goes on.
    pub fn is_pulse(&self) -> bool {
        self.0 == BatchContent::Pulse
    }

    /// The rows that a [`Job::Table`] gave.
    pub fn into_table(self) -> Option<Vec<(State, Values)>> {
        if let BatchContent::Table(rows) = self.0 { Some(rows) } else { None }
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
    /// Each point, and its games outside training.
    simulators: Vec<(Box<dyn Simulator>, u32)>,
}

impl Engine {
    /// Sets up every point of `plan`, with the games and players of the plan's registry.
    ///
    /// # Errors
    /// If the plan lacks a trained table, or names something that its registry can't play.
    pub fn new(plan: &Plan) -> Result<Self, Message> {
        let mut simulators = Vec::new();
        for (point, games) in plan.points.iter().zip(plan.games()) {
            simulators.push((simulator::set_up(point, plan)?, games));
        }
        Ok(Self { plan: plan.clone(), simulators })
    }

    /// Does `job`. A long one tells `report` how far it has got.
    ///
    /// # Errors
    /// If a game can't be finished.
    pub fn play(&mut self, job: &Job, report: &mut dyn FnMut(Batch)) -> Result<Batch, Message> {
        Ok(Batch(match job {
            Job::Games(games) => {
                BatchContent::Games(games.clone(), self.play_games(games, report)?)
            }
            Job::Train { run, points } => self.train(*run, points, report)?.0,
            Job::Table(point) => {
                let (_, mut simulators) = self.train(0, &[*point], report)?;
                let mut learners = simulators.iter_mut().flat_map(|simulator| simulator.learners());
                BatchContent::Table(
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
        let (mut points, mut notes) = (Vec::with_capacity(self.simulators.len()), Notes::default());
        // After a failure, later points are still played up to it: the earliest game is the one to name.
        let (mut end, mut failure) = (games.end, None);
        for (((simulator, total), point), place) in
            self.simulators.iter_mut().zip(&self.plan.points).zip(1usize..)
        {
            let (set, stride) =
                (set_games(point), (PULSE / u32::from(simulator.seats()).pow(2)).max(1));
            let games = games.start..end.min(*total);
            let mut outcomes =
                Outcomes { wins: vec![0; games.len().div_ceil(32)], ..Outcomes::default() };
            for (at, number) in games.clone().enumerate() {
                let GameOutcome { won, score } =
                    match simulator.play(number.into(), Some(&mut notes)) {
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
                    report(Batch(BatchContent::Pulse));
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

/// The refusal of a game, a player or an interpreter that has not been registered.
pub(crate) fn missing(name: &str) -> Message {
    message!("missing", "This build of Turncoat has no {name}.", name)
}
