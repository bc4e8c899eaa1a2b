// The page compiles the workers' code once, and sends it with its dictionary as each worker's first message. Only a
// tools worker is sent the tools. Starting the code replaces this handler with its own.

/** @param {MessageEvent<[WebAssembly.Module, WebAssembly.Module | undefined, Map<number, string> | undefined]>} event */
self.onmessage = ({ data: [engine, tools, words] }) => {
  globalThis.turncoatWords = words;
  // In a quick build the tools are a whole program. In a release they are the engine's second part, which it loads.
  if (tools && !WebAssembly.Module.imports(tools).some(({ module }) => module === "__wasm_split")) {
    importScripts("tools-worker.js");
    wasm_bindgen.initSync({ module: tools });
  } else {
    globalThis.turncoatTools = tools;
    importScripts("engine-worker.js");
    wasm_bindgen.initSync({ module: engine });
  }
};
