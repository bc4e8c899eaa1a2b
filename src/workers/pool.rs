//! Starting web workers, hearing from them, and keeping idle ones for the next run.

use std::cell::RefCell;
use std::rc::Rc;

use futures::future::join;
use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{Array, Promise};
use serde::Serialize;
use serde::de::DeserializeOwned;
use turncoat_core::{Message, message, text};
use turncoat_lab::Experiment;
use turncoat_worker_shared::batch::BatchRequest;
use turncoat_worker_shared::channel::encode;
use turncoat_worker_shared::language::dictionary;
use turncoat_worker_shared::tools::ToolsRequest;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ErrorEvent, Event, MessageEvent};

use crate::browser::imports::compile_wasm;
use crate::browser::{asset, describe, window};

/// More workers than this gain little, and each costs memory.
const MOST_WORKERS: usize = 16;

thread_local! {
    static ENGINE_POOL: RefCell<Pool> = RefCell::default();
    static TOOLS_POOL: RefCell<Pool> = RefCell::default();
}

/// What the workers of one kind share.
#[derive(Default)]
struct Pool {
    /// The compilation of their code, once something has asked for it.
    compilation: Option<Promise>,
    /// The workers that have finished a run and wait for another.
    idle: Vec<web_sys::Worker>,
}

/// The two programs that a worker can run.
#[derive(Clone, Copy, PartialEq)]
pub enum WorkerKind {
    /// The engine worker plays batches of any game, and understands a [`BatchRequest`].
    Engine,
    /// The tools worker does everything else, and understands a [`ToolsRequest`].
    Tools,
}

impl WorkerKind {
    /// The kind that can run `experiment`. Only the tools worker holds the script interpreter.
    pub fn for_experiment(experiment: &Experiment) -> Self {
        if experiment.scripts().is_empty() { Self::Engine } else { Self::Tools }
    }

    /// Fetches and compiles the code that this kind runs. The tools need the engine too.
    pub async fn load(self) -> Result<WorkerCode, Message> {
        let (engine, tools) = match self {
            Self::Engine => (Self::Engine.compile().await, Ok(JsValue::UNDEFINED)),
            Self::Tools => join(Self::Engine.compile(), Self::Tools.compile()).await,
        };
        Ok(WorkerCode { kind: self, engine: engine?, tools: tools? })
    }

    /// Fetches and compiles this kind's own file. That happens once, however many workers share it.
    async fn compile(self) -> Result<JsValue, Message> {
        let compilation = self.with_pool(|pool| {
            pool.compilation.get_or_insert_with(|| compile_wasm(self.file_name())).clone()
        });
        match JsFuture::from(compilation).await {
            Ok(module) => Ok(module),
            Err(error) => {
                // A failure is forgotten, so that Retry fetches the code again.
                self.with_pool(|pool| pool.compilation = None);
                let why = describe(&error);
                Err(message!("no-engine", "Part of Turncoat could not be loaded ({why}).", why))
            }
        }
    }

    /// The name of this kind's `.wasm` file.
    fn file_name(self) -> &'static str {
        match self {
            Self::Engine => "engine-worker",
            Self::Tools => "tools-worker",
        }
    }

    /// Applies `action` to the pool of this kind.
    fn with_pool<T>(self, action: impl FnOnce(&mut Pool) -> T) -> T {
        match self {
            Self::Engine => ENGINE_POOL.with_borrow_mut(action),
            Self::Tools => TOOLS_POOL.with_borrow_mut(action),
        }
    }
}

/// The compiled code of one kind of worker.
pub struct WorkerCode {
    /// The kind of worker that runs this code.
    kind: WorkerKind,
    /// The engine's `WebAssembly.Module`.
    engine: JsValue,
    /// The module of the tools, which is `undefined` for an engine worker.
    tools: JsValue,
}

/// A worker in use. Dropping it ends it at once, even in the middle of a game.
pub struct Worker {
    /// The program that the worker runs.
    kind: WorkerKind,
    /// The browser's worker. It is `None` once it has gone back to the pool.
    inner: Option<web_sys::Worker>,
    /// The listeners for the worker's replies and errors, which are removed when they are dropped.
    _listeners: [EventListener; 3],
}

