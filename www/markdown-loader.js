// The Markdown renderer is a wasm module that is fetched only when a lesson opens.
import { compileWasm } from "./wasm.js";

/** @type {{render(text: string): string} | undefined} */
let renderer;

/** Loads the renderer, unless it is loaded already. */
export async function loadMarkdown() {
  if (renderer) return;
  // The build writes markdown.js, so there is no such file to import by name.
  const bindings = import(new URL("markdown.js", import.meta.url).href);
  const [loaded, module] = await Promise.all([bindings, compileWasm("markdown")]);
  await loaded.default({ module_or_path: module });
  renderer = loaded;
}

/** @param {string} text */
export function renderMarkdown(text) {
  if (!renderer) throw new Error("loadMarkdown() has not finished.");
  return renderer.render(text);
}
