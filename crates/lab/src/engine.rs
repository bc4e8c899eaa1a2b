//! An engine that knows the built-in games without being told of them.

use turncoat_core::Message;
use turncoat_experiment::{Batch, Job, Plan};

use crate::registries::engine_registry;

/// Plays the jobs of a [`Plan`]. Each thread or worker has its own.
///
/// It is [`turncoat_experiment::Engine`], except that a plan which has lost its registry by being
/// deserialised is given the [`engine_registry`].
pub struct Engine(turncoat_experiment::Engine);

impl Engine {
    /// Sets up every point of `plan`.
    ///
    /// # Errors
    /// If the plan lacks a trained table, or names something that its registry can't play.
    pub fn new(plan: &Plan) -> Result<Self, Message> {
        let engine = if plan.registry().is_empty() {
            turncoat_experiment::Engine::new(&plan.clone().with_registry(&engine_registry()))?
        } else {
            turncoat_experiment::Engine::new(plan)?
        };
        Ok(Self(engine))
    }

    /// Does `job`. A long one tells `report` how far it has got.
    ///
    /// # Errors
    /// If a game can't be finished.
    pub fn play(&mut self, job: &Job, report: &mut dyn FnMut(Batch)) -> Result<Batch, Message> {
        self.0.play(job, report)
    }
}
