// Loads the second part of the app's wasm, which holds the pages that a first chart does not need.
import { CHART_VIEWS, compileWasm, prefetchWasm } from "./wasm.js";

// Only a split app imports this file. A visit that starts on one of the other pages fetches both parts side by side.
if (!CHART_VIEWS.includes(document.documentElement.dataset.view ?? "")) {
  prefetchWasm("other-pages");
}

/**
 * The app imports this under the name that its splitter chooses. The second part takes its memory and the functions
 * that it shares from the first, and adds its own functions to the first part's table.
 * @param {number} callback The index in that table of the function to call afterwards.
 * @param {number} context The callback's first argument. The second is whether the part was loaded.
 */
export async function __wasm_split_load_other_pages(callback, context) {
  // The build writes app.js, so there is no such file to import by name. The app is running, so this gives its exports.
  const firstPart = (await import(new URL("app.js", import.meta.url).href)).initSync();
  let isLoaded = true;
  try {
    await WebAssembly.instantiate(await compileWasm("other-pages"), { __wasm_split: firstPart });
  } catch (error) {
    console.warn(error);
    isLoaded = false;
  }
  firstPart.__indirect_function_table.get(callback)(context, isLoaded);
}
