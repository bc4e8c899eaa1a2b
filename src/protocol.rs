//! What the page and a worker say to each other.

use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::Serializer;
use turncoat_lab::{Batch, Job, Plan};
use wasm_bindgen::JsValue;

/// The same in a page and a worker that belong together.
pub const BUILD: &str = env!("TURNCOAT_BUILD");

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Set up for this plan. Answered only if that fails.
    Prepare {
        build: String,
        plan: Plan,
    },
    Play(Job),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// How far a long job has got.
    Progress(Batch),
    Played(Batch),
    Failed(String),
}

/// Seeds and sums can pass 2^53, so they travel as BigInts.
pub fn encode(message: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(message.serialize(&Serializer::new().serialize_large_number_types_as_bigints(true))?)
}
