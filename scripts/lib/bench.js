// Speed, size and memory, natively and in Chromium. docs/speed.md explains each row.
import { execFileSync, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.js";
import { DIST, serve } from "./server.js";

const COMMAND = "target/release/turncoat";
const REPEATS = 3;

/** Each workload's name, its link, and the games in it. @type {[string, string, number][]} */
const WORKLOADS = [
  ["Shadow Raiders, accuracy experiment", "raiders-accuracy?games=200000", 1_000_000],
  ["Werewolf, 5 sample players", "werewolf-villages?rules.players=5&games=600000", 600_000],
  ["Werewolf, 15 sample players", "werewolf-villages?rules.players=15&games=50000", 50_000],
  ["Saboteur, 6 players, collusion experiment", "saboteur-collusion?games=100000", 200_000],
  ["Q-learning, 24 cells, one seed", "werewolf-learning-table?training.runs=1&games=10000", 2_640_000],
  // The search's one decision of a game is then from day 1, so its playouts can be counted.
  [
    "Search, playouts from day 1 of 15 players",
    "werewolf-budget?subject.decisions=opening&subject.playouts=10000&games=100",
    1_000_000,
  ],
];

/** Experiments to time from opening the address. @type {[string, string][]} */
const VISITS = [
  ["Home page", ""],
  ["werewolf-learning", "werewolf-learning"],
  ["saboteur-collusion", "saboteur-collusion"],
  ["werewolf-search", "werewolf-search"],
  ["werewolf-budget", "werewolf-budget"],
  ["werewolf-habits", "werewolf-habits"],
  ["werewolf-bluff", "werewolf-bluff"],
  ["werewolf-tournament", "werewolf-tournament"],
];

/** Workloads to run short and long, to see whether memory grows. @type {[string, number, number][]} */
const MEMORY = [
  ["raiders-accuracy", 20_000, 400_000],
  ["werewolf-villages", 1000, 20_000],
  ["saboteur-collusion", 10_000, 200_000],
];

const site = await serve({});
const browser = await chromium.launch(launchOptions);

/** @param {() => Promise<number> | number} measure */
async function median(measure) {
  const values = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) values.push(await measure());
  return values.sort((a, b) => a - b)[Math.floor(REPEATS / 2)];
}

/** Seconds for the whole command. @param {string} link @param {number} threads */
function native(link, threads) {
  const start = performance.now();
  execFileSync(COMMAND, ["run", `#/experiment/${link}`, "--threads", `${threads}`], { stdio: "ignore" });
  return (performance.now() - start) / 1000;
}

/** The command's largest resident size, in MB. @param {string} link */
async function nativeMemory(link) {
  const child = spawn(COMMAND, ["run", `#/experiment/${link}`, "--threads", "1"], { stdio: "ignore" });
  let peak = 0;
  // Until we yield, a child that has ended is still there for `ps` to find.
  for (; child.exitCode === null; await sleep(10)) {
    peak = Math.max(peak, Number(execFileSync("ps", ["-o", "rss=", "-p", `${child.pid}`])) / 1000);
  }
  return peak;
}

/** Runs in the page: notes when the first points and the last are drawn, and the longest task. */
function watch() {
  const marks = { first: 0, done: 0, longest: 0 };
  Object.assign(window, { marks });
  new MutationObserver(() => {
    if (document.querySelector(".chart .target")) marks.first ||= performance.now();
    if (document.querySelector("[data-state=done]")) marks.done ||= performance.now();
  }).observe(document, { subtree: true, childList: true, attributes: true });
  new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries()) {
      if (marks.first && task.startTime > marks.first) marks.longest = Math.max(marks.longest, task.duration);
    }
  }).observe({ type: "longtask" });
}

/** One visit with an empty cache. @param {string} link @param {number} workers */
async function visit(link, workers) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const files = new Set(["index.html"]);
  context.on("request", (request) => files.add(new URL(request.url()).pathname.slice(1) || "index.html"));
  const page = await context.newPage();
  await page.addInitScript(watch);
  await page.goto(`${site.url}?workers=${workers}${link && `#/experiment/${link}`}`);
  await page.waitForFunction("marks.done > 0", null, { polling: 250, timeout: 0 });
  /** @type {{first: number, done: number, longest: number}} */
  const marks = await page.evaluate("marks");
  const heaps = await Promise.all([
    page.evaluate(
      `import(\`./\${document.documentElement.dataset.release}/\${document.documentElement.dataset.app}.js\`).then((app) => app.initSync().memory.buffer.byteLength)`,
    ),
    ...page.workers().map((worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength")),
  ]);
  await context.close();
  const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0);
  return { ...marks, bytes, megabytes: heaps.map(Number).reduce((a, b) => a + b) / 1e6 };
}

/** @param {(string | number)[]} cells */
function row(...cells) {
  const text = (/** @type {string | number} */ cell) => cell.toLocaleString("en", { maximumSignificantDigits: 3 });
  console.log(`| ${cells.map(text).join(" | ")} |`);
}

/** @param {string[]} headings */
function table(...headings) {
  console.log(`\n| ${headings.join(" | ")} |\n|${"---|".repeat(headings.length)}`);
}

console.log(`${cpus().length} cores of ${cpus()[0].model.trim()}, Chromium ${browser.version()}`);

table("Games/s", "1 thread", "2 threads", "1 worker", "2 workers", "wasm ÷ native");
for (const [name, link, games] of WORKLOADS) {
  const seconds = [await median(() => native(link, 1)), await median(() => native(link, 2))];
  for (const workers of [1, 2]) seconds.push(await median(async () => (await visit(link, workers)).done / 1000));
  row(name, ...seconds.map((time) => games / time), seconds[0] / seconds[2]);
}

table("Visit", "First points, s", "Done, s", "Longest task, ms", "Gzipped, kB", "wasm memory, MB");
for (const [name, link] of VISITS) {
  const visits = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) visits.push(await visit(link, 2));
  const { first, done, longest, bytes, megabytes } = visits.sort((a, b) => a.done - b.done)[Math.floor(REPEATS / 2)];
  row(name, first / 1000, done / 1000, longest || "under 50", bytes / 1000, megabytes);
}

table("Memory, MB", "Games per point", "Command", "wasm");
for (const [name, ...sizes] of MEMORY) {
  for (const games of sizes) {
    const link = `${name}?games=${games}`;
    row(name, games, await nativeMemory(link), (await visit(link, 2)).megabytes);
  }
}

await browser.close();
site.close();
