// What a visitor waits for.
import { readFileSync } from "node:fs";
import { open, visit, wasmMegabytes } from "./browser.js";
import { row, table } from "./measure.js";

const EXPERIMENTS = [
  "raiders-accuracy",
  "werewolf-learning",
  "saboteur-collusion",
  "werewolf-search",
  "werewolf-budget",
  "werewolf-habits",
  "werewolf-tournament",
];

/** @param {number} longest */
const task = (longest) => longest || "under 50";

export async function visits() {
  table("Visit", "Run starts, s", "First points, s", "Done, s", "Longest task, ms", "Gzipped, kB", "wasm memory, MB");
  for (const name of ["", ...EXPERIMENTS]) {
    const hash = name && `#/experiment/${name}`;
    const all = [await visit(hash)];
    while (all.length < 3 && all[0].done < 8) all.push(await visit(hash));
    const { start, first, done, longest, bytes, megabytes } = all.sort((a, b) => a.done - b.done)[0];
    row(name || "Home page", start, first, done, task(longest), bytes / 1000, megabytes);
  }
}

/** @param {string} logs A folder of 1,000. */
export async function chores(logs) {
  table("From the click", "First table, s", "Done, s", "Longest task, ms", "wasm memory, MB");
  const read = await visit("#/logs", 2, (page) => page.getByLabel("Choose a folder").setInputFiles(logs));
  row("1,000 logs of 15 players", read.first - read.start, read.done - read.start, task(read.longest), read.megabytes);

  const starter = (/** @type {number} */ at) => readFileSync(`crates/werewolf/starters/werewolf-${1 + (at % 3)}.rhai`);
  const files = Array.from({ length: 30 }, (_, at) => ({
    name: `${at}.rhai`,
    mimeType: "text/plain",
    buffer: starter(at),
  }));
  let megabytes = 0;
  const held = await visit("#/tournament", 2, async (page) => {
    await page.getByLabel("Choose files").setInputFiles(files);
    await page.getByRole("button", { name: "Start the tournament" }).click();
    // Its workers are gone by the end.
    await page.waitForFunction("document.querySelector('progress')?.value > 30", null, { polling: 100 });
    megabytes = await wasmMegabytes(page);
  });
  row("A tournament of 30", held.first - held.start, held.done - held.start, task(held.longest), megabytes);
}

/** Runs in the page: from each key to the end of the layout that follows it. */
async function stepThrough() {
  const times = [];
  for (let step = 0; step < 25; step++) {
    await new Promise(requestAnimationFrame);
    const drawn = new Promise((resolve) =>
      new MutationObserver(resolve).observe(document, { subtree: true, childList: true, characterData: true }),
    );
    const start = performance.now();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    await drawn;
    await new Promise((resolve) => setTimeout(resolve));
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

export async function steps() {
  table("A step of a replay", "Median, ms", "Slowest of 25, ms");
  for (const name of ["werewolf-search", "saboteur-collusion", "raiders-accuracy"]) {
    const { page } = await open(`#/watch/game=3/experiment/${name}`);
    await page.locator("[data-stage=showing]").waitFor();
    const times = await page.evaluate(stepThrough);
    row(name, times[12], times[24]);
    await page.context().close();
  }
}
