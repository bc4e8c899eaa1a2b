//! The lessons' Markdown renderer, as a wasm module of its own.
//!
//! The parser would take a first chart over its budget of 1 MB, and only lessons use it. It is not
//! in the tools worker because a lesson draws its text at once, and should not wait for that large
//! download. `www/markdown-loader.js` loads this module on the page's own thread.

use wasm_bindgen::prelude::*;

/// Turns Markdown into HTML.
#[wasm_bindgen]
pub fn render(text: &str) -> String {
    turncoat_classroom::markdown(text)
}
