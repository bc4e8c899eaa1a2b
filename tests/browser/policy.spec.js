// The site under the Content-Security-Policy that docs/how-to/publish-the-site.md gives. A violation is logged, which fails a test.
import { readFileSync } from "node:fs";
import { serve } from "../../scripts/lib/server.js";
import { button, download, expect, finished, openHome, state, test as base } from "./site.js";
import { nextTurn } from "./game.js";

const [, POLICY] = /^Content-Security-Policy: (.*)$/m.exec(readFileSync("docs/how-to/publish-the-site.md", "utf8"));

const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await serve({ headers: { "content-security-policy": POLICY } });
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
});

test.use({ serviceWorkers: "allow" });

test("charts, downloads, files, games, lessons and scripts work under the policy", async ({ page }) => {
  await openHome(page);
  await page.getByLabel("Open a file").setInputFiles("tests/frozen/experiment-v1.toml");
  await expect(page.locator(".experiment [data-state]")).toBeVisible();
  await finished(page, "#/experiment/raiders-accuracy?games=100");
  expect((await download(page, "PNG")).toString("latin1", 1, 4)).toBe("PNG");

  await page.goto("#/play/game=1/experiment/custom?game=werewolf");
  await nextTurn(page);
  await page.goto("#/lesson/4/4");
  await button(page, "Always").click();
  await expect(page.locator(".meters")).toBeVisible();
  await page.goto("#/code");
  await button(page, "Measure it").click();
  await state(page, "done");
  await page.locator(".cm-content").fill("fn vote(view) {");
  await expect(page.locator(".cm-lint-marker-error")).toBeVisible();

  await expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);
  expect((await page.reload()).headers()["content-security-policy"]).toBe(POLICY);
  await expect(page.locator(".cm-content")).toBeVisible();
});

test("the policy is in force, and refuses an inline script", async ({ page, complaints }) => {
  await page.goto("#/glossary");
  await page.evaluate(() => document.head.append(Object.assign(document.createElement("script"), { text: "1" })));
  await expect.poll(() => complaints).toEqual([expect.stringContaining("Content Security Policy")]);
  complaints.length = 0;
});
