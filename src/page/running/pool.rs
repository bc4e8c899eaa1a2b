//! Web workers: starting them, hearing from them, and keeping idle ones for the next run.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Promise, WebAssembly};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{ErrorEvent, Event, MessageEvent, Response};

use crate::page::browser::window;
use crate::protocol::{BUILD, Reply, Request, encode};

/// More than this gains little, and each costs memory.
const MOST_WORKERS: usize = 16;

thread_local! {
    static ENGINE: RefCell<Option<Promise>> = const { RefCell::new(None) };
    static IDLE: RefCell<Vec<web_sys::Worker>> = const { RefCell::new(Vec::new()) };
}

/// A worker for each core; `?workers=N` before the `#` overrides it.
pub fn size() -> usize {
    let query = window().location().search().unwrap_or_default();
    let asked =
        query.split(['?', '&']).find_map(|pair| pair.strip_prefix("workers=")?.parse().ok());
    asked.unwrap_or(window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS)
}

/// The engine's compiled module: fetched once, however many workers share it.
pub async fn engine() -> Result<JsValue, JsValue> {
    let loading = ENGINE.with_borrow_mut(|slot| {
        slot.get_or_insert_with(|| future_to_promise(fetch_engine())).clone()
    });
    // A failure is forgotten, so that Retry fetches again.
    JsFuture::from(loading).await.inspect_err(|_| ENGINE.set(None))
}

async fn fetch_engine() -> Result<JsValue, JsValue> {
    let address = format!("worker_bg.wasm?v={BUILD}");
    let response: Response =
        JsFuture::from(window().fetch_with_str(&address)).await?.unchecked_into();
    if !response.ok() {
        return Err(format!("the server answered {}", response.status()).into());
    }
    // From bytes, not streaming: that needs a MIME type that some hosts don't send.
    JsFuture::from(WebAssembly::compile(&JsFuture::from(response.array_buffer()?).await?)).await
}

/// A worker in use. Dropping it ends it at once, even in mid-game.
pub struct Worker {
    inner: Option<web_sys::Worker>,
    _listeners: [EventListener; 3],
}

impl Worker {
    /// An idle worker or a new one. `hear` gets its replies, or what it died of.
    pub fn hire(
        engine: &JsValue,
        hear: impl Fn(Result<Reply, String>) + 'static,
    ) -> Result<Self, JsValue> {
        let inner = IDLE.with_borrow_mut(Vec::pop).map_or_else(|| spawn(engine), Ok)?;
        let hear = Rc::new(hear);
        let listeners = ["message", "messageerror", "error"].map(|kind| {
            let (hear, options) = (hear.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&inner, kind, options, move |event| hear(read(event)))
        });
        Ok(Self { inner: Some(inner), _listeners: listeners })
    }

    pub fn send(&self, request: &Request) -> Result<(), JsValue> {
        self.inner.iter().try_for_each(|worker| worker.post_message(&encode(request)?))
    }

    /// Keeps a worker that owes no reply for the next run.
    pub fn rest(mut self) {
        IDLE.with_borrow_mut(|idle| idle.extend(self.inner.take()));
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.inner.iter().for_each(web_sys::Worker::terminate);
    }
}

fn spawn(engine: &JsValue) -> Result<web_sys::Worker, JsValue> {
    let worker = web_sys::Worker::new(&format!("worker-loader.js?v={BUILD}"))?;
    worker.post_message(engine)?;
    Ok(worker)
}

fn read(event: &Event) -> Result<Reply, String> {
    // We show the error ourselves.
    event.prevent_default();
    if let Some(message) = event.dyn_ref::<MessageEvent>() {
        return serde_wasm_bindgen::from_value(message.data())
            .map_err(|_| "its answer was garbled".to_owned());
    }
    Err(event
        .dyn_ref::<ErrorEvent>()
        .map_or_else(|| "it could not be loaded".to_owned(), ErrorEvent::message))
}
