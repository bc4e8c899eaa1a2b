//! Playing an experiment's games, in batches that can go to any thread or worker.

mod run;
mod table;
mod tally;

use std::ops::Range;

use serde::{Deserialize, Serialize};
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::stats::Mean;
use turncoat_core::{Message, Score, message};

use crate::games::BENCHES;
use crate::{GAMES, schema};
pub use run::Run;
pub(crate) use table::Table;
pub use tally::Tally;

/// All that is needed to play an experiment, and none of its words.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub(crate) game: String,
    pub(crate) points: Vec<Settings>,
}

impl Plan {
    /// The games to play at each point.
    fn games(&self) -> Vec<u32> {
        self.points.iter().map(|point| Scope::new(point).whole(&schema::GAMES) as u32).collect()
    }
}

/// One point, set up to play any of its games.
pub(crate) trait Bench {
    /// Plays game `number`: whether the measured seat or side won, and the subject's score.
    fn play(&mut self, number: u32) -> Result<(bool, Score), Message>;
}

/// The same deals played at every point.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    games: Range<u32>,
    points: Vec<Outcomes>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Outcomes {
    played: u32,
    /// A bit for each game, so that points can be compared deal by deal.
    wins: Vec<u32>,
    accuracy: Mean,
    brier: Mean,
}

/// Plays the games of a [`Plan`]. Each thread or worker has its own.
pub struct Engine {
    benches: Vec<(Box<dyn Bench>, u32)>,
}

impl Engine {
    /// Sets up every point of `plan`.
    ///
    /// # Errors
    /// If the plan names a game, an agent or an estimator that this build lacks.
    pub fn new(plan: &Plan) -> Result<Self, Message> {
        let game = GAMES.iter().position(|game| game.choice.name == plan.game);
        let bench = BENCHES[game.ok_or_else(|| missing(&plan.game))?];
        let benches =
            plan.points.iter().zip(plan.games()).map(|(point, games)| Ok((bench(point)?, games)));
        Ok(Self { benches: benches.collect::<Result<_, Message>>()? })
    }

    /// Plays the games with these numbers at every point that has them.
    ///
    /// # Errors
    /// If a game can't be finished.
    pub fn play(&mut self, games: Range<u32>) -> Result<Batch, Message> {
        let mut points = Vec::with_capacity(self.benches.len());
        for (bench, total) in &mut self.benches {
            let mut outcomes =
                Outcomes { wins: vec![0; games.len().div_ceil(32)], ..Outcomes::default() };
            for (at, number) in (games.start..games.end.min(*total)).enumerate() {
                let (won, score) = bench.play(number)?;
                outcomes.played += 1;
                outcomes.wins[at / 32] |= u32::from(won) << (at % 32);
                if let Some((accuracy, brier)) = score.accuracy().zip(score.brier()) {
                    outcomes.accuracy.add(accuracy);
                    outcomes.brier.add(brier);
                }
            }
            points.push(outcomes);
        }
        Ok(Batch { games, points })
    }
}

fn missing(name: &str) -> Message {
    message!("missing", "This build of Turncoat has no {name}.", name)
}
