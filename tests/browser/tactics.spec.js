import { agreesWithCommand, button, expect, finished, state, test } from "./site.js";

test("the search gives the command's digits, and Run longer starts from the games played", async ({ page }) => {
  await finished(page, "#/experiment/werewolf-search?games=30");
  await agreesWithCommand(page);
  await page.evaluate(() => {
    const bar = document.querySelector("progress");
    window.counts = [];
    new MutationObserver(() => window.counts.push(Number(bar.getAttribute("value")))).observe(bar, {
      attributes: true,
    });
  });
  await button(page, "Run longer").click();
  await expect(page).toHaveURL(/games=120/);
  await agreesWithCommand(page);
  expect(await page.evaluate(() => Math.min(...window.counts))).toBe(150);
});

test("Stop answers in mid-search", async ({ page }) => {
  await page.goto("#/experiment/werewolf-search?subject.playouts=100000");
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  await button(page, "Stop").click();
  await state(page, "done");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("the clash is a heat map held against the paper's table, and mind reading goes by day", async ({ page }) => {
  await finished(page, "#/experiment/werewolf-clash?games=100");
  await expect(page.locator(".chart .target")).toHaveCount(36);
  await expect(page.locator(".results .finding")).toContainText("the paper picks 4, 4, 6, 2, 1, 4");
  await finished(page, "#/experiment/werewolf-mindreading?games=500");
  await expect(page.locator(".results .finding")).toContainText("Blind chance gives 16.7%");
  await agreesWithCommand(page);
});

test("a village without a tactic's roles is not offered, and its control says why", async ({ page }) => {
  await finished(page, "#/experiment/werewolf-tactics?games=50");
  await expect(page.getByLabel("Number of players", { exact: true })).toHaveAttribute("min", "10");
  await expect(page.locator(".controls")).toContainText("needs a possessed");
});
