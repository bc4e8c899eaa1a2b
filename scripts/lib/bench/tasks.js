// The longest task on the page's thread, from the moment that a page is opened, and while the reader uses it.
import { open } from "./browser.js";
import { row, table } from "./measure.js";

/** @typedef {import("@playwright/test").Page} Page */

/** Each use is tried this many times, and its median counts. */
const TRIES = 3;

const SEERS = "#/new?seats=9&b.seer=2";
const VILLAGES = "#/experiment/werewolf-villages?games=500";

/** @param {Page} page @param {string} name */
const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();

/** @type {{name: string, hash: string, use?: (page: Page) => Promise<unknown>}[]} */
const USES = [
  { name: "Home, and its slider", hash: "", use: (page) => page.locator("#cards-seen").fill("3") },
  { name: "The catalogue, and a search", hash: "#/experiments", use: (page) => page.getByRole("searchbox").fill("w") },
  { name: "The papers", hash: "#/papers" },
  { name: "The cast, and a mood", hash: "#/cast", use: (page) => press(page, "Talking") },
  { name: "New experiment, and a counter", hash: SEERS, use: (page) => press(page, "Seer: one more at table B") },
  {
    name: "New experiment, Run and Present",
    hash: SEERS,
    use: async (page) => {
      await page.getByRole("link", { name: "Run", exact: true }).click();
      await page.getByRole("link", { name: "Present" }).click();
    },
  },
  {
    name: "A pin, and a change",
    hash: VILLAGES,
    use: async (page) => {
      await press(page, "Pin this run");
      await page.getByLabel("Votes are public").click();
    },
  },
  {
    name: "A second sweep",
    hash: VILLAGES,
    use: (page) => page.getByLabel("A line for each").selectOption("rules.max_skip"),
  },
  { name: "A picture", hash: VILLAGES, use: (page) => press(page, "PNG") },
];

/** Waits until the page has been drawn, and any run on it is done. @param {Page} page */
async function settle(page) {
  await page.locator("#app > div h1").first().waitFor();
  await page.waitForTimeout(300);
  await page.locator("[data-state=running]").waitFor({ state: "detached", timeout: 120_000 });
  await page.waitForTimeout(300);
}

/** The longest task since this was last asked. The browser reports none under 50 ms. @param {Page} page */
const takeLongest = (page) => page.evaluate("Math.max(0, ...longTasks.splice(0))").then(Number);

/** @param {number[]} times */
const median = (times) => times.sort((a, b) => a - b)[Math.floor(times.length / 2)] || "under 50";

export async function tasks() {
  table("Page", "Longest task on opening, ms", "Longest task in use, ms");
  for (const { name, hash, use } of USES) {
    const opening = [];
    const inUse = [];
    for (let tried = 0; tried < TRIES; tried++) {
      const { page } = await open(hash);
      await settle(page);
      opening.push(await takeLongest(page));
      await use?.(page);
      await settle(page);
      inUse.push(await takeLongest(page));
      await page.context().close();
    }
    row(name, median(opening), median(inUse));
  }
}
