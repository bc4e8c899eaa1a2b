// The page compiles a worker's code once, and sends it with its dictionary as each worker's first message.
// Starting the code replaces this handler with its own.

/** @param {MessageEvent<[string, WebAssembly.Module, Map<string, string> | undefined]>} event */
self.onmessage = ({ data: [name, module, words] }) => {
  globalThis.turncoatWords = words;
  importScripts(`${name}.js`);
  wasm_bindgen.initSync({ module });
};
