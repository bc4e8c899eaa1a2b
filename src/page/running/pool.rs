//! Web workers: starting them, hearing from them, and keeping idle ones for the next run.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Array, Promise, WebAssembly};
use serde::Serialize;
use serde::de::DeserializeOwned;
use turncoat_core::{Message, message, text};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{ErrorEvent, Event, MessageEvent};

use crate::page::browser::{ask_script, asset, describe, window};
use crate::protocol::encode;

/// More than this gains little, and each costs memory.
const MOST_WORKERS: usize = 16;

thread_local! {
    /// Each by its game's name.
    static ENGINES: RefCell<Vec<(&'static str, Promise)>> = const { RefCell::new(Vec::new()) };
    static IDLE: RefCell<Vec<(&'static str, web_sys::Worker)>> = const { RefCell::new(Vec::new()) };
}

/// A worker for each core; `?workers=N` before the `#` overrides it.
pub fn size() -> usize {
    let query = window().location().search().unwrap_or_default();
    let asked =
        query.split(['?', '&']).find_map(|pair| pair.strip_prefix("workers=")?.parse().ok());
    asked.unwrap_or(window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS)
}

/// A worker's compiled code: a game's engine, or the file reader.
pub struct Engine {
    game: &'static str,
    module: JsValue,
}

/// Fetches a game's engine once, however many workers share it.
pub async fn engine(game: &'static str) -> Result<Engine, Message> {
    let loading = ENGINES.with_borrow_mut(|engines| {
        let known =
            engines.iter().find(|(name, _)| *name == game).map(|(_, loading)| loading.clone());
        known.unwrap_or_else(|| {
            let loading = future_to_promise(fetch_engine(game));
            engines.push((game, loading.clone()));
            loading
        })
    });
    JsFuture::from(loading).await.map(|module| Engine { game, module }).map_err(|error| {
        // A failure is forgotten, so that Retry fetches again.
        ENGINES.with_borrow_mut(|engines| engines.retain(|(name, _)| *name != game));
        message!(
            "no-engine",
            "Part of Turncoat could not be loaded ({why}).",
            why = describe(&error)
        )
    })
}

async fn fetch_engine(game: &str) -> Result<JsValue, JsValue> {
    let code = ask_script("turncoatCode", &format!("worker-{game}").into())?;
    JsFuture::from(WebAssembly::compile(&code.await?)).await
}

/// A worker in use. Dropping it ends it at once, even in mid-game.
pub struct Worker {
    game: &'static str,
    inner: Option<web_sys::Worker>,
    _listeners: [EventListener; 3],
}

impl Worker {
    /// An idle worker or a new one. `hear` gets its replies, or what it died of.
    pub fn hire<R: DeserializeOwned>(
        engine: &Engine,
        hear: impl Fn(Result<R, String>) + 'static,
    ) -> Result<Self, JsValue> {
        let idle = IDLE.with_borrow_mut(|idle| idle.pop_if(|(game, _)| *game == engine.game));
        let inner = idle.map_or_else(|| spawn(engine), |(_, worker)| Ok(worker))?;
        let hear = Rc::new(hear);
        let listeners = ["message", "messageerror", "error"].map(|kind| {
            let (hear, options) = (hear.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&inner, kind, options, move |event| hear(read(event)))
        });
        Ok(Self { game: engine.game, inner: Some(inner), _listeners: listeners })
    }

    pub fn send(&self, request: &impl Serialize) -> Result<(), JsValue> {
        self.inner.iter().try_for_each(|worker| worker.post_message(&encode(request)?))
    }

    /// Keeps a worker that owes no reply for the next run, in place of another game's.
    pub fn rest(mut self) {
        IDLE.with_borrow_mut(|idle| {
            idle.extract_if(.., |(game, _)| *game != self.game)
                .for_each(|(_, other)| other.terminate());
            idle.extend(self.inner.take().map(|worker| (self.game, worker)));
        });
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.inner.iter().for_each(web_sys::Worker::terminate);
    }
}

fn spawn(engine: &Engine) -> Result<web_sys::Worker, JsValue> {
    let worker = web_sys::Worker::new(&asset("worker-loader.js"))?;
    worker.post_message(&Array::of3(
        &engine.game.into(),
        &engine.module,
        &crate::language::dictionary(),
    ))?;
    Ok(worker)
}

fn read<R: DeserializeOwned>(event: &Event) -> Result<R, String> {
    // We show the error ourselves.
    event.prevent_default();
    if let Some(message) = event.dyn_ref::<MessageEvent>() {
        return serde_wasm_bindgen::from_value(message.data())
            .map_err(|_| text!("its answer was garbled"));
    }
    Err(event
        .dyn_ref::<ErrorEvent>()
        .map_or_else(|| text!("it could not be loaded"), ErrorEvent::message))
}
