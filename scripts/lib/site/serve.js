// Builds the site, serves it and prints its address. With --watch, it goes on to rebuild whatever changes.
import { serve } from "../server.js";
import { assemble, writeSite } from "./assemble.js";
import { reportError, say } from "./log.js";
import { buildBindgen, buildFastEngine, buildForRelease, buildQuickly } from "./wasm.js";
import { Watcher } from "./watch.js";

const FOLDER = "target/site";
const LOOPBACK = ["127.0.0.1", "::1", "localhost"];

const host = process.env.TURNCOAT_HOST || "127.0.0.1";
const isLocal = LOOPBACK.includes(host);
const isWatching = process.argv.includes("--watch");

/** A quick build, except for the engine, which is optimised so that experiments run at full speed. */
async function buildForThisMachine() {
  const [quick, engine] = await Promise.all([buildQuickly(), buildFastEngine()]);
  return { quick, engine };
}

/** Listens on PORT. If that is not set, any free port is better than failing. */
function listen() {
  const options = { host, folder: FOLDER };
  if (process.env.PORT) return serve({ ...options, port: Number(process.env.PORT) });
  return serve({ ...options, port: 8080 }).catch(() => serve(options));
}

if (isWatching && !isLocal) {
  reportError(`--watch serves only this machine, but TURNCOAT_HOST is "${host}". Unset it, or leave out --watch.`);
  process.exit(2);
}

const watcher = isWatching ? new Watcher(FOLDER) : undefined;
try {
  say("Building the site (the first time, this takes some minutes)");
  await buildBindgen();
  if (isLocal) {
    const { quick, engine } = await buildForThisMachine();
    if (watcher) watcher.start(quick, engine);
    else writeSite(assemble([...quick, engine]), FOLDER);
  } else {
    // A quick build is too large to send to a room full of other machines.
    writeSite(assemble(await buildForRelease()), FOLDER);
  }
} catch (error) {
  reportError(error);
  process.exit(1);
}

try {
  const { url } = await listen();
  console.log(`Turncoat is at ${url}`);
  if (watcher) console.log("The page reloads itself when a source file changes.");
  console.log("Press Ctrl-C to stop.");
} catch (error) {
  reportError(
    `can't serve there (${error instanceof Error ? error.message : error}). Try another PORT or TURNCOAT_HOST.`,
  );
  process.exit(2);
}
