// The page that builds a new experiment, and the way from the home page to a slide.
import { button, english, expect, isAccessible, json, state, test } from "./site.js";

const WORDS = {
  en: { moreSeers: "Seer: one more at table B", run: "Run", present: "Present", labels: ["1 seer", "2 seers"] },
  ja: { moreSeers: "卓Bの占い師を1人増やす", run: "実行", present: "発表モード", labels: ["占い師1人", "占い師2人"] },
};

const link = (page, name) => page.locator("main").getByRole("link", { name, exact: true });
const radio = (page, name) => page.getByRole("radio", { name, exact: true });
const card = (page, name) => page.getByRole("radio", { name: new RegExp(`^${name}`) });

for (const [language, words] of Object.entries(WORDS)) {
  test(`a second seer in a village of nine reaches a slide in at most twelve clicks (${language})`, async ({
    page,
  }) => {
    await page.goto(`./?lang=${language}`);
    await page.evaluate(() => {
      window.clicks = 0;
      addEventListener("pointerdown", () => window.clicks++, { capture: true });
    });

    await page.locator('.masthead a[href="#/new"]').click();
    await radio(page, "9").click();
    await page.locator(".builder-run button").click();
    await button(page, words.moreSeers).click();
    if (language === "ja") expect(await english(page)).toEqual([]);
    await link(page, words.run).click();
    await state(page, "done");
    const result = page.url();
    await link(page, words.present).click();

    await expect(page).toHaveURL(/#\/present\//);
    await state(page, "done");
    await expect(page.locator("h1")).toContainText(language === "en" ? /seer/i : "占い師");
    for (const label of words.labels) await expect(page.locator("[data-state]")).toContainText(label);
    await expect(page.locator("[data-state]")).toContainText(/\d\d\.\d%/);
    expect(await page.evaluate(() => window.clicks)).toBeLessThanOrEqual(12);

    await page.goto(result);
    await state(page, "done");
    const { points } = JSON.parse(await json(page));
    expect(points.map((point) => point.settings["rules.roles.seer"])).toEqual([1, 2]);
    expect(points[1].ci_low).toBeGreaterThan(points[0].ci_high);

    // A replay shows the table that a point really deals.
    for (const point of [1, 2]) {
      await page.goto(result.replace("#/", `#/watch/point=${point},game=1/`));
      await expect(page.locator(".token")).toHaveCount(9);
    }
  });
}

test("Back, a reload and the other language return to the same form", async ({ page }) => {
  const title = "Gold & <b>saboteurs</b> #1?";
  await page.goto("./#/new");
  const entries = await page.evaluate(() => history.length);
  await card(page, "Saboteur Miners").click();
  await radio(page, "7").click();
  await button(page, "Saboteur: one fewer at table B").click();
  await page.getByLabel("Your own title").fill(title);
  await page.getByLabel("Label of A").fill("Crowded");
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await link(page, "Run").click();
  await expect(page.locator("h1")).toHaveText(title);
  await page.goBack();
  await expect(page.locator(".builder-question")).toHaveText("“Crowded” against “2 saboteurs”");
  await page.reload();
  await expect(page.getByLabel("Your own title")).toHaveValue(title);
  await page.locator("#language").click();
  await expect(page.locator(".builder-question")).toHaveText("「Crowded」と「お邪魔者2人」を比べる");
  await expect(radio(page, "7")).toBeChecked();
});

test("the form offers only what can run, and says why in plain words", async ({ page }) => {
  await page.goto("./#/new?seats=4");
  await expect(page.locator(".builder-run")).toContainText("A and B are still the same.");
  await expect(link(page, "Run")).toHaveCount(0);
  await expect(button(page, "Wolf: one more at table A")).toBeDisabled();
  await expect(page.locator(".builder-table")).toContainText("The wolves must be fewer than the humans");

  await button(page, "More kinds of player").click();
  await expect(card(page, "Searcher")).toBeDisabled();
  await card(page, "Solver").click();
  await radio(page, "7").click();
  await expect(page.locator(".builder-run")).toContainText("“Solver” can't play at table A");
  await expect(card(page, "Sample player")).toBeChecked();

  await card(page, "One setting over a range").click();
  await radio(page, "Wolves").click();
  await expect(page.getByRole("checkbox")).toHaveCount(3);
  expect(await page.locator("main").innerText()).not.toMatch(/[a-z]\.[a-z]/);
  await page.getByText("Show the file").click();
  await expect(page.locator(".builder-file")).toContainText('"rules.roles.werewolf" = [1, 2, 3]');
});

test("a menu of table B follows the form", async ({ page }) => {
  await page.goto("./#/new");
  const menu = page.getByLabel("Number of players at table B");
  await menu.selectOption({ label: "8" });
  await expect(page.locator(".builder-question")).toHaveText("“5 players” against “8 players”");
  await button(page, "Make B a copy of A again").click();
  await expect(menu.locator("option:checked")).toHaveText("5");
});

test("a mangled address gives a form and says so", async ({ page }) => {
  await page.goto("./#/new?seats=9&b.seer=two&title=%E3%8");
  await expect(page.locator(".builder-run")).toContainText("Part of this address could not be read");
  await expect(radio(page, "9")).toBeChecked();
});

test("the form is accessible, and Run stays in sight", async ({ page }) => {
  for (const [width, colorScheme] of [
    [1280, "light"],
    [390, "dark"],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    for (const query of ["seats=18&b.seer=2&except=wolves", "game=raiders&compare=range"]) {
      await page.goto(`./#/new?${query}`);
      await expect(link(page, "Run")).toBeInViewport();
      await page.getByLabel("Your own title").focus();
      await expect(link(page, "Run")).toBeInViewport();
      await isAccessible(page);
    }
  }
});
