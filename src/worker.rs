//! Plays the batches that the page sends.

use js_sys::Date;
use turncoat_core::Message;
use turncoat_lab::{Batch, Engine, Plan};

use crate::protocol::{BUILD, Reply, Request, listen, send, stale};

/// How often to tell the page that a long job is still alive.
const PULSE_MS: f64 = 1000.0;

type Setup = fn(&Plan) -> Result<Engine, Message>;

/// Starts playing for the page, with the engine that `setup` makes.
pub fn start(setup: Setup) {
    let mut engine = None;
    listen(move |request| {
        if let Err(why) = request.and_then(|request| answer(setup, &mut engine, request)) {
            send(&Reply::Failed(why.to_string()));
        }
    });
}

fn answer(setup: Setup, engine: &mut Option<Engine>, request: Request) -> Result<(), Message> {
    match request {
        Request::Prepare { build, plan } if build == BUILD => {
            *engine = None;
            *engine = Some(setup(&plan)?);
        }
        Request::Prepare { .. } => return Err(stale()),
        Request::Play(job) => {
            let engine = engine.as_mut().ok_or_else(stale)?;
            let mut heard = Date::now();
            let mut report = |batch: Batch| {
                if !batch.is_pulse() || Date::now() - heard > PULSE_MS {
                    heard = Date::now();
                    send(&Reply::Progress(batch));
                }
            };
            send(&Reply::Played(engine.play(&job, &mut report)?));
        }
    }
    Ok(())
}
