//! Passing messages between the page and a worker.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use turncoat_core::{Message, message};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::batch::BatchReply;

/// Turns a message into a value that can be posted. Seeds and sums can pass 2^53, so they travel as
/// BigInts.
pub fn encode(message: &impl Serialize) -> Result<JsValue, JsValue> {
    let serializer = Serializer::new().serialize_large_number_types_as_bigints(true);
    Ok(message.serialize(&serializer)?)
}

/// In a worker, hands each of the page's requests to `handle` from now on.
pub fn listen<Request: DeserializeOwned>(mut handle: impl FnMut(Request) + 'static) {
    let on_message = move |event: MessageEvent| match serde_wasm_bindgen::from_value(event.data()) {
        Ok(request) => handle(request),
        Err(_) => reply(&BatchReply::Failed(unexpected_request().into())),
    };
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(on_message).into_js_value();
    worker_scope().set_onmessage(Some(on_message.unchecked_ref()));
}

/// In a worker, sends a message to the page. A failure is thrown, which the page takes for the
/// worker's death.
pub fn reply(message: &impl Serialize) {
    let sent = encode(message).and_then(|value| worker_scope().post_message(&value));
    if let Err(error) = sent {
        wasm_bindgen::throw_val(error);
    }
}

/// The error for a request that makes no sense to a worker. Only a page of another release would
/// send one.
pub fn unexpected_request() -> Message {
    message!("stale-worker", "Turncoat was updated while this page was open. Reload the page.")
}

fn worker_scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
