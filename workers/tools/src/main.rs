//! Starts the tools worker. In a release, the same program also serves as the engine worker.

use turncoat_worker_shared::language;

#[cfg(not(feature = "split"))]
fn main() {
    language::install_dictionary();
    turncoat_worker_tools::serve_tools();
}

/// Serves as a tools worker if the page has sent the second part, and otherwise as an engine.
#[cfg(feature = "split")]
fn main() {
    language::install_dictionary();
    let second_part = js_sys::Reflect::get(&js_sys::global(), &"turncoatTools".into());
    if second_part.is_ok_and(|module| module.is_object()) {
        // The part is already compiled, so this ends before the page's first request arrives.
        wasm_bindgen_futures::spawn_local(serve_tools());
    } else {
        turncoat_worker_engine::serve_batches();
    }
}

/// The build splits the program here, and the attribute makes the function asynchronous.
#[cfg(feature = "split")]
#[wasm_split_helpers::wasm_split(tools)]
fn serve_tools() {
    turncoat_worker_tools::serve_tools();
}
