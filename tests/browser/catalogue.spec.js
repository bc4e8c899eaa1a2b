// The catalogue of experiments, and the page of papers.
import { readdirSync, readFileSync } from "node:fs";
import { button, english, expect, isAccessible, state, test } from "./site.js";

const NAMES = readdirSync("experiments").map((file) => file.replace(".toml", ""));

const links = (page) => page.locator(".catalogue-all .catalogue-card a");

/** The names of the experiments that pass the filter, in alphabetical order. */
const shown = (page) => () =>
  links(page).evaluateAll((all) => all.map((link) => link.hash.replace("#/experiment/", "")).sort());

test("the catalogue offers six places to start, and then every experiment's file", async ({ page }) => {
  await page.goto("#/experiments");
  await expect(page.locator(".catalogue-featured .catalogue-card")).toHaveCount(6);
  await expect.poll(shown(page)).toEqual(NAMES.toSorted());
  await expect(page.locator(".catalogue-all .chart-sketch")).toHaveCount(NAMES.length);
  await expect(page.locator(".catalogue-card", { hasText: "Do secret signals" }).first()).toContainText("Tajima");

  await button(page, `Search all ${NAMES.length}`).click();
  await expect(page.getByRole("searchbox")).toBeFocused();
});

test("a filter is kept in the address, and Back returns to it", async ({ page }) => {
  await page.goto("#/experiments");
  await button(page, "Saboteur").click();
  await button(page, "Signalling and teamwork").click();
  await expect.poll(shown(page)).toEqual(["saboteur-collusion", "saboteur-pact"]);
  await page.getByRole("searchbox").pressSequentially("ＣＯＤＥ / stuck");
  await expect(page.locator(".catalogue-count")).toContainText(`Showing 1 of ${NAMES.length} experiments.`);
  expect(page.url()).toContain("#/experiments?game=saboteur&concept=signalling&q=");

  await links(page).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Do secret signals help the miners?");
  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("ＣＯＤＥ / stuck");
  await expect(button(page, "Saboteur")).toHaveAttribute("aria-pressed", "true");
  await expect(links(page)).toBeInViewport();

  await button(page, "Saboteur").click();
  expect(page.url()).not.toContain("game=");
});

test("a search that finds nothing says what to do, and a damaged one stays text", async ({ page }) => {
  await page.goto("#/experiments?game=chess&q=<b>zebra%E0%A4");
  await expect(page.getByRole("searchbox")).toHaveValue(/zebra%E0%A4$/);
  await expect(page.getByText("No experiment matches")).toBeInViewport();
  await expect(page.getByRole("link", { name: "Build an experiment" })).toHaveAttribute("href", "#/new");
  await button(page, "Show them all").click();
  await expect(links(page)).toHaveCount(NAMES.length);
  await expect(page.getByRole("searchbox")).toBeFocused();
  expect(new URL(page.url()).hash).toBe("#/experiments");
});

test("the papers' page gives the manual's claims, figures and verdicts", async ({ page }) => {
  const lines = readFileSync("docs/reference/claims.md", "utf8").split("\n");
  const rows = lines.filter((line) => line.includes(" | `")).map((line) => line.slice(2, -2).split(" | "));
  await page.goto("#/papers");
  await expect(page.locator(".paper-section")).toHaveCount(5);
  await expect(page.locator(".paper-claim")).toHaveCount(rows.length);
  for (const [statement, experiment, games, figure, verdict] of rows) {
    const claim = page.locator(".paper-claim", { hasText: statement });
    await expect(claim.getByRole("link")).toHaveAttribute("href", `#/experiment/${experiment.slice(1, -1)}`);
    await expect(claim).toContainText(`Measured beforehand, with ${games} games`);
    await expect(claim.locator(".paper-verdict")).toHaveText(verdict.split("**")[1].slice(0, -1));
    for (const number of figure.match(/\d+(\.\d)?/g)) await expect(claim).toContainText(number);
  }
});

test("a claim's link repeats the figure that was measured beforehand", async ({ page }) => {
  await page.goto("#/papers");
  await page.getByRole("link", { name: "Can a program learn its opponents' habits" }).click();
  const claim = page.locator("#paper-kasuka .paper-claim");
  await expect(claim).toBeInViewport();
  const winRates = (await claim.locator(".paper-bar b").allTextContents()).map((text) => text.split(" ")[0]);
  expect(winRates).toHaveLength(2);
  await claim.getByRole("link", { name: "Run it yourself" }).click();
  await state(page, "done");
  for (const winRate of winRates) await expect(page.locator("[data-state]")).toContainText(winRate);
});

test("in Japanese, both pages fit a phone and the search reads Japanese", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("?lang=ja#/papers");
  await expect(page.locator(".paper-section")).toHaveCount(5);
  expect(await english(page)).toEqual([]);
  await isAccessible(page);

  await page.goto("?lang=ja#/experiments");
  await expect(links(page)).toHaveCount(NAMES.length);
  expect(await english(page)).toEqual([]);
  await isAccessible(page);
  await page.getByRole("searchbox").fill("ぶらふ　均衡　そるばー");
  await expect.poll(shown(page)).toEqual(["werewolf-equilibrium"]);
});

for (const colorScheme of ["light", "dark"]) {
  test(`both pages are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto("#/experiments?concept=fairness");
    await expect(links(page).first()).toBeVisible();
    await isAccessible(page);
    await page.goto("#/papers");
    await expect(page.locator(".paper-section")).toHaveCount(5);
    await isAccessible(page);
  });
}
