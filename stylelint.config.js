// The style sheets keep to the browsers in package.json. They may use light-dark() and nesting, which the build rewrites.

/** A browser that lacks one of these ignores it, and the page works as well. */
const HARMLESS = [
  "properties.resize",
  "properties.scrollbar-width",
  "properties.text-wrap",
  "selectors.-moz-progress-bar",
  "selectors.-webkit-progress-bar",
  "selectors.-webkit-progress-value",
];

export default {
  extends: "stylelint-config-recommended",
  plugins: ["stylelint-browser-compat"],
  rules: {
    "no-descending-specificity": null,
    "plugin/browser-compat": [true, { allow: { features: HARMLESS, prefix: true, partialImplementation: true } }],
    // These are too new as well, and the plugin doesn't know them.
    "function-disallowed-list": ["abs", "anchor", "contrast-color", "if", "linear", "mod", "rem", "round", "sign"],
    "declaration-property-value-disallowed-list": { "/.*/": [/\(from /, /subgrid/], content: [/" \/ "|\) \/ "/] },
  },
};
