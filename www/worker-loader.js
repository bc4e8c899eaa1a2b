// The page compiles the engine once and sends it as each worker's first message.
// Starting the engine replaces this handler with its own.
importScripts(`worker.js${self.location.search}`);

/** @param {MessageEvent<WebAssembly.Module>} event */
self.onmessage = (event) => {
  wasm_bindgen.initSync({ module: event.data });
};
