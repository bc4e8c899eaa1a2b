// Loads the app that shows games. The page adds this script the first time that an address needs it.
(async () => {
  const stamp = new URL(/** @type {HTMLScriptElement} */ (document.currentScript).src).search;
  /** @param {string} tag @param {Record<string, string>} properties */
  const load = (tag, properties) =>
    new Promise((onload, onerror) =>
      document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror })),
    );
  try {
    const styles = ["stage", "boards"].map((name) => load("link", { rel: "stylesheet", href: `${name}.css${stamp}` }));
    const [response] = await Promise.all([
      fetch(`stage_bg.wasm${stamp}`),
      load("script", { src: `stage.js${stamp}` }),
      ...styles,
    ]);
    await wasm_bindgen({ module_or_path: await response.arrayBuffer() });
  } catch {
    const words = "This part of Turncoat could not be loaded. Check the connection, and reload the page.";
    document
      .getElementById("stage")
      ?.replaceChildren(
        Object.assign(document.createElement("p"), { className: "alert", role: "alert", textContent: words }),
      );
  }
})();
