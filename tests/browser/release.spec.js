import { cpSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { test as plain } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { DIST, serve } from "../../scripts/lib/server.js";
import { button, command, expect, finished, keptOffline, openHome, test } from "./site.js";

/** The size of some of the site's files, each gzipped as a static host would send it. */
const gzippedBytes = (files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0);

for (const locale of ["en-GB", "ja-JP"]) {
  test.describe(() => {
    test.use({ locale });

    test(`in ${locale}, a first chart takes at most 1 MB gzipped, and needs only the app and the engine`, async ({
      page,
      context,
      site,
    }) => {
      const files = new Set();
      context.on("request", (request) => files.add(request.url().slice(site.length).split("#")[0] || "index.html"));
      await openHome(page);
      await finished(page, "#/experiment/raiders-accuracy?games=100");
      const modules = [...files].filter((file) => file.endsWith(".wasm")).map((file) => basename(file));
      expect(modules.sort()).toEqual(["app.wasm", "engine-worker.wasm"]);
      expect(gzippedBytes([...files])).toBeLessThanOrEqual(1_000_000);
    });
  });
}

test("a page that loads on use says so if it can't, and opens when asked again", async ({ page }) => {
  await page.route("**/other-pages.wasm", (route) => route.fulfill({ body: "not wasm" }), { times: 1 });
  await page.goto("#/glossary");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await button(page, "Retry").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Glossary");
});

test("the whole site is at most 2.5 MB gzipped", () => {
  const files = readdirSync(DIST, { recursive: true }).filter((file) => statSync(join(DIST, file)).isFile());
  expect(gzippedBytes(files)).toBeLessThanOrEqual(2_500_000);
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
