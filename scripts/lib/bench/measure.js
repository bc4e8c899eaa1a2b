// Timing the command, and printing tables.
import { spawn, spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

export const COMMAND = "target/release/turncoat";

/** The best of each measure, taken in turns: on a shared machine, noise only ever adds time.
 * @param {(() => Promise<number> | number)[]} measures */
export async function fastest(measures, repeats = 3) {
  const best = measures.map(() => Infinity);
  for (let repeat = 0; repeat < repeats; repeat++)
    for (const [at, measure] of measures.entries()) best[at] = Math.min(best[at], await measure());
  return best;
}

/** For a whole command, which must end with `status`. @param {string[]} args */
export function seconds(args, { program = COMMAND, status = 0 } = {}) {
  const start = performance.now();
  const ended = spawnSync(program, args, { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });
  if (ended.status !== status) throw new Error(`${args.join(" ").slice(0, 200)}: ${ended.status} ${ended.stderr}`);
  return (performance.now() - start) / 1000;
}

/** The arguments that run an experiment. @param {string} link */
export const running = (link, threads = 1) => ["run", `#/experiment/${link}`, "--threads", `${threads}`];

/** The command's largest resident size. @param {string[]} args */
export async function megabytes(args) {
  const child = spawn(COMMAND, args, { stdio: "ignore" });
  let peak = 0;
  for (; child.exitCode === null; await sleep(10))
    peak = Math.max(peak, Number(spawnSync("ps", ["-o", "rss=", "-p", `${child.pid}`]).stdout) / 1000);
  return peak;
}

/** @param {(string | number)[]} cells */
export function row(...cells) {
  const text = (/** @type {string | number} */ cell) => cell.toLocaleString("en", { maximumSignificantDigits: 3 });
  console.log(`| ${cells.map(text).join(" | ")} |`);
}

/** @param {string[]} headings */
export function table(...headings) {
  console.log(`\n| ${headings.join(" | ")} |\n|${"---|".repeat(headings.length)}`);
}
