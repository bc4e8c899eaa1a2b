// Adds the tools to a worker that has started as an engine. The build bundles this with the engine's bindings.

/**
 * The worker imports this under the name that its splitter chooses. `load-other-pages.js` explains the arguments.
 * @param {number} callback
 * @param {number} context
 */
export function __wasm_split_load_tools(callback, context) {
  const firstPart = wasm_bindgen.initSync();
  new WebAssembly.Instance(/** @type {WebAssembly.Module} */ (globalThis.turncoatTools), { __wasm_split: firstPart });
  firstPart.__indirect_function_table.get(callback)(context, true);
}
