//! Plays the batches that the page sends.

use turncoat_core::{Message, message};
use turncoat_lab::Engine;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::protocol::{BUILD, Reply, Request, encode};

/// Starts answering the page.
pub fn start() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let (replies, mut engine) = (scope.clone(), None);
    // An `Err` is thrown, which the page hears as the worker's death.
    let handler = Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(
        move |event: MessageEvent| {
            let request = serde_wasm_bindgen::from_value(event.data()).map_err(|_| stale());
            match request.and_then(|request| answer(&mut engine, request)) {
                Ok(None) => Ok(()),
                Ok(Some(reply)) => replies.post_message(&encode(&reply)?),
                Err(why) => replies.post_message(&encode(&Reply::Failed(why.to_string()))?),
            }
        },
    );
    scope.set_onmessage(Some(handler.into_js_value().unchecked_ref()));
}

fn answer(engine: &mut Option<Engine>, request: Request) -> Result<Option<Reply>, Message> {
    match request {
        Request::Prepare { build, plan } if build == BUILD => {
            *engine = None;
            *engine = Some(Engine::new(&plan)?);
            Ok(None)
        }
        Request::Prepare { .. } => Err(stale()),
        Request::Play(games) => {
            Ok(Some(Reply::Played(engine.as_mut().ok_or_else(stale)?.play(games)?)))
        }
    }
}

fn stale() -> Message {
    message!("stale-worker", "Turncoat was updated while this page was open. Reload the page.")
}
