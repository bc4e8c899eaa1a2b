// Rebuilds what a change to the sources affects, and has the open page reload itself.
//
// A change to Rust gets a quick build of every module. If that changes the engine, the quick engine is served at
// first, and the release's engine takes its place when it is built.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { assemble, writeSite } from "./assemble.js";
import { reportError, say } from "./log.js";
import { ENGINE_WORKER, buildFastEngine, buildQuickly } from "./wasm.js";

/** @typedef {import("./wasm.js").BuiltModule} BuiltModule */

const WEB_SOURCES = ["index.html", "www"];
const RUST_SOURCES = ["Cargo.toml", "Cargo.lock", "crates", "experiments", "src", "workers"];
const POLL_MS = 200;

/** This replaces any service worker of an earlier visit. It answers no request, so no file can be stale. */
const IDLE_SERVICE_WORKER = `addEventListener("install", () => skipWaiting());\n`;

export class Watcher {
  /** The quick build of every module. @type {BuiltModule[]} */
  #quickModules = [];
  /** The release's engine, and the quick engine of the same sources. @type {{release: BuiltModule, quick: Buffer} | undefined} */
  #engine;
  /** The name of the release that is being served. */
  #release = "";

  #folder;
  // These are noted before the first build, so that a change made during it is not missed.
  #webSources = describeFiles(WEB_SOURCES);
  #rustSources = describeFiles(RUST_SOURCES);

  /** @param {string} folder Where the site is served from. */
  constructor(folder) {
    this.#folder = folder;
  }

  /** Writes the site of the first build, and starts watching. @param {BuiltModule[]} quick @param {BuiltModule} engine */
  start(quick, engine) {
    this.#quickModules = quick;
    this.#engine = { release: engine, quick: this.#quickEngine() };
    this.#publish();

    onChange(
      this.#webSources,
      () => describeFiles(WEB_SOURCES),
      async () => this.#publish(),
    );
    onChange(
      this.#rustSources,
      () => describeFiles(RUST_SOURCES),
      () => this.#rebuildQuickly(),
    );
    onChange(
      this.#quickEngine(),
      () => this.#quickEngine(),
      () => this.#rebuildEngine(),
    );
  }

  #quickEngine() {
    return this.#quickModules.find((module) => module.name === ENGINE_WORKER.name)?.wasm ?? Buffer.of();
  }

  async #rebuildQuickly() {
    say("Compiling");
    this.#quickModules = await buildQuickly();
    this.#publish();
  }

  async #rebuildEngine() {
    say("Optimising the engine; until that is done, experiments run more slowly");
    const quick = this.#quickEngine();
    const release = await buildFastEngine();
    this.#engine = { release, quick };
    this.#publish();
  }

  #publish() {
    const modules = [...this.#quickModules];
    if (this.#engine?.quick.equals(this.#quickEngine())) modules.push(this.#engine.release);
    const { release, files } = assemble(modules);
    if (release === this.#release) return;

    const page = String(files.get("index.html"));
    files.set("index.html", page.replace("</head>", '<script type="module" src="reload.js"></script></head>'));
    files.set("service-worker.js", IDLE_SERVICE_WORKER);
    files.set("reload.js", readFileSync(new URL("reload.js", import.meta.url)));
    files.set("release.txt", release);
    writeSite({ release, files }, this.#folder);
    if (this.#release) say("Updated the page");
    this.#release = release;
  }
}

/**
 * Calls `rebuild` whenever `read` gives something new, and never twice at once. A failure is reported, and the last
 * good site stays up.
 * @param {Buffer} initial @param {() => Buffer} read @param {() => Promise<void>} rebuild
 */
async function onChange(initial, read, rebuild) {
  let known = initial;
  for (;;) {
    await sleep(POLL_MS);
    try {
      const current = read();
      if (current.equals(known)) continue;
      known = current;
      await rebuild();
    } catch (error) {
      reportError(error);
    }
  }
}

/**
 * The name and time of every file under `paths`. Polling these few hundred files is cheap, and unlike Node's own
 * recursive watching it works on every system and with editors that replace a file to save it.
 * @param {string[]} paths
 */
function describeFiles(paths) {
  return Buffer.from(paths.flatMap(describe).join("\n"));
}

/** @param {string} path @returns {string[]} */
function describe(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return [`${path} ${status?.mtimeMs}`];
  const names = readdirSync(path).filter((name) => !name.startsWith("."));
  return names.flatMap((name) => describe(join(path, name)));
}
