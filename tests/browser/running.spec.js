import { agreesWithCommand, button, command, expect, json, state, test } from "./site.js";

const ENDLESS = "#/experiment/raiders-accuracy?games=100000000";

const played = async (page) => Number(await page.locator("progress").getAttribute("value"));

async function underWay(page, address) {
  await page.goto(address);
  await expect.poll(() => played(page)).toBeGreaterThan(0);
}

/** What is kept of an unfinished run is exactly a shorter run. */
async function keptAShorterRun(page) {
  const { points, stopped } = JSON.parse(await json(page));
  expect(stopped).toBe(true);
  expect(points).toEqual(JSON.parse(command(page.url(), "--games", `${points[0].games}`, "--format", "json")).points);
}

test("Pause holds, Resume goes on, and Stop keeps what was measured", async ({ page }) => {
  await underWay(page, ENDLESS);
  await button(page, "Pause").click();
  await state(page, "paused");
  await expect.poll(() => page.workers().length).toBe(0);
  const paused = await played(page);
  await button(page, "Resume").click();
  await expect.poll(() => played(page)).toBeGreaterThan(paused);
  await button(page, "Stop").click();
  await state(page, "done");
  await keptAShorterRun(page);
});

for (const [death, script] of [
  ["throws", "setTimeout(() => { throw new Error('out of memory'); })"],
  ["vanishes", "setTimeout(() => close())"],
]) {
  test(`a worker that ${death} gives an error and a retry, and loses nothing`, async ({ page, complaints }) => {
    await underWay(page, `?workers=1${ENDLESS}`);
    await page.workers()[0].evaluate(script);
    await state(page, "error");
    await expect(page.getByRole("alert")).toContainText("A worker stopped unexpectedly");
    const kept = await played(page);
    await button(page, "Retry").click();
    await expect.poll(() => played(page)).toBeGreaterThan(kept);
    await button(page, "Stop").click();
    await keptAShorterRun(page);
    // The test tools report the error that we threw ourselves.
    complaints.splice(0, Infinity, ...complaints.filter((text) => !text.includes("out of memory")));
  });
}

test("Back and Forward during a run never mix results", async ({ page }) => {
  await underWay(page, "#/experiment/raiders-rules?games=20000");
  await page.evaluate((address) => (location.hash = address), "#/experiment/saboteur-collusion?games=100000000");
  await expect(page.locator("progress")).toHaveAttribute("max", "200000000");
  await state(page, "running");
  await page.goBack();
  await page.goForward();
  await page.goBack();
  expect((await agreesWithCommand(page)).experiment.game).toBe("raiders");
});

test("a tab that is hidden and frozen in mid-run ends with the same digits", async ({ page, context }) => {
  const browser = await context.newCDPSession(page);
  await underWay(page, "?workers=1#/experiment/raiders-accuracy?games=60000");
  await browser.send("Page.setWebLifecycleState", { state: "frozen" });
  await new Promise((wake) => setTimeout(wake, 1500));
  await browser.send("Page.setWebLifecycleState", { state: "active" });
  await agreesWithCommand(page);
});

test("an engine that fails to load can be retried", async ({ page }) => {
  await page.route(/worker.*\.wasm/, (route) => route.fulfill({ body: "not wasm" }), { times: 1 });
  await page.goto("#/experiment/raiders-rules?games=500");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await button(page, "Retry").click();
  await agreesWithCommand(page);
});

test("changes in mid-run never mix results, and typing is not disturbed", async ({ page }) => {
  await underWay(page, ENDLESS);
  for (const reading of ["written", "as-run", "written"]) {
    await page.getByLabel("Reading", { exact: true }).selectOption(reading);
  }
  const games = page.getByLabel("Games per point", { exact: true });
  await games.clear();
  await games.pressSequentially("3000", { delay: 150 });
  await games.press("Enter");
  expect((await agreesWithCommand(page)).points[0].games).toBe(3000);
});
