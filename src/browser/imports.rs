//! The functions that the app imports from our own JavaScript modules in `www/`.

use js_sys::{Object, Promise};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./wasm.js")]
extern "C" {
    /// Fetches and compiles the wasm file called `name`, and resolves to its `WebAssembly.Module`.
    #[wasm_bindgen(js_name = compileWasm)]
    pub fn compile_wasm(name: &str) -> Promise;
}

#[wasm_bindgen(raw_module = "./chosen-files.js")]
extern "C" {
    /// Resolves to the path and handle of each file in a drop or a file input.
    #[wasm_bindgen(js_name = listChosenFiles)]
    pub fn list_chosen_files(source: &JsValue) -> Promise;
}

#[wasm_bindgen(raw_module = "./persistence.js")]
extern "C" {
    /// Resolves to whether the browser has promised never to erase its storage by itself.
    #[wasm_bindgen(js_name = isPersistent)]
    pub fn is_persistent() -> Promise;

    /// Asks the browser for that promise, and resolves to whether it was given.
    #[wasm_bindgen(js_name = requestPersistence)]
    pub fn request_persistence() -> Promise;
}

#[wasm_bindgen(raw_module = "./editor-loader.js")]
extern "C" {
    /// Loads CodeMirror, and resolves to an editor that is set up as `options` says.
    #[wasm_bindgen(js_name = mountEditor)]
    pub fn mount_editor(options: &Object) -> Promise;
}
