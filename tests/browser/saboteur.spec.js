import { agreesWithCommand, button, download, expect, finished, state, test } from "./site.js";

test("collusion shows its paired difference, its signals, and the games needed", async ({ page }) => {
  await finished(page, "#/experiment/saboteur-collusion?games=1500");
  const { points } = await agreesWithCommand(page);
  expect(points.map((point) => point.published)).toEqual([0.752, 0.74]);
  expect(points[1].difference_paired).toBe(true);
  await button(page, "Show more columns").click();
  await expect(page.getByRole("columnheader", { name: "Signals sent" })).toBeVisible();

  await page.getByText("How many games do I need?").click();
  await expect(page.getByText("To find a true gap of 1.2 points")).toBeVisible();
  await page.getByLabel("To find a true gap").fill("2");
  const [, needed] = (await page.locator(".power .finding").innerText()).match(/About ([\d,]+) games/);
  await button(page, "Run that many").click();
  await expect(page.getByLabel("Games per point", { exact: true })).toHaveValue(needed);
  await agreesWithCommand(page);
});

test("the spread of gaps marks the paper's, and has its numbers", async ({ page }) => {
  await finished(page, "#/experiment/saboteur-luck?games=5000");
  await expect(page.locator(".chart")).toContainText("Published: −1.2");
  await expect(page.locator(".results .finding")).toContainText("20,655 games");
  await page.getByText("Spread of gaps, in numbers").click();
  await expect(page.getByRole("columnheader", { name: "On the same deals" })).toBeVisible();
  expect((await agreesWithCommand(page)).trials.count).toBe(10);
});

test("any two-setting sweep becomes a heat map, without losing a game", async ({ page }) => {
  await page.goto("#/experiment/raiders-readings?games=90000000");
  await page.locator(".chart .target").first().waitFor();
  await button(page, "Stop").click();
  const stopped = await page.locator(".status span").innerText();
  await button(page, "Heat map").click();
  await expect(page).toHaveURL(/chart=heatmap/);
  await expect(page.locator(".chart")).toContainText("Above 50%");
  await state(page, "done");
  await expect(page.locator(".status span")).toHaveText(stopped);
  expect((await download(page, "SVG")).toString()).toContain("Above 50%");
  await page.goBack();
  await expect(page.locator(".chart")).not.toContainText("Above 50%");
});

test("an impossible deal is refused at its control, and the run stays", async ({ page }) => {
  await finished(page, "#/experiment/saboteur-pact?games=200&rules.saboteurs=5");
  await button(page, "Saboteur: one more").click({ force: true });
  await expect(page.locator(".controls")).toContainText("at most 5 saboteurs");
  expect((await agreesWithCommand(page)).points).toHaveLength(3);
});
