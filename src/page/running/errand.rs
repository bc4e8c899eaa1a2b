//! One piece of work on a worker of its own, outside any run.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Promise;
use serde::Serialize;
use serde::de::DeserializeOwned;
use turncoat_core::Message;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use super::pool::{self, Worker};
use super::runner::died;
use crate::page::browser::describe;

/// Sends `requests` to the worker `name`, and gives its first reply that `is_last`.
pub async fn errand<R: DeserializeOwned + 'static>(
    name: &'static str,
    requests: &[impl Serialize],
    is_last: fn(&R) -> bool,
) -> Result<R, Message> {
    let engine = pool::engine(name).await?;
    let (answer, mut wake) = (Rc::new(Cell::new(None)), None);
    let answered = Promise::new(&mut |resolve, _| wake = Some(resolve));
    let slot = answer.clone();
    let hear = move |reply: Result<R, String>| {
        if reply.as_ref().ok().is_none_or(is_last) {
            slot.set(Some(reply));
            wake.iter().for_each(|wake| drop(wake.call0(&JsValue::NULL)));
        }
    };
    let failed = |error: JsValue| died(&describe(&error));
    let worker = Worker::hire(&engine, hear).map_err(failed)?;
    requests.iter().try_for_each(|request| worker.send(request)).map_err(failed)?;
    JsFuture::from(answered).await.map_err(failed)?;
    answer.take().unwrap_or_else(|| Err(String::new())).map_err(|why| died(&why))
}
