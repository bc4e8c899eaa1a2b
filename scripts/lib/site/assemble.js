// Puts the site together from index.html, www/ and the wasm modules.
//
// Everything but the page and its service worker goes in a folder that is named by a hash of it all. A page can
// therefore only ever load the files that it was built with.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { phraseKey } from "../../../www/phrase-key.js";
import { compileCss, compileScript } from "./browsers.js";

/** The scripts in www/ that are served one by one. */
const SCRIPTS = [
  "boot.js",
  "chosen-files.js",
  "editor-loader.js",
  "language.js",
  "load-other-pages.js",
  "persistence.js",
  "phrase-key.js",
  "wasm.js",
  "worker-loader.js",
];

/** @typedef {Map<string, string | Buffer>} Files The content of each file, by its path. */
/** @typedef {{release: string, files: Files}} Site `release` is the name of the hashed folder. */

/** @param {string} path */
const readText = (path) => readFileSync(path, "utf8");

/**
 * @param {import("./wasm.js").BuiltModule[]} modules Of two with the same name, the later is used.
 * @returns {Site}
 */
export function assemble(modules) {
  const assets = collectAssets(modules);
  const page = inlineStyles(readText("index.html"));
  const serviceWorker = readText("www/service-worker.js");

  const paths = [...assets.keys()].sort();
  const hash = createHash("sha256").update(page).update(serviceWorker);
  for (const path of paths) hash.update(path).update(assets.get(path) ?? "");
  const release = hash.digest("hex").slice(0, 10);

  /** @type {Files} */
  const files = new Map();
  for (const [path, content] of assets) files.set(`${release}/${path}`, content);
  // These come last, so that neither is written before the files that it names.
  files.set(
    "service-worker.js",
    `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(paths)};\n${serviceWorker}`,
  );
  files.set("index.html", pointAtRelease(page, release, assets));
  return { release, files };
}

/** Writes a site into `folder`, and then removes whatever else is there. @param {Site} site @param {string} folder */
export function writeSite({ files }, folder) {
  for (const [path, content] of files) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  const wanted = new Set([...files.keys()].map((path) => path.split("/")[0]));
  for (const entry of readdirSync(folder)) {
    if (!wanted.has(entry)) rmSync(join(folder, entry), { recursive: true });
  }
}

/** The files of the release's folder. @param {import("./wasm.js").BuiltModule[]} modules */
function collectAssets(modules) {
  /** @type {Files} */
  const assets = new Map();
  for (const { name, script, wasm } of modules) {
    if (script) assets.set(`${name}.js`, compileScript(script));
    assets.set(`${name}.wasm`, wasm);
  }

  for (const name of SCRIPTS) assets.set(name, compileScript(readText(`www/${name}`)));
  const editor = buildSync({ entryPoints: ["www/editor.js"], bundle: true, format: "esm", write: false });
  assets.set("editor.js", compileScript(editor.outputFiles[0].text));
  const browserCheck = transformSync(readText("www/browser-check.js"), { minify: true, target: "es5" });
  assets.set("browser-check.js", browserCheck.code);

  assets.set("ja.json", packDictionary(readText("www/ja.json")));
  for (const path of ["cast.svg", "icon.svg", ...filesIn("guides"), ...filesIn("lessons")]) {
    assets.set(path, readFileSync(`www/${path}`));
  }
  return assets;
}

/** Gives a dictionary as a list of pairs, with the key of each phrase in place of its English. @param {string} json */
function packDictionary(json) {
  /** @type {Map<number, string>} */
  const packed = new Map();
  for (const [english, translation] of Object.entries(JSON.parse(json))) {
    const key = phraseKey(english);
    if (packed.has(key)) throw new Error(`The phrase "${english}" has the same key as another. Reword it slightly.`);
    packed.set(key, translation);
  }
  return JSON.stringify([...packed]);
}

/** The files in a folder of www/, without the hidden ones that editors leave. @param {string} folder */
function filesIn(folder) {
  const names = readdirSync(`www/${folder}`).filter((name) => !name.startsWith("."));
  return names.map((name) => `${folder}/${name}`);
}

/** @param {string} page */
function inlineStyles(page) {
  return page.replace(
    /<link rel="stylesheet" href="(.*?)" \/>/g,
    (_link, path) => `<style>${compileCss(readText(`www/${path}`))}</style>`,
  );
}

/** Makes the page load its assets from the release's folder. @param {string} page @param {string} release @param {Files} assets */
function pointAtRelease(page, release, assets) {
  // An address is matched up to its fragment, which may name a drawing in cast.svg.
  return page
    .replace('data-release=""', `data-release="${release}"`)
    .replace(/(?<=(?:src|href)=")[^"#]+/g, (path) => (assets.has(path) ? `${release}/${path}` : path));
}
