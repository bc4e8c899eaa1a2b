//! Playing an experiment's games, in jobs that can go to any thread or worker.
//!
//! A [`Run`] cuts a [`Plan`] into [`Job`]s. An [`Engine`] plays each job and gives a [`Batch`],
//! which the run adds to its [`Tally`].

mod background;
mod deals;
mod meters;
mod outcomes;
mod plan;
mod players;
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
use meters::OpenCounts;
pub(crate) use meters::{Meter, Meters, Stretches};
use outcomes::Outcomes;
pub use plan::Plan;
pub use run::Run;
pub(crate) use scores::{PerGame, Scores};
pub(crate) use seating::PlayerNames;
pub(crate) use simulator::{GameOutcome, PointSimulator, Simulator};
pub use tally::Tally;
pub use training::Learned;
pub(crate) use training::{Progress, Schedule};
pub(crate) use trials::Trials;

/// The work between two reports that a job is still going. A game costs its seats squared.
const WORK_PER_PULSE: u32 = 2000;

/// The number of games in each of a point's sets. It is 1 if the point has no sets.
pub(crate) fn set_games(point: &Settings) -> u32 {
    Scope::new(point).table("sets").whole(&SET_GAMES) as u32
}

/// A piece of work that one [`Engine`] does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// Play the games with these numbers, at every point that needs no training.
    Games(Range<u32>),
    /// Play one whole training run at each of a few points. The points take turns, so that their
    /// learning curves grow together.
    Train {
        /// The number of the run, from 0.
        run: u32,
        /// The indices of the points in the plan.
        points: Vec<usize>,
    },
    /// Repeat the first training run of this point to get its table, which a tally does not keep.
    Table(usize),
}

/// What a [`Job`] gave, or has given so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch(BatchContent);

/// The result of each kind of [`Job`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum BatchContent {
    /// The outcomes of a [`Job::Games`].
    Games(PlayedGames),
    /// How far a [`Job::Train`] has got at each of its points.
    Training { run: u32, points: Vec<PointProgress> },
    /// The rows of the table that a [`Job::Table`] has trained.
    Table(Vec<(State, Values)>),
    /// No result yet. The job is still going.
    Pulse,
}

/// A range of games, played at every point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct PlayedGames {
    /// The numbers of the games.
    games: Range<u32>,
    /// Their outcomes at each point of the plan.
    points: Vec<Outcomes>,
}

/// How far a training run has got at one point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct PointProgress {
    /// The index of the point in the plan.
    point: usize,
    /// The run's results so far.
    progress: Progress,
}

impl Batch {
    /// The batch that holds no result, and only says that its job is still going.
    pub const PULSE: Self = Self(BatchContent::Pulse);

    /// Whether this is [`Batch::PULSE`].
    pub fn is_pulse(&self) -> bool {
        self.0 == BatchContent::Pulse
    }

    /// Returns the rows of the trained table, if this is the result of a [`Job::Table`].
    pub fn into_table(self) -> Option<Vec<(State, Values)>> {
        if let BatchContent::Table(rows) = self.0 { Some(rows) } else { None }
    }
}

/// Plays the jobs of a [`Plan`]. Each thread or worker has its own.
pub struct Engine {
    /// The plan that the jobs come from.
    plan: Plan,
    /// Each point of the plan, ready to be played.
    points: Vec<ReadyPoint>,
}

/// A point whose rules and players have been set up.
struct ReadyPoint {
    /// What plays its games.
    simulator: Box<dyn Simulator>,
    /// The number of games that it plays outside training.
    games: u32,
    /// The number of games in each of its sets.
    set_games: u32,
}

/// A game that could not be finished.
struct FailedGame {
    /// The number of the game.
    number: u32,
    /// What went wrong.
    why: Message,
}

impl Engine {
    /// Sets up every point of `plan`, with the games and players of the plan's registry.
    ///
    /// # Errors
    /// If the plan lacks a trained table, or names something that its registry can't play.
    pub fn new(plan: &Plan) -> Result<Self, Message> {
        let mut points = Vec::new();
        for (settings, games) in plan.points.iter().zip(plan.games()) {
            let simulator = simulator::set_up(settings, plan)?;
            points.push(ReadyPoint { simulator, games, set_games: set_games(settings) });
        }
        Ok(Self { plan: plan.clone(), points })
    }

    /// Does `job`. During a long job, `report` is called with the progress so far.
    ///
    /// # Errors
    /// If a game can't be finished.
    pub fn play(&mut self, job: &Job, report: &mut dyn FnMut(Batch)) -> Result<Batch, Message> {
        let content = match job {
            Job::Games(games) => BatchContent::Games(self.play_games(games, report)?),
            Job::Train { run, points } => self.train(*run, points, report)?,
            Job::Table(point) => BatchContent::Table(self.train_table(*point, report)?),
        };
        Ok(Batch(content))
    }

    /// Plays `games` at every point.
    ///
    /// An error names the earliest game that fails at any point. So after a failure, the later
    /// points still play the games before it.
    fn play_games(
        &mut self,
        games: &Range<u32>,
        report: &mut dyn FnMut(Batch),
    ) -> Result<PlayedGames, Message> {
        let mut points = Vec::with_capacity(self.points.len());
        let mut counts = OpenCounts::default();
        let mut end = games.end;
        let mut failure = None;
        for (index, point) in self.points.iter_mut().enumerate() {
            match point.play(games.start..end.min(point.games), &mut counts, report) {
                Ok(outcomes) => points.push(outcomes),
                Err(failed) => {
                    end = failed.number;
                    failure = Some(failed.why.noting("point", index + 1));
                }
            }
        }
        match failure {
            Some(why) => Err(why),
            None => Ok(PlayedGames { games: games.clone(), points }),
        }
    }
}

impl ReadyPoint {
    /// Plays `games`, and stops at the first that fails.
    fn play(
        &mut self,
        games: Range<u32>,
        counts: &mut OpenCounts,
        report: &mut dyn FnMut(Batch),
    ) -> Result<Outcomes, FailedGame> {
        let games_per_pulse = (WORK_PER_PULSE / u32::from(self.simulator.seats()).pow(2)).max(1);
        let mut outcomes = Outcomes::with_room_for(games.len());
        for number in games.clone() {
            let played = self.simulator.play(number.into(), Some(counts));
            let GameOutcome { won, score } = played.map_err(|why| FailedGame { number, why })?;
            if self.set_games > 1 {
                for quantity in PerGame::ALL {
                    if let Some(value) = quantity.of(won, &score) {
                        counts.add(Meter::AcrossSets, quantity as usize, value, 1.0);
                    }
                }
            }
            let next = number + 1;
            if next.is_multiple_of(self.set_games) || next == games.end {
                counts.close(&mut outcomes.meters);
            }
            if next.is_multiple_of(games_per_pulse) {
                report(Batch::PULSE);
            }
            outcomes.add(won, &score);
        }
        Ok(outcomes)
    }
}

/// The refusal of a game, a player or an interpreter that has not been registered.
pub(crate) fn missing(name: &str) -> Message {
    message!("missing", "This build of Turncoat has no {name}.", name)
}
