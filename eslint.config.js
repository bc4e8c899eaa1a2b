import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";
import { newerApis } from "./scripts/lib/newer-apis.js";

export default [
  { ignores: ["dist/", "target/", "test-results/"] },
  js.configs.recommended,
  // Tests and the benchmark hold functions that run in the page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser, wasm_bindgen: "readonly" } } },
  { files: ["www/*worker*.js"], languageOptions: { sourceType: "script", globals: globals.worker } },
  // What the site serves keeps to the browsers in package.json. www/tsconfig.json holds it to ES2022's library.
  {
    files: ["www/**/*.js"],
    languageOptions: { ecmaVersion: 2022 },
    plugins: { compat },
    settings: { lintAllEsApis: true },
    rules: { "compat/compat": "error", "no-restricted-properties": ["error", ...newerApis] },
  },
  {
    files: ["www/browser-check.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script", globals: { Uint8Array: "readonly" } },
  },
];
