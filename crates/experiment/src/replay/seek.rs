//! Bringing a point's players to the state in which a run has them before a given game.

use std::ops::Range;

use turncoat_core::Message;
use turncoat_core::catalog::Playable;
use turncoat_core::setting::Settings;

use super::request::Find;
use crate::engine::{Plan, PointSimulator, Schedule, Simulator};

/// A point's simulator that can be brought to any game. Games are counted from 0 here.
pub(super) struct Seeker<'a, G: Playable> {
    /// The settings of the point.
    point: &'a Settings,
    /// The plan that the point belongs to.
    plan: &'a Plan,
    /// The point's rules and players.
    pub simulator: PointSimulator<G>,
    /// The training run that the simulator's learners have been through, if any.
    trained_run: Option<u32>,
}

impl<'a, G: Playable> Seeker<'a, G> {
    pub fn new(point: &'a Settings, plan: &'a Plan) -> Result<Self, Message> {
        Ok(Self { point, plan, simulator: PointSimulator::new(point, plan)?, trained_run: None })
    }

    /// Trains the learners for game `number`, and plays whatever comes before it in its set.
    pub fn seek(&mut self, number: u64) -> Result<(), Message> {
        let set_start = number - number % u64::from(self.simulator.set);
        let run_start = self.train_for(number)?;
        for earlier in set_start.max(run_start)..number {
            self.simulator.play(earlier, None)?;
        }
        Ok(())
    }

    /// The first of `games` that is of the kind `wanted`.
    pub fn find(&mut self, games: Range<u64>, wanted: Find) -> Result<Option<u64>, Message> {
        self.seek(games.start)?;
        for number in games {
            self.train_for(number)?;
            let won = self.simulator.play(number, None)?.won;
            if won == (wanted == Find::Win) {
                return Ok(Some(number));
            }
        }
        Ok(None)
    }

    /// Takes the learners through the training run that game `number` measures, unless they have
    /// just been through it. Gives the first game that measures that run, or 0 if nobody learns.
    fn train_for(&mut self, number: u64) -> Result<u64, Message> {
        let Some(schedule) = Schedule::of(self.point) else { return Ok(0) };
        let is_measured_by_game = |run: &u32| schedule.share(*run).contains(&(number as u32));
        let run = (0..schedule.runs).find(is_measured_by_game).unwrap_or(0);
        if self.trained_run != Some(run) {
            self.trained_run = Some(run);
            self.simulator = PointSimulator::new(self.point, self.plan)?;
            for game in 0..schedule.training {
                self.simulator.play(Schedule::training_game(run, game), None)?;
            }
            for agent in self.simulator.learners() {
                agent.learner().freeze();
            }
        }
        Ok(schedule.share(run).start.into())
    }
}
