//! The dictionary of the reader's language. `www/language.js` fetches it, and the page passes it on
//! to each worker.

use js_sys::{Map, Reflect};
use wasm_bindgen::prelude::*;

/// The map from the key of each English phrase to the reader's language. It is `undefined` if that
/// language is English.
pub fn dictionary() -> JsValue {
    Reflect::get(&js_sys::global(), &"turncoatWords".into()).unwrap_or_default()
}

/// Has every phrase translated from now on, if there is a dictionary.
pub fn install_dictionary() {
    if dictionary().is_object() {
        turncoat_core::set_dictionary(translate);
    }
}

fn translate(english: &str) -> Option<String> {
    dictionary().unchecked_into::<Map>().get(&phrase_key(english).into()).as_string()
}

/// The 32-bit FNV-1a hash of a phrase, as `www/phrase-key.js` works it out.
fn phrase_key(english: &str) -> u32 {
    english
        .bytes()
        .fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
