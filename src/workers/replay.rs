//! Asking the tools worker for the replay of one game.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use turncoat_core::Message;
use turncoat_lab::Experiment;
use turncoat_lab::replay::{BuiltinScene, Replay, ReplayRequest};
use turncoat_worker_shared::tools::{ReplayReply, ToolsRequest};
use wasm_bindgen_futures::spawn_local;
use yew::html::ImplicitClone;
use yew::prelude::*;

use super::pool::{Worker, WorkerKind};
use crate::files::trained_tables;

/// A replay that components can pass to each other cheaply.
///
/// Two of these are equal only if they are the very same replay, because comparing every step would
/// cost more than drawing one.
#[derive(Clone)]
pub struct SharedReplay(Rc<Replay<BuiltinScene>>);

impl From<Replay<BuiltinScene>> for SharedReplay {
    fn from(replay: Replay<BuiltinScene>) -> Self {
        Self(Rc::new(replay))
    }
}

impl Deref for SharedReplay {
    type Target = Replay<BuiltinScene>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl PartialEq for SharedReplay {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl ImplicitClone for SharedReplay {}

/// What has come of the requests for a replay.
pub struct ReplayStatus {
    /// The latest replay, which stays while the next is made.
    pub replay: Option<SharedReplay>,
    /// Why the latest request failed, if it did.
    pub failure: Option<String>,
    /// Whether the latest request has yet to be answered.
    pub busy: bool,
}

/// The worker that makes one component's replays. It is kept from move to move, so that its
/// estimators need not be trained again.
#[derive(Default)]
struct ReplayClient {
    /// The worker, once it has been started.
    worker: Option<Worker>,
    /// The number of the latest request.
    request_number: u32,
    /// Whether the worker has answered its last request with a replay.
    is_ready: bool,
}

/// The replay that `request` describes. It is asked for again whenever `request_number` changes.
#[hook]
pub fn use_replay(
    experiment: &Rc<Experiment>,
    request: &ReplayRequest,
    request_number: u32,
) -> ReplayStatus {
    let client = use_mut_ref(ReplayClient::default);
    let replay = use_state(|| None);
    let failure = use_state(|| None);
    let answered_number = use_state(|| None);

    let on_reply = {
        // The client owns the worker, which owns this callback.
        let client = Rc::downgrade(&client);
        let replay = replay.setter();
        let failure = failure.setter();
        let answered_number = answered_number.setter();
        Callback::from(move |reply: ReplayReply| {
            let Some(client) = client.upgrade() else { return };
            client.borrow_mut().is_ready = reply.is_ok();
            let request_number = client.borrow().request_number;
            match reply {
                Ok(new_replay) => {
                    replay.set(Some(SharedReplay::from(new_replay)));
                    failure.set(None);
                }
                Err(why) => failure.set(Some(why)),
            }
            answered_number.set(Some(request_number));
        })
    };

    let experiment = experiment.clone();
    let request = request.clone();
    use_effect_with(request_number, move |&request_number| {
        client.borrow_mut().begin(request_number);
        spawn_local(async move {
            let sent = send(&client, request_number, &experiment, request, on_reply.clone()).await;
            if let Err(why) = sent {
                on_reply.emit(Err(why.to_string()));
            }
        });
    });

    ReplayStatus {
        replay: (*replay).clone(),
        failure: (*failure).clone(),
        busy: *answered_number != Some(request_number),
    }
}

impl ReplayClient {
    /// Starts on a new request. A worker that is still at work, or has failed, is ended.
    fn begin(&mut self, request_number: u32) {
        if !self.is_ready {
            self.worker = None;
        }
        self.is_ready = false;
        self.request_number = request_number;
    }
}

/// Sends a request, unless a later one has replaced it while the worker's code was loading.
async fn send(
    client: &RefCell<ReplayClient>,
    request_number: u32,
    experiment: &Experiment,
    request: ReplayRequest,
    on_reply: Callback<ReplayReply>,
) -> Result<(), Message> {
    let code = WorkerKind::Tools.load().await?;
    let plan = trained_tables::plan_of(experiment)?;
    let mut client = client.borrow_mut();
    if client.request_number != request_number {
        return Ok(());
    }
    let worker = match client.worker.take() {
        Some(worker) => worker,
        None => Worker::start(&code, move |reply: Result<ReplayReply, Message>| {
            on_reply.emit(reply.unwrap_or_else(|why| Err(why.to_string())));
        })?,
    };
    client.worker.insert(worker).send(&ToolsRequest::Replay { plan, request })
}
