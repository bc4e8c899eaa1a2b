import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { test as plain } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { DIST, serve } from "../../scripts/lib/server.js";
import { command, expect, finished, keptOffline, test } from "./site.js";

test("the first load is at most 1 MB gzipped", async ({ page, context, site }) => {
  const files = new Set();
  context.on("request", (request) => files.add(request.url().slice(site.length) || "index.html"));
  await finished(page, "./");
  expect([...files].filter((file) => file.includes(".wasm"))).toHaveLength(2);
  expect([...files].reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0)).toBeLessThan(
    1_000_000,
  );
});

plain.describe(() => {
  plain.use({ serviceWorkers: "allow" });

  plain("a new release replaces the old one whole", async ({ page }, { outputDir: folder }) => {
    cpSync(DIST, folder, { recursive: true });
    const [old, next] = [readdirSync(folder).find((entry) => !entry.includes(".")), "0123456789"];
    const site = await serve({ folder });
    const address = `${site.url}#/experiment/raiders-accuracy?games=100`;
    await finished(page, address);
    await keptOffline(page);

    renameSync(join(folder, old), join(folder, next));
    for (const file of ["index.html", "service-worker.js"].map((name) => join(folder, name)))
      writeFileSync(file, readFileSync(file, "utf8").replaceAll(old, next));
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.reload();
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([`${site.url} ${next}`]);
    site.close();
    await page.goto("about:blank");
    await finished(page, address);
    expect(asked.filter((url) => url.includes(old))).toEqual([]);
    expect(page.workers().map((worker) => worker.url())).toContainEqual(expect.stringContaining(next));
  });
});

// Playwright drives only its own build of Firefox.
test("Firefox gives the command's digits, and shows a game in a lesson", async ({ site }) => {
  test.skip(!process.env.FIREFOX && !process.env.CI, "FIREFOX does not name a Firefox.");
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const page = await firefox.newPage();
    const link = "#/experiment/knowledge?games=200";
    await page.goto(site + link);
    await page.waitForSelector("[data-state=done]");
    expect(await page.$eval(".finding", (finding) => finding.textContent)).toBe(
      JSON.parse(command(link, "--format", "json")).finding,
    );
    await page.goto(`${site}?lang=ja#/lesson/1/3`);
    await page.waitForSelector(".theatre");
    expect(await page.$eval(".commentary", (commentary) => commentary.textContent)).toContain("私は占い師です");
  } finally {
    await firefox.close();
  }
});
