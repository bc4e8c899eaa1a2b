//! Plays the batches of games that the page sends.
//!
//! The engine worker does nothing else. The tools worker uses this library too, for experiments
//! that have a script.

use std::cell::Cell;

use js_sys::Date;
use turncoat_core::{Message, heartbeat};
use turncoat_lab::{Batch, Engine, Job, Plan, Registry};
use turncoat_worker_shared::batch::{BatchReply, BatchRequest};
use turncoat_worker_shared::channel::{listen, reply, unexpected_request};

/// How long a job may go without telling the page that it is still alive.
const HEARTBEAT_MS: f64 = 1000.0;

thread_local! {
    /// When progress was last reported, in milliseconds since 1970.
    static LAST_REPORT: Cell<f64> = const { Cell::new(0.0) };
}

/// Makes this worker an engine, which plays the page's batches from now on.
pub fn serve_batches() {
    let mut worker = BatchWorker::new(turncoat_lab::engine_registry());
    listen(move |request| worker.handle(request));
}

/// A worker's side of a run.
pub struct BatchWorker {
    /// The games and the players. A plan loses its own on the way from the page.
    registry: Registry,
    /// The engine for the plan that was last prepared.
    engine: Option<Engine>,
}

impl BatchWorker {
    /// A worker that plays every plan with the games and the players of `registry`.
    pub fn new(registry: Registry) -> Self {
        Self { registry, engine: None }
    }

    /// Does what `request` asks, and replies to the page.
    pub fn handle(&mut self, request: BatchRequest) {
        let outcome = match request {
            BatchRequest::Prepare(plan) => self.prepare(plan),
            BatchRequest::Play(job) => self.play(&job),
        };
        if let Err(error) = outcome {
            reply(&BatchReply::Failed(error.into()));
        }
    }

    fn prepare(&mut self, plan: Plan) -> Result<(), Message> {
        // The old engine goes first, so that it can't play the new plan's jobs after a failure.
        self.engine = None;
        self.engine = Some(Engine::new(&plan.with_registry(&self.registry))?);
        Ok(())
    }

    fn play(&mut self, job: &Job) -> Result<(), Message> {
        let engine = self.engine.as_mut().ok_or_else(unexpected_request)?;
        // The page expects heartbeats only during a job.
        heartbeat::set_listener(|| report_progress(Batch::PULSE));
        let played = engine.play(job, &mut report_progress);
        heartbeat::set_listener(|| ());
        reply(&BatchReply::Played(played?));
        Ok(())
    }
}

/// Sends partial results at once, and a mere heartbeat only after a silence.
fn report_progress(batch: Batch) {
    let silence_ms = (Date::now() - LAST_REPORT.get()).abs();
    if !batch.is_pulse() || silence_ms > HEARTBEAT_MS {
        LAST_REPORT.set(Date::now());
        reply(&BatchReply::Progress(batch));
    }
}
