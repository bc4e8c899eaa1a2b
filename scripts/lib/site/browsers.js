// Rewrites CSS and JavaScript for the oldest browsers that we support, which `browserslist` in package.json names.
import { fileURLToPath } from "node:url";
import browserslist from "browserslist";
import { transformSync } from "esbuild";
import { browserslistToTargets, transform } from "lightningcss";

const targets = browserslistToTargets(browserslist(undefined, { path: fileURLToPath(import.meta.url) }));

/** As esbuild names them, such as `safari16.4`. Lightning CSS gives a byte to each part of a version. */
const esbuildTargets = Object.entries(targets).map(
  ([name, version]) => `${name.replace("ios_saf", "ios")}${version >> 16}.${(version >> 8) & 0xff}`,
);

/** Replaces `light-dark()` with custom properties, adds vendor prefixes, and minifies. @param {string} css */
export const compileCss = (css) =>
  transform({ filename: "style.css", code: Buffer.from(css), targets, minify: true }).code.toString();

/** Rewrites newer syntax, and minifies. @param {string} code */
export const compileScript = (code) => transformSync(code, { minify: true, target: esbuildTargets }).code;
