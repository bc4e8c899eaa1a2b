// What index.html shows before any wasm has arrived.
import { expect, holdBack, test } from "./site.js";

/** The words, address and place of each part of the home page's pitch. */
const pitch = (page) =>
  page.locator(".pitch :is(h1, em, .lede, a)").evaluateAll((parts) =>
    parts.map((part) => ({
      words: part.innerText,
      address: part.getAttribute("href"),
      place: part.getBoundingClientRect().toJSON(),
    })),
  );

for (const [locale, width, heading] of [
  ["en-GB", 1280, "What is it worth to know who is who?"],
  ["ja-JP", 390, /^[^a-z]+$/],
]) {
  test.describe(() => {
    test.use({ locale, viewport: { width, height: 800 } });

    test(`in ${locale}, the home page's words show before the app, which leaves them in place`, async ({ page }) => {
      const releaseWasm = await holdBack(page, "*.wasm");
      await page.goto("./");
      await expect(page.locator(".first-screen h1")).toHaveText(heading);
      await expect(page.locator(".first-screen h1")).toBeVisible();
      const before = await pitch(page);

      releaseWasm();
      await expect(page.locator(".results")).toBeVisible();
      await expect(page.locator(".first-screen")).toHaveCount(0);
      expect(await pitch(page)).toEqual(before);
    });
  });
}

test("a link to another page does not show the home page's words", async ({ page }) => {
  await holdBack(page, "*.wasm");
  await page.goto("#/lessons");
  await expect(page.locator(".starting")).toBeVisible();
  await expect(page.locator(".pitch")).toBeHidden();
});

test("an app that can't be loaded says so", async ({ page }) => {
  await page.route("**/app.wasm", (route) => route.fulfill({ body: "not wasm" }));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});
