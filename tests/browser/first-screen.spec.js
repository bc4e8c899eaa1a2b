// What index.html shows before any wasm has arrived.
import { expect, holdBack, state, test } from "./site.js";

/** The parts of the first screen that need no game to have been played. */
const PARTS = `.hero :is(h1, em, .lede, h2, a, label, input, .demo-stops span, .demo-method p, .ways-on p,
  .cast-face, .cast-face use, .example-name, .example-card, .face-up span, .face-up use, .example-caption)`;

/** The words, address and place of each part. A drawing's own outline depends on whether it has loaded. */
const firstScreen = (page) =>
  page.locator(PARTS).evaluateAll((parts) =>
    parts.map((part) => ({
      words: part.matches(".example-card") ? part.className : part.innerText,
      address: part.getAttribute("href"),
      place: (part.closest("svg") ?? part).getBoundingClientRect().toJSON(),
    })),
  );

for (const [locale, width, heading] of [
  ["en-GB", 1280, "Learn game theory from games where someone is lying"],
  ["en-GB", 390, "Learn game theory from games where someone is lying"],
  ["ja-JP", 1024, /^[^a-z]+$/],
  ["ja-JP", 390, /^[^a-z]+$/],
]) {
  test.describe(() => {
    test.use({ locale, viewport: { width, height: 800 } });

    test(`at ${width} px in ${locale}, the first screen shows before the app, which leaves it in place`, async ({
      page,
    }) => {
      const releaseWasm = await holdBack(page, "*.wasm");
      await page.goto("./");
      await expect(page.locator(".first-screen h1")).toHaveText(heading);
      await expect(page.locator(".first-screen h1")).toBeVisible();
      const face = page.locator(".example-table use").first();
      await expect.poll(() => face.evaluate((drawing) => drawing.getBBox().width)).toBeGreaterThan(0);
      const before = await firstScreen(page);

      releaseWasm();
      await state(page, "done");
      await expect(page.locator(".first-screen")).toHaveCount(0);
      expect(await firstScreen(page)).toEqual(before);
    });
  });
}

test("a link to another page does not show the home page's words", async ({ page }) => {
  await holdBack(page, "*.wasm");
  await page.goto("#/lessons");
  await expect(page.locator(".starting")).toBeVisible();
  await expect(page.locator(".pitch")).toBeHidden();
  await expect(page.locator(".demo")).toBeHidden();
});

test("an app that can't be loaded says so", async ({ page }) => {
  await page.route("**/app.wasm", (route) => route.fulfill({ body: "not wasm" }));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});
