// Fetches and compiles the wasm of the app and of its workers.
import { say } from "./language.js";

/** The first words of the addresses that show a chart. They need the engine, and only the app's first part. */
export const CHART_VIEWS = ["", "experiment", "present", "embed"];

/** The modules that were sent for before the app asked. @type {Map<string, Promise<WebAssembly.Module>>} */
const prefetched = new Map();

/** Starts on a module that the app will soon ask for. @param {string} name */
export function prefetchWasm(name) {
  const module = fetchAndCompile(name);
  // The app hears of a failure when it asks.
  module.catch(() => {});
  prefetched.set(name, module);
}

/** The module in the file `name.wasm`. Asking again tries again. @param {string} name */
export function compileWasm(name) {
  const module = prefetched.get(name) ?? fetchAndCompile(name);
  prefetched.delete(name);
  return module;
}

/** @param {string} name */
async function fetchAndCompile(name) {
  const response = await fetch(new URL(`${name}.wasm`, import.meta.url));
  if (response.status === 404) throw new Error(say("a newer release may have replaced it: reload the page"));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  // Compiling the stream itself needs a MIME type that some hosts don't send.
  return WebAssembly.compile(await response.arrayBuffer());
}
