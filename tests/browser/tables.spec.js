import { readdirSync } from "node:fs";
import { button, download, expect, finished, isAccessible, json, openAfresh, state, test } from "./site.js";

const NAMES = readdirSync("experiments").map((file) => file.replace(".toml", ""));
const headings = (page) => page.locator(".numbers > .scroller thead th");
const overflow = (page) => page.locator(".numbers > .scroller").evaluate((box) => box.scrollWidth - box.clientWidth);

/** The settings that make the experiment called `name` end quickly. */
function quick(name) {
  if (name.includes("learning")) return "games=60&training.games=30";
  if (name === "saboteur-luck") return "games=200&trial=20";
  return ["werewolf-budget", "werewolf-search"].includes(name) ? "games=10" : "games=100";
}

/** The rows of a CSV file that has no quoted cell, as objects. */
function records(file) {
  const [names, ...rows] = file.toString().replace("\ufeff", "").trim().split("\n");
  return rows.map((row) => Object.fromEntries(row.split(",").map((cell, index) => [names.split(",")[index], cell])));
}

for (const language of ["en", "ja"]) {
  test(`the table of every built-in experiment fits beside the controls, in ${language}`, async ({ page }) => {
    test.slow();
    await page.goto(`?lang=${language}#/glossary`);
    for (const name of NAMES) {
      await openAfresh(page, `#/experiment/${name}?${quick(name)}`);
      await state(page, "done");
      for (const width of [1280, 1024]) {
        await page.setViewportSize({ width, height: 768 });
        expect.soft(await overflow(page), `${name} at ${width} px`).toBe(0);
      }
      expect.soft(await page.locator(".numbers").innerText(), name).not.toMatch(/[-−]0(\.0+)?(?![.\d])/);
    }
  });
}

test("specialist columns come on request, and each heading that is shown is explained", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=300");
  await expect(headings(page).filter({ hasText: "Brier" })).toHaveCount(0);
  await page.getByText("What the columns mean").press("Enter");
  await expect(page.locator(".column-meanings dt")).toHaveText(await headings(page).allInnerTexts());
  await button(page, "Show more columns").click();
  await expect(headings(page).filter({ hasText: "Brier" })).toHaveCount(2);
  await expect(page.locator(".column-meanings dt")).toHaveText(await headings(page).allInnerTexts());
  await isAccessible(page);
});

test("on a phone the table says that it scrolls, and its first column stays in sight", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=300");
  await expect(page.getByText("Scroll sideways")).toHaveCount(0);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByText("Scroll sideways")).toBeVisible();
  await headings(page).last().scrollIntoViewIfNeeded();
  await expect(headings(page).nth(1)).not.toBeInViewport({ ratio: 1 });
  await expect(headings(page).first()).toBeInViewport({ ratio: 0.99 });
  await isAccessible(page);
});

test("a chart with numbers of its own has a download, which says if the run was stopped", async ({ page }) => {
  const name = "Download this chart's numbers (CSV)";
  await finished(page, "#/experiment/custom?game=raiders&games=300&subject.agent=heuristic");
  await expect(button(page, name)).toHaveCount(0);

  await finished(page, "#/experiment/custom?game=raiders&games=300&subject.agent=heuristic&chart=roles");
  const rows = records(await download(page, name));
  const [point] = JSON.parse(await json(page)).points;
  expect(rows.length).toBe(point.by_role.length);
  rows.forEach((row, index) => expect(Number(row.win_rate)).toBeCloseTo(point.by_role[index].value, 8));
  expect(rows[0].stopped).toBeUndefined();
  await page.getByText("By role, in numbers").click();
  await page.locator(".chart-numbers").getByText("What the columns mean").click();
  await expect(page.locator(".chart-numbers dt")).toHaveText(
    await page.locator(".chart-numbers thead th").allInnerTexts(),
  );
  await isAccessible(page);

  await page.goto("#/experiment/custom?game=raiders&games=90000000&subject.agent=heuristic&chart=roles");
  await button(page, "Stop").click();
  expect(records(await download(page, name))[0].stopped).toBe("true");
});

test("learning curves have a table and a download", async ({ page }) => {
  await finished(page, "#/experiment/werewolf-learning?games=60&training.games=30");
  await page.getByText("Learning curves, in numbers").click();
  await expect(page.getByRole("columnheader", { name: "Lowest to highest run" })).toBeVisible();
  const [heading] = (await download(page, "Download the curves (CSV)")).toString().split("\n");
  expect(heading).toContain("label,training_games,win_rate_so_far,lowest_run,highest_run");
});
