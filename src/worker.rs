//! Plays the batches that the page sends.

use turncoat_core::catalog::Playable;
use turncoat_core::{Message, message};
use turncoat_lab::Engine;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::protocol::{BUILD, Reply, Request, encode};

/// Starts answering the page, about game `G`.
pub fn start<G: Playable>() {
    let mut engine = None;
    let handler = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        let request = serde_wasm_bindgen::from_value(event.data()).map_err(|_| stale());
        if let Err(why) = request.and_then(|request| answer::<G>(&mut engine, request)) {
            send(&Reply::Failed(why.to_string()));
        }
    });
    scope().set_onmessage(Some(handler.into_js_value().unchecked_ref()));
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// A failure is thrown, which the page hears as the worker's death.
fn send(reply: &Reply) {
    encode(reply)
        .and_then(|reply| scope().post_message(&reply))
        .unwrap_or_else(|error| wasm_bindgen::throw_val(error));
}

fn answer<G: Playable>(engine: &mut Option<Engine>, request: Request) -> Result<(), Message> {
    match request {
        Request::Prepare { build, plan } if build == BUILD => {
            *engine = None;
            *engine = Some(Engine::of::<G>(&plan)?);
        }
        Request::Prepare { .. } => return Err(stale()),
        Request::Play(job) => {
            let engine = engine.as_mut().ok_or_else(stale)?;
            send(&Reply::Played(engine.play(&job, &mut |batch| send(&Reply::Progress(batch)))?));
        }
    }
    Ok(())
}

fn stale() -> Message {
    message!("stale-worker", "Turncoat was updated while this page was open. Reload the page.")
}
