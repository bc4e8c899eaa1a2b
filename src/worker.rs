//! Plays the batches that the page sends.

use std::cell::Cell;

use js_sys::Date;
use turncoat_core::{Message, pulse};
use turncoat_lab::{Batch, Engine, Plan};

use crate::protocol::{Reply, Request, listen, send, stale};

/// How often to tell the page that a long job is still alive.
const PULSE_MS: f64 = 1000.0;

type Setup = fn(&Plan) -> Result<Engine, Message>;

/// Starts playing for the page, with the engine that `setup` makes.
pub fn start(setup: Setup) {
    pulse::listen(|| report(Batch::PULSE));
    let mut engine = None;
    listen(move |request| answer(setup, &mut engine, request));
}

pub(crate) fn answer(setup: Setup, engine: &mut Option<Engine>, request: Result<Request, Message>) {
    if let Err(why) = request.and_then(|request| obey(setup, engine, request)) {
        send(&Reply::Failed(why.into()));
    }
}

/// Passes on news at once, and a mere sign of life only after a silence.
pub(crate) fn report(batch: Batch) {
    thread_local!(static HEARD: Cell<f64> = const { Cell::new(0.0) });
    if !batch.is_pulse() || (Date::now() - HEARD.get()).abs() > PULSE_MS {
        HEARD.set(Date::now());
        send(&Reply::Progress(batch));
    }
}

fn obey(setup: Setup, engine: &mut Option<Engine>, request: Request) -> Result<(), Message> {
    match request {
        Request::Prepare(plan) => {
            *engine = None;
            *engine = Some(setup(&plan)?);
        }

        Request::Play(job) => {
            let engine = engine.as_mut().ok_or_else(stale)?;
            send(&Reply::Played(engine.play(&job, &mut report)?));
        }
    }
    Ok(())
}
