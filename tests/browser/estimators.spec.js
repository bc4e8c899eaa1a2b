import { agreesWithCommand, button, expect, finished, test } from "./site.js";

test("the chart of knowledge has every game's estimators, and each part opens by itself", async ({ page }) => {
  await finished(page, "#/experiment/knowledge?games=300");
  expect((await agreesWithCommand(page)).points).toHaveLength(22);
  for (const name of ["Own cards", "kasuka", "Flag"]) await expect(page.locator(".chart")).toContainText(name);
  await page.locator(".controls").getByRole("link", { name: "Werewolf" }).click();
  await button(page, "Calibration").click();
  await expect(page.locator(".chart")).toContainText("How often it was so");
  expect((await agreesWithCommand(page)).points.at(-1).calibration.length).toBeGreaterThan(5);
});

test("sets give the command's digits with any number of workers", async ({ page }) => {
  await finished(page, "?workers=3#/experiment/werewolf-habits?games=450");
  const [point] = (await agreesWithCommand(page)).points;
  expect([point.sets, point.set_accuracy.length]).toEqual([5, 20]);
});

test("a tournament ranks its field and, on a phone, shows it by role", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await finished(page, "#/experiment/werewolf-tournament?games=1000");
  await expect(page.locator(".results .finding")).toContainText("“Bayes player” comes first");
  await page.getByLabel("Show", { exact: true }).selectOption("roles");
  await expect(page.locator(".chart")).toContainText("Possessed");
  await agreesWithCommand(page);
});

test("an estimator that doesn't fit is refused with those that do", async ({ page }) => {
  await page.goto("#/experiment/custom?game=raiders&subject.estimator=kasuka");
  await expect(page.getByRole("alert")).toContainText("own, oracle, noisy, bayes");
});
