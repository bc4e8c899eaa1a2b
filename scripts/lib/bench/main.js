// Speed, size and memory, natively and in Chromium. docs/reference/speed.md explains each table.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { browser, close } from "./browser.js";
import { peers, reasons, speeds } from "./engines.js";
import { firstScreen } from "./first-screen.js";
import { growth, refusals, writeLogs } from "./growth.js";
import { chores, steps, visits } from "./page.js";
import { tasks } from "./tasks.js";

const scratch = mkdtempSync(join(tmpdir(), "turncoat-"));
try {
  const logs = [1000, 10_000].map((games) => writeLogs(scratch, games));
  /** @type {Record<string, () => unknown>} */
  const parts = {
    peers: () => peers(process.env.TURNCOAT_PEERS),
    speeds,
    "first-screen": firstScreen,
    visits,
    tasks,
    chores: () => chores(logs[0]),
    steps,
    growth: () => growth(logs),
    refusals: () => refusals(scratch),
    reasons,
    kernels: () => execFileSync("target/release/examples/kernels", { stdio: "inherit" }),
  };
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  const unknown = wanted.find((name) => !Object.hasOwn(parts, name));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(parts).join(", ")}.`);
  console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, Chromium ${browser.version()}`);
  for (const name of wanted) await parts[name]();
} finally {
  rmSync(scratch, { recursive: true });
  await close();
}