impl Worker {
    /// Takes an idle worker, or starts a new one. `on_reply` gets its replies, or what it died of.
    pub fn start<Reply: DeserializeOwned>(
        code: &WorkerCode,
        on_reply: impl Fn(Result<Reply, Message>) + 'static,
    ) -> Result<Self, Message> {
        let inner = match code.kind.with_pool(|pool| pool.idle.pop()) {
            Some(idle) => idle,
            None => spawn(code).map_err(worker_threw)?,
        };
        let on_reply = Rc::new(on_reply);
        let listeners = ["message", "messageerror", "error"].map(|event_type| {
            let on_reply = on_reply.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&inner, event_type, options, move |event| {
                on_reply(read_reply(event));
            })
        });
        Ok(Self { kind: code.kind, inner: Some(inner), _listeners: listeners })
    }

    /// Sends a request of the type that this kind of worker understands.
    pub fn send(&self, request: &impl Serialize) -> Result<(), Message> {
        let Some(worker) = &self.inner else { return Ok(()) };
        encode(request).and_then(|value| worker.post_message(&value)).map_err(worker_threw)
    }

    /// Sends one of a run's requests to either kind of worker.
    pub fn send_batch(&self, request: BatchRequest) -> Result<(), Message> {
        match self.kind {
            WorkerKind::Engine => self.send(&request),
            WorkerKind::Tools => self.send(&ToolsRequest::Batch(request)),
        }
    }

    /// Keeps the worker for the next run. It must owe no reply. Idle workers of the other kind are
    /// ended, so that at most one run's workers are kept.
    pub fn release(mut self) {
        let other_kind = match self.kind {
            WorkerKind::Engine => WorkerKind::Tools,
            WorkerKind::Tools => WorkerKind::Engine,
        };
        for idle in other_kind.with_pool(|pool| std::mem::take(&mut pool.idle)) {
            idle.terminate();
        }
        if let Some(worker) = self.inner.take() {
            self.kind.with_pool(|pool| pool.idle.push(worker));
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some(worker) = &self.inner {
            worker.terminate();
        }
    }
}

/// How many workers a run uses: one for each core, unless `?workers=N` stands before the `#`.
pub fn size() -> usize {
    let query = window().location().search().unwrap_or_default();
    let asked =
        query.split(['?', '&']).find_map(|pair| pair.strip_prefix("workers=")?.parse().ok());
    let cores = window().navigator().hardware_concurrency() as usize;
    asked.unwrap_or(cores).clamp(1, MOST_WORKERS)
}

/// The error for a worker that has stopped for the reason `why`.
pub fn worker_died(why: &str) -> Message {
    message!("worker-died", "A worker stopped unexpectedly ({why}).", why)
}

/// The error for an exception that the browser threw at a worker's start or at a request.
fn worker_threw(error: JsValue) -> Message {
    worker_died(&describe(&error))
}

/// Starts a new worker, and sends it the first message that `www/worker-loader.js` waits for.
fn spawn(code: &WorkerCode) -> Result<web_sys::Worker, JsValue> {
    let worker = web_sys::Worker::new(&asset("worker-loader.js"))?;
    worker.post_message(&Array::of3(&code.engine, &code.tools, &dictionary()))?;
    Ok(worker)
}

/// The reply that a worker's `event` carries, or the error that it stands for.
fn read_reply<Reply: DeserializeOwned>(event: &Event) -> Result<Reply, Message> {
    // The page shows an error itself, so the browser need not log it.
    event.prevent_default();
    if let Some(message) = event.dyn_ref::<MessageEvent>() {
        serde_wasm_bindgen::from_value(message.data())
            .map_err(|_| worker_died(&text!("its answer was garbled")))
    } else if let Some(error) = event.dyn_ref::<ErrorEvent>() {
        Err(worker_died(&error.message()))
    } else {
        Err(worker_died(&text!("it could not be loaded")))
    }
}
