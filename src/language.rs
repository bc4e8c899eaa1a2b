//! The dictionary that `boot.js` fetched, in the page or in a worker.

use js_sys::{Map, Reflect};
use wasm_bindgen::prelude::*;

/// Undefined for English.
pub fn dictionary() -> JsValue {
    Reflect::get(&js_sys::global(), &"turncoatWords".into()).unwrap_or_default()
}

/// Has all words looked up in it from now on.
pub fn adopt() {
    if dictionary().is_object() {
        turncoat_core::speak(|english| {
            dictionary().unchecked_into::<Map>().get(&english.into()).as_string()
        });
    }
}
