/** Defined by the worker.js that wasm-bindgen writes. */
declare const wasm_bindgen: { initSync(options: { module: WebAssembly.Module }): unknown };
