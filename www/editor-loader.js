// CodeMirror is large, so it is fetched only when the page for scripts opens.

/** @typedef {{parent: Element, label: string, onChange(text: string): void, onRun(): void}} EditorOptions */

/** @param {EditorOptions} options */
export async function mountEditor(options) {
  const { mount } = await import("./editor.js");
  return mount(options);
}
