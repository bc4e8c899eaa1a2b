//! What the page and a worker say to each other.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::Serializer;
use turncoat_aiwolf::summary::LogSummary;
use turncoat_core::{Message, message};
use turncoat_lab::replay::{Cue, Film};
use turncoat_lab::saved::Saved;
use turncoat_lab::{Batch, Job, Plan};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Set up for this plan. Answered only if that fails.
    Prepare(Plan),
    Play(Job),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// How far a long job has got.
    Progress(Batch),
    Played(Batch),
    Failed(Complaint),
}

/// An error, and where in a run and in a script it lies.
#[derive(Serialize, Deserialize)]
pub struct Complaint(String, [Option<u64>; 4]);

const PLACES: [&str; 4] = ["point", "game", "line", "column"];

impl From<Message> for Complaint {
    fn from(why: Message) -> Self {
        Self(why.to_string(), PLACES.map(|name| why.number(name)))
    }
}

impl From<Complaint> for Message {
    fn from(Complaint(why, places): Complaint) -> Self {
        let known = PLACES.into_iter().zip(places).filter_map(|(name, place)| Some((name, place?)));
        known.fold(message!("worker-failed", "{why}", why), |message, (name, place)| {
            message.noting(name, place)
        })
    }
}

/// Work for the worker with the interpreter. It also reads a [`Request`], or an order for a film, as one of these.
#[cfg(any(feature = "page", feature = "scripts"))]
#[derive(Serialize, Deserialize)]
pub enum Task {
    Prepare(Plan),
    Play(Job),
    Film(Plan, Cue),
    /// Answered with a [`Complaint`], if there is one.
    Check(turncoat_classroom::workshop::Draft),
    /// Set up for this tournament. Not answered.
    Bill(turncoat_classroom::tournament::Bill),
    /// Answered with that round, or why it failed.
    Round(u32),
}

/// Work for the studio.
#[derive(Serialize, Deserialize)]
pub enum Order {
    /// Answered with [`Developed`].
    Film(Plan, Cue),
    /// Pairs of a path and a file, in place of any earlier logs. Answered with [`Findings`], as are the rest.
    Logs(#[serde(with = "serde_wasm_bindgen::preserve")] js_sys::Array),
    /// A logged game by its number or a part of its file's name, and the seat to see it from.
    Logged(String, Option<u8>),
}

/// What the studio has made of some logs.
#[derive(Serialize, Deserialize)]
pub enum Findings {
    /// Files done, games read, and games scored.
    Progress([usize; 3]),
    /// With the file of models, once the games are scored too.
    Summary(Box<LogSummary>, Option<String>),
    /// A game's number from 1, its file, and its film.
    Game(usize, String, Box<Film>),
    NoGame,
}

/// What the studio made of a game.
pub type Developed = Result<Film, String>;

/// A file for the reader.
#[derive(Serialize, Deserialize)]
pub struct Upload {
    pub name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub bytes: js_sys::ArrayBuffer,
}

/// What the reader made of it.
#[derive(Serialize, Deserialize)]
pub enum Opened {
    Link(String),
    Table(Saved),
    Refused(String),
}

/// Seeds and sums can pass 2^53, so they travel as BigInts.
pub fn encode(message: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(message.serialize(&Serializer::new().serialize_large_number_types_as_bigints(true))?)
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// In a worker: hands each of the page's messages to `hear`.
pub fn listen<T: DeserializeOwned>(mut hear: impl FnMut(Result<T, Message>) + 'static) {
    crate::language::adopt();
    let handler = move |event: MessageEvent| {
        hear(serde_wasm_bindgen::from_value(event.data()).map_err(|_| stale()))
    };
    scope().set_onmessage(Some(
        Closure::<dyn FnMut(MessageEvent)>::new(handler).into_js_value().unchecked_ref(),
    ));
}

/// In a worker: answers the page. A failure is thrown, which the page hears as the worker's death.
pub fn send<T: Serialize>(reply: &T) {
    encode(reply)
        .and_then(|reply| scope().post_message(&reply))
        .unwrap_or_else(|error| wasm_bindgen::throw_val(error));
}

pub fn stale() -> Message {
    message!("stale-worker", "Turncoat was updated while this page was open. Reload the page.")
}
