import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/", "test-results/"] },
  js.configs.recommended,
  // Tests and the benchmark hold functions that run in the page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser, wasm_bindgen: "readonly" } } },
  { files: ["www/*worker*.js"], languageOptions: { sourceType: "script", globals: globals.worker } },
];
