// Trunk's last step. Everything but the page and its service worker goes in a folder named by a hash of
// it all, so that a page can only ever load the files that it was built with.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { buildSync, transformSync } from "esbuild";
import { compileCss, compileScript } from "./browsers.js";

const absWorkingDir = process.cwd();
process.chdir(process.env.TRUNK_STAGING_DIR ?? "dist/.stage");
const OUTSIDE = ["index.html", "service-worker.js"];

/** @param {string} file @param {(text: string) => string} change */
const rewrite = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));

const bundled = ["www/unpack.js", "www/editor.js"];
buildSync({
  absWorkingDir,
  entryPoints: bundled,
  outdir: process.cwd(),
  bundle: true,
  format: "esm",

  // The unpacker asks for Node's streams, and uses the browser's if there are any.
  alias: { "stream/web": "./www/globals.d.ts" },
});
const [, packed] = /data-packed="(.*?)"/.exec(readFileSync("index.html", "utf8")) ?? [];
execFileSync("xz", [
  "--check=crc32",
  "--threads=1",
  "--lzma2=preset=9e,pb=0,dict=1MiB",
  ...packed.split(" ").map((name) => `${name}_bg.wasm`),
]);

// This comes before the hash, so that a change of the supported browsers makes a new release.
for (const file of readdirSync(".")) {
  if (file === "browser-check.js") rewrite(file, (code) => transformSync(code, { minify: true, target: "es5" }).code);
  // Trunk's own minifier can't parse what wasm-bindgen writes.
  else if (file.endsWith(".js") && !OUTSIDE.includes(file)) rewrite(file, compileScript);
  else if (file.endsWith(".css")) rewrite(file, compileCss);
}
rewrite("index.html", (page) => page.replace(/(?<=<style>).*?(?=<\/style>)/gs, compileCss));

const files = readdirSync(".", { recursive: true, encoding: "utf8" })
  .filter((file) => statSync(file).isFile())
  .sort();
const hash = createHash("sha256");
for (const file of files) hash.update(file).update(readFileSync(file));
const release = hash.digest("hex").slice(0, 10);

const moved = readdirSync(".").filter((entry) => !OUTSIDE.includes(entry));
mkdirSync(release);
for (const entry of moved) renameSync(entry, `${release}/${entry}`);

rewrite("index.html", (page) =>
  page
    .replace(/data-release(="")?/, `data-release="${release}"`)
    .replace(/"(icon\.svg|browser-check\.js|boot\.js)"/g, `"${release}/$1"`),
);
const kept = files.filter((file) => !OUTSIDE.includes(file));
rewrite(
  "service-worker.js",
  (code) => `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(kept)};\n${code}`,
);
