import { agreesWithCommand, button, command, download, expect, finished, json, openHome, state, test } from "./site.js";

test("one chart holds three games, and a card of the catalogue opens its experiment", async ({ page }) => {
  await finished(page, "#/experiment/knowledge");
  await expect(page.locator(".chart .target")).toHaveCount(22);
  await expect(page.locator(".findings .finding")).toContainText("working it out with “Bayes” wins");
  await page.locator(".masthead").getByRole("link", { name: "Experiments", exact: true }).click();
  await page.locator(".catalogue-all").getByRole("link", { name: "Whom is it best to know?" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Whom is it best to know?");
  expect((await agreesWithCommand(page)).points).toHaveLength(4);
});

for (const workers of [1, 3]) {
  test(`the page's JSON is the command's, with ${workers} worker(s)`, async ({ page }) => {
    await finished(page, `?workers=${workers}#/experiment/raiders-noise?games=3000&seed=18446744073709551615`);
    await expect.poll(() => page.workers().length).toBe(workers);
    await agreesWithCommand(page);
  });
}

test("a copied link gives another browser the same digits", async ({ page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await finished(page, "#/experiment/raiders-accuracy");
  await page.getByLabel("Reading", { exact: true }).selectOption("written");
  await page.getByLabel("Also learns in play").check();
  await page.getByLabel("Games per point", { exact: true }).fill("2,500");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Games and counting" }).click();
  await button(page, "New seed").click();
  await state(page, "done");
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("Link copied");

  const other = await browser.newPage();
  await finished(other, await page.evaluate(() => navigator.clipboard.readText()));
  await expect(other.getByLabel("Reading", { exact: true })).toHaveValue("written");
  await expect(other.getByLabel("Also learns in play")).toBeChecked();
  expect(await json(other)).toBe(await json(page));
  expect(JSON.parse(await json(other)).points[0].games).toBe(2500);
  await other.close();
});

test("any setting can be swept, and Back and Forward retrace the changes", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=500");
  await page.getByLabel("A line for each").selectOption("rules.variant");
  await button(page, "25%").click();
  expect((await agreesWithCommand(page)).points).toHaveLength(8);
  await page.getByLabel("Along the x axis").selectOption("others.agent");
  expect((await agreesWithCommand(page)).points).toHaveLength(4);
  await page.goBack();
  await expect(page.getByLabel("Along the x axis")).toHaveValue("subject.estimator.known");
  await expect(page.locator("tbody tr")).toHaveCount(8);
  await page.goForward();
  await expect(page.locator("tbody tr")).toHaveCount(4);
});

test("the last run stays as a ghost on screen, and is left out of a picture", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=500");
  await page.getByLabel("Reading", { exact: true }).selectOption("written");
  await state(page, "done");
  await expect(page.locator(".chart")).toContainText("Previous run");
  expect((await download(page, "SVG")).toString()).not.toContain("Previous run");
});

test("a changed experiment has a new title, and a way back to its question", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=200");
  const heading = page.getByRole("heading", { level: 1 });
  const question = await heading.textContent();
  await page.getByLabel("Reading", { exact: true }).selectOption("written");
  await expect(heading).toContainText(/^Shadow Raiders: win rate by .*As written/);
  await expect(page.locator(".lede")).toContainText("5 players: 2 raiders, 2 shadows and 1 citizen");
  await page.getByText(`The original experiment: ${question}`).click();
  await page.getByRole("link", { name: "Go back to the original experiment" }).click();
  await expect(heading).toHaveText(question);
});

test("a new title plays no game again, keeps the next click, and can be undone", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=200");
  const heading = page.getByRole("heading", { level: 1 });
  const question = await heading.textContent();
  const field = page.getByLabel("Title", { exact: true });
  await page.locator("[data-state]").evaluate((region) => {
    new MutationObserver(() => (region.dataset.replayed = "yes")).observe(region, { attributeFilter: ["data-state"] });
  });
  await button(page, "Rename").click();
  await field.fill("Class 3B <b>asks</b>");
  expect(JSON.parse(await json(page)).experiment.title).toBe("Class 3B <b>asks</b>");
  await expect(heading).toHaveText("Class 3B <b>asks</b>");
  await expect(page).toHaveURL(/raiders-accuracy\?check=\w+&v=1&games=200&title=Class[^&]*$/);

  await button(page, "Rename").click();
  await field.fill("Never mind");
  await field.press("Escape");
  await expect(heading).toHaveText("Class 3B <b>asks</b>");
  await page.keyboard.press("Enter");
  await field.fill("");
  await field.press("Enter");
  await expect(heading).toHaveText(question);
  await expect(page.locator("[data-state]")).not.toHaveAttribute("data-replayed");
  await expect(page.locator(".chart")).not.toContainText("Previous run");
});

test("the title, the chart, the finding and Present share one screen", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const keys = "game=werewolf&games=300&measure=village&rules.village=filled&rules.players=9&rules.roles.werewolf=2";
  await finished(page, `#/experiment/custom?${keys}&sweep.rules.roles.seer=1,2`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Werewolf with 9 players: 1 seer or 2 seers");
  for (const part of ["h1", ".chart", ".findings .finding", "a[href^='#/present']"]) {
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  }
});

test("every download holds what it says, and the TOML opens again", async ({ page }) => {
  await finished(page, "#/experiment/raiders-rules?games=400&seed=3");
  expect((await download(page, "CSV")).toString()).toBe(command(page.url(), "--format", "csv"));
  expect((await download(page, "SVG")).toString()).toContain("Does luck drown out knowledge?");
  expect((await download(page, "PNG")).readUInt32BE(16)).toBe(2560);
  const [buffer, { points }] = [await download(page, "TOML"), JSON.parse(await json(page))];
  await openHome(page);
  await page.getByLabel("Open a file").setInputFiles({ name: "mine.toml", mimeType: "text/plain", buffer });
  await expect(page).toHaveURL(/#\/experiment\/custom/);
  expect((await agreesWithCommand(page)).points).toEqual(points);
});

test("the keyboard reads the chart's points", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=500");
  await page.locator(".chart").press("ArrowLeft");
  await expect(page.locator(".tooltip")).toContainText(/accuracy: 100%.*Published: 67.2%/);
});
