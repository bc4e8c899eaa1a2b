// What wasm-bindgen's scripts define, and the one function that only a worker has.
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
};
declare function importScripts(...addresses: string[]): void;
