// Builds the site's wasm modules with cargo, wasm-bindgen and wasm-opt. A step whose input is unchanged is skipped.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const TARGET_FOLDER = process.env.CARGO_TARGET_DIR ?? "target";
const WASM_TARGET = "wasm32-unknown-unknown";
const BINDGEN = join(TARGET_FOLDER, "quick", "turncoat-bindgen");
const SPLIT = join(TARGET_FOLDER, "quick", "turncoat-split");
const WASM_OPT = "node_modules/binaryen/bin/wasm-opt";

/** The features of WebAssembly that rustc uses, all of which our oldest browsers have. */
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "simd"].map((name) => `--enable-${name}`);

/** Code compresses better when wasm-opt inlines none of it. */
const NO_INLINING = ["-aimfs", "0", "-fimfs", "0", "-ocimfs", "0"];

/**
 * @typedef {object} Module
 * @property {string} name The name of its binary, and of its .js and .wasm files in the site.
 * @property {string} package The cargo package that has the binary.
 * @property {"module" | "classic"} scriptKind The kind of script that its bindings are.
 * @property {string} releaseProfile The cargo profile for a release.
 * @property {string[]} wasmOpt The arguments of wasm-opt for a release.
 */

/** @type {Module} */
const APP = {
  name: "app",
  package: "turncoat-web",
  scriptKind: "module",
  releaseProfile: "page",
  wasmOpt: ["-O2", ...NO_INLINING],
};

/** @type {Module} */
export const ENGINE_WORKER = {
  name: "engine-worker",
  package: "turncoat-worker-engine",
  scriptKind: "classic",
  releaseProfile: "worker",
  wasmOpt: ["-O3", ...NO_INLINING],
};

/** @type {Module} */
const TOOLS_WORKER = {
  name: "tools-worker",
  package: "turncoat-worker-tools",
  scriptKind: "classic",
  releaseProfile: "worker",
  wasmOpt: ["-O1"],
};

export const MODULES = [APP, ENGINE_WORKER, TOOLS_WORKER];

/**
 * @typedef {object} BuiltModule
 * @property {string} name
 * @property {string} script Its bindings.
 * @property {Buffer} wasm
 * @property {Buffer} [secondPart] A release's app has the pages that load on use here.
 */

/** Only a release's app is split, because that takes a tool which a quick build can do without. @param {Module} module @param {string} profile */
const isSplit = (module, profile) => module === APP && profile === APP.releaseProfile;

/** Builds the program that writes the bindings. The other functions here need it. */
export function buildBindgen() {
  return cargoBuild("quick", ["--package", "turncoat-bindgen"]);
}

/** Builds modules as they are published. @param {Module[]} modules */
export function buildForRelease(modules) {
  const profiles = [...new Set(modules.map((module) => module.releaseProfile))];
  // Linking and wasm-opt each take one core, so the profiles are built side by side.
  const builds = profiles.map((profile) =>
    build(
      modules.filter((module) => module.releaseProfile === profile),
      profile,
    ),
  );
  return Promise.all(builds).then((built) => built.flat());
}

/** Builds modules that are larger and slower than a release's, in much less time. @param {Module[]} modules */
export function buildQuickly(modules) {
  return build(modules, "quick");
}

/** @param {Module[]} modules @param {string} profile */
async function build(modules, profile) {
  const selection = modules.flatMap((module) => ["--package", module.package]);
  if (modules.some((module) => isSplit(module, profile))) {
    await cargoBuild("quick", ["--package", "turncoat-split"]);
    selection.push("--features", `${APP.package}/split`);
  }
  await cargoBuild(profile, ["--target", WASM_TARGET, ...selection]);
  return Promise.all(modules.map((module) => bindAndOptimise(module, profile)));
}

/** @param {Module} module @param {string} profile @returns {Promise<BuiltModule>} */
async function bindAndOptimise(module, profile) {
  const { name, scriptKind, wasmOpt } = module;
  const input = join(TARGET_FOLDER, WASM_TARGET, profile, `${name}.wasm`);
  const folder = join(TARGET_FOLDER, "modules", profile, name);
  const output = join(folder, `${name}_bg.wasm`);
  const secondPart = isSplit(module, profile) ? join(folder, "split_other_pages.wasm") : undefined;

  // Functions in order of name compress better, since alike ones are then neighbours.
  const wasmOptArgs = [...FEATURES, ...wasmOpt, "--reorder-functions-by-name"];

  const hashFile = join(folder, "hash-of-inputs");
  const tools = ["scripts/bindgen/src/main.rs", "scripts/split/src/main.rs", "package-lock.json"];
  const hash = hashOf([input, ...tools], [scriptKind, wasmOptArgs]);
  if (!existsSync(hashFile) || readFileSync(hashFile, "utf8") !== hash) {
    rmSync(folder, { recursive: true, force: true });
    if (secondPart) await run(SPLIT, [input, folder]);
    await run(BINDGEN, [scriptKind, secondPart ? join(folder, `${name}.wasm`) : input, folder]);
    if (profile !== "quick") {
      for (const file of secondPart ? [output, secondPart] : [output]) {
        await run(process.execPath, [WASM_OPT, file, ...wasmOptArgs, "-o", file]);
      }
    }
    writeFileSync(hashFile, hash);
  }
  return {
    name,
    script: readFileSync(join(folder, `${name}.js`), "utf8"),
    wasm: readFileSync(output),
    secondPart: secondPart ? readFileSync(secondPart) : undefined,
  };
}

/** @param {string[]} files @param {unknown} options */
function hashOf(files, options) {
  const hash = createHash("sha256").update(JSON.stringify(options));
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest("hex");
}

/** @param {string} profile @param {string[]} args */
function cargoBuild(profile, args) {
  return run("cargo", ["build", "--locked", "--quiet", "--profile", profile, "--target-dir", TARGET_FOLDER, ...args]);
}

/** Runs a program, which prints its own errors. @param {string} program @param {string[]} args @returns {Promise<void>} */
function run(program, args) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { stdio: ["ignore", "inherit", "inherit"] });
    child.on("error", reject);
    child.on("exit", (status) => (status === 0 ? resolve() : reject(new Error(`${program} ${args[0]} failed.`))));
  });
}
