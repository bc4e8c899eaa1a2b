// What wasm-bindgen's scripts define in a worker.
declare const wasm_bindgen: {
  initSync(options?: { module: WebAssembly.Module }): { __indirect_function_table: WebAssembly.Table };
};

// The second part of a worker's code, if the page has sent it.
declare var turncoatTools: WebAssembly.Module | undefined;

// From the key of each English phrase to the reader's language, unless that is English.
declare var turncoatWords: Map<number, string> | undefined;

// What the build tells the service worker.
declare const RELEASE: string;
declare const FILES: string[];
