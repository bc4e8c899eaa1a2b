// Timing the page in Chromium.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../chromium.js";
import { DIST, serve } from "../server.js";

const site = await serve({});
export const browser = await chromium.launch(launchOptions);

export async function close() {
  await browser.close();
  site.close();
}

/** Runs in the page: notes when a run starts, first shows results and ends, and its longest task. */
function watch() {
  const marks = { start: 0, first: 0, done: 0, longest: 0 };
  /** @type {number[]} */
  const longTasks = [];
  Object.assign(window, { marks, longTasks });
  new MutationObserver(() => {
    if (document.querySelector("[data-state=running], [data-stage=reading]")) marks.start ||= performance.now();
    if (document.querySelector(".chart .target, .curve-point, .ranking tbody, .workshop tbody"))
      marks.first ||= performance.now();
    if (document.querySelector("[data-state=done], [data-stage=read]")) marks.done ||= performance.now();
  }).observe(document, { subtree: true, childList: true, attributes: true });
  new PerformanceObserver((tasks) => {
    longTasks.push(...tasks.getEntries().map((task) => task.duration));
    for (const task of tasks.getEntries())
      if (marks.start && task.startTime > marks.start) marks.longest = Math.max(marks.longest, task.duration);
  }).observe({ type: "longtask" });
}

/** The wasm memory of the page and its workers. @param {import("@playwright/test").Page} page */
export async function wasmMegabytes(page) {
  const app = "`./${document.documentElement.dataset.release}/app.js`";
  const heaps = await Promise.all([
    page.evaluate(`import(${app}).then((app) => app.initSync().memory.buffer.byteLength)`),
    ...page.workers().map((worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength")),
  ]);
  return heaps.map(Number).reduce((a, b) => a + b) / 1e6;
}

/** A page with an empty cache, and the files that it has asked for. @param {string} hash */
export async function open(hash, workers = 2) {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const files = new Set(["index.html"]);
  context.on("request", (request) => files.add(new URL(request.url()).pathname.slice(1) || "index.html"));
  const page = await context.newPage();
  await page.addInitScript(watch);
  await page.goto(`${site.url}?workers=${workers}${hash}`);
  return { page, files };
}

/** One visit, until its work is done. Times are in seconds from opening the address.
 * @param {string} hash @param {(page: import("@playwright/test").Page) => Promise<unknown>} [begin] */
export async function visit(hash, workers = 2, begin) {
  const { page, files } = await open(hash, workers);
  await begin?.(page);
  await page.waitForFunction("marks.done > 0", null, { polling: 500, timeout: 300_000 });
  /** @type {{start: number, first: number, done: number, longest: number}} */
  const { start, first, done, longest } = await page.evaluate("marks");
  const megabytes = await wasmMegabytes(page);
  await page.context().close();
  const bytes = [...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0);
  return { start: start / 1000, first: first / 1000, done: done / 1000, longest, bytes, megabytes };
}
