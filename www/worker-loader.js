// The page compiles a worker's code once and sends it as each worker's first message.
// Starting it replaces this handler with its own.
const query = new URLSearchParams(self.location.search);
importScripts(`worker-${query.get("name")}.js?v=${query.get("v")}`);

/** @param {MessageEvent<WebAssembly.Module>} event */
self.onmessage = (event) => {
  wasm_bindgen.initSync({ module: event.data });
};
