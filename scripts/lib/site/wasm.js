// Builds the site's wasm modules with cargo, wasm_split, wasm-bindgen and wasm-opt. A step whose input is unchanged is
// skipped.
//
// A release has two programs, the app and the tools worker, and splits each in two. A second part is fetched only when it
// is needed, and shares the first part's memory and code. The first part of the tools worker is the engine, so the site
// holds each game only once. A quick build splits nothing, and has the engine as a program of its own.
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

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
 * @typedef {object} Program
 * @property {string} name The name of its binary.
 * @property {string} package The cargo package that has the binary.
 * @property {boolean} isWorker A worker's bindings are a classic script, and the app's are a module.
 * @property {string} releaseProfile The cargo profile for a release.
 * @property {string[]} wasmOpt The arguments of wasm-opt for a release.
 */

/**
 * @typedef {object} Split
 * @property {string} first The name of the first part's .js and .wasm files in the site.
 * @property {string} second The name of the second part's .wasm file.
 * @property {string} point The name that the program's `wasm_split` attribute gives to the second part.
 * @property {string[]} rustc More arguments of rustc, for the binary alone.
 * @property {string} loader The script in www/ that the first part calls to load the second.
 */

/** @type {Program & {split: Split}} */
const APP = {
  name: "app",
  package: "turncoat-web",
  isWorker: false,
  releaseProfile: "page",
  wasmOpt: ["-O2", ...NO_INLINING],
  split: { first: "app", second: "other-pages", point: "other_pages", loader: "load-other-pages.js", rustc: [] },
};

/** @type {Program} */
export const ENGINE_WORKER = {
  name: "engine-worker",
  package: "turncoat-worker-engine",
  isWorker: true,
  releaseProfile: "worker",
  wasmOpt: ["-O3", ...NO_INLINING],
};

/** @type {Program & {split: Split}} */
const TOOLS_WORKER = {
  ...ENGINE_WORKER,
  name: "tools-worker",
  package: "turncoat-worker-tools",
  split: {
    first: "engine-worker",
    second: "tools-worker",
    point: "tools",
    loader: "load-tools.js",
    // The package is compiled for size, but the binary's level also governs the link, and so the engine's speed.
    rustc: ["-Copt-level=3"],
  },
};

/** @typedef {{name: string, wasm: Buffer, script?: string}} BuiltModule A second part has no script of bindings. */

/** Builds the program that writes the bindings. The other functions here need it. */
export function buildBindgen() {
  return cargo("build", "quick", ["--package", "turncoat-bindgen"]);
}

/** Builds every module as it is published. */
export async function buildForRelease() {
  await cargo("build", "quick", ["--package", "turncoat-split"]);
  // Linking and wasm-opt each take one core, so the programs are built side by side.
  const builds = [APP, TOOLS_WORKER].map(async (program) => {
    const selection = ["--target", WASM_TARGET, "--package", program.package, "--bin", program.name];
    // The relocations say what each function refers to, which the splitter needs to know.
    const splitting = ["--features", "split", "--", "-Clink-arg=--emit-relocs", ...program.split.rustc];
    await cargo("rustc", program.releaseProfile, [...selection, ...splitting]);
    return finish(program, program.releaseProfile, program.split);
  });
  return (await Promise.all(builds)).flat();
}

/** Builds the engine alone, to run as fast as a release's. */
export async function buildFastEngine() {
  await cargo("build", ENGINE_WORKER.releaseProfile, ["--target", WASM_TARGET, "--package", ENGINE_WORKER.package]);
  const [engine] = await finish(ENGINE_WORKER, ENGINE_WORKER.releaseProfile);
  return engine;
}

/** Builds modules that are larger and slower than a release's, in much less time. */
export async function buildQuickly() {
  const programs = [APP, ENGINE_WORKER, TOOLS_WORKER];
  const packages = programs.flatMap((program) => ["--package", program.package]);
  await cargo("build", "quick", ["--target", WASM_TARGET, ...packages]);
  return (await Promise.all(programs.map((program) => finish(program, "quick")))).flat();
}

/**
 * Splits what cargo has built if there is a `split`, writes its bindings, and optimises it.
 * @param {Program} program @param {string} profile @param {Split} [split] @returns {Promise<BuiltModule[]>}
 */
async function finish(program, profile, split) {
  const input = join(TARGET_FOLDER, WASM_TARGET, profile, `${program.name}.wasm`);
  const folder = join(TARGET_FOLDER, "modules", profile, program.name);
  const name = split?.first ?? program.name;
  const parts = [{ name, file: join(folder, `${name}_bg.wasm`) }];
  if (split) parts.push({ name: split.second, file: join(folder, `split_${split.point}.wasm`) });

  // Functions in order of name compress better, since alike ones are then neighbours.
  const wasmOptArgs = [...FEATURES, ...program.wasmOpt, "--reorder-functions-by-name"];

  const hashFile = join(folder, "hash-of-inputs");
  const tools = ["scripts/bindgen/src/main.rs", "scripts/split/src/main.rs", "package-lock.json"];
  const hash = hashOf([input, ...tools], [split, wasmOptArgs]);
  if (!existsSync(hashFile) || readFileSync(hashFile, "utf8") !== hash) {
    rmSync(folder, { recursive: true, force: true });
    const unbound = split ? join(folder, `${name}.wasm`) : input;
    if (split) await run(SPLIT, [input, unbound, `./${split.loader}`]);
    await run(BINDGEN, [unbound, folder]);
    if (profile !== "quick") {
      for (const { file } of parts) await run(process.execPath, [WASM_OPT, file, ...wasmOptArgs, "-o", file]);
    }
    writeFileSync(hashFile, hash);
  }

  const bindings = readFileSync(join(folder, `${name}.js`), "utf8");
  const script = program.isWorker ? asClassicScript(bindings) : bindings;
  const [first, ...others] = parts.map((part) => ({ name: part.name, wasm: readFileSync(part.file) }));
  return [{ ...first, script }, ...others];
}

/**
 * Turns a worker's bindings into a script that defines `wasm_bindgen`, because Firefox 113 has no modules in workers.
 * @param {string} bindings
 */
function asClassicScript(bindings) {
  const { outputFiles } = buildSync({
    stdin: { contents: bindings, resolveDir: "www" },
    bundle: true,
    globalName: "wasm_bindgen",
    define: { "import.meta.url": "location.href" },
    write: false,
  });
  return outputFiles[0].text;
}

/** @param {string[]} files @param {unknown} options */
function hashOf(files, options) {
  const hash = createHash("sha256").update(JSON.stringify(options));
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest("hex");
}

/** @param {"build" | "rustc"} command @param {string} profile @param {string[]} args */
function cargo(command, profile, args) {
  return run("cargo", [command, "--locked", "--quiet", "--profile", profile, "--target-dir", TARGET_FOLDER, ...args]);
}

/** Runs a program, which prints its own errors. @param {string} program @param {string[]} args @returns {Promise<void>} */
function run(program, args) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { stdio: ["ignore", "inherit", "inherit"] });
    child.on("error", reject);
    child.on("exit", (status) => (status === 0 ? resolve() : reject(new Error(`${program} ${args[0]} failed.`))));
  });
}
