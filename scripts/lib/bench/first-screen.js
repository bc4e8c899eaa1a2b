// How long a first visit to the home page waits on an ordinary connection.
import { serve } from "../server.js";
import { browser } from "./browser.js";
import { row, table } from "./measure.js";

/** 10 Mbit/s with a round trip of 40 ms, in the units of Chromium's protocol. */
const NETWORK = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const WORDS_TARGET_SECONDS = 0.5;
const POINTS_TARGET_SECONDS = 2.5;
const VISITS = 4;

/** Runs in the page: notes the first frame with the heading in `language`, and the first with points. @param {string} language */
function markFrames(language) {
  const marks = { words: 0, points: 0 };
  Object.assign(window, { marks });
  requestAnimationFrame(function check() {
    const isShown = document.querySelector(".pitch h1")?.checkVisibility({ opacityProperty: true });
    if (isShown && document.documentElement.lang === language) marks.words ||= performance.now();
    if (document.querySelector(".curve-point")) marks.points = performance.now();
    else requestAnimationFrame(check);
  });
}

/** One visit with an empty cache. Times are in seconds from opening the address. @param {string} url @param {string} language */
async function visit(url, language) {
  const context = await browser.newContext({ serviceWorkers: "block", locale: language });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await page.addInitScript(markFrames, language);
  await page.goto(`${url}?workers=2`);
  await page.waitForFunction("marks.points > 0", null, { polling: 250 });
  /** @type {{words: number, points: number}} */
  const { words, points } = await page.evaluate("marks");
  await context.close();
  return { words: words / 1000, points: points / 1000 };
}

export async function firstScreen() {
  const site = await serve({ gzip: true });
  table("At 10 Mbit/s and 40 ms", "Words, s", "Target", "First points, s", "Target");
  for (const [name, language] of Object.entries({ English: "en", Japanese: "ja" })) {
    // The best visit counts. The first is slower, because the server compresses the files during it.
    const visits = [];
    while (visits.length < VISITS) visits.push(await visit(site.url, language));
    const words = Math.min(...visits.map((times) => times.words));
    const points = Math.min(...visits.map((times) => times.points));
    row(name, words, WORDS_TARGET_SECONDS, points, POINTS_TARGET_SECONDS);
  }
  site.close();
}
