import axe from "axe-core";
import { expect, test } from "./site.js";

const PAGES = [
  "#/",
  "#/experiment/raiders-readings?games=300",
  "#/experiment/raiders-rules?games=300",
  "#/experiment/werewolf-learning?games=600&training.games=2000",
  "#/experiment/werewolf-learning-talk?games=40&training.games=200",
  "#/experiment/saboteur-luck?games=2000",
  "#/experiment/saboteur-ratios?games=100",
  "#/experiment/werewolf-habits?games=200",
  "#/experiment/werewolf-tournament?games=200",
  "#/experiment/werewolf-clash?games=100",
  "#/nowhere",
  "#/play",
  "#/watch/point=4,game=2,step=30/experiment/werewolf-search",
  "#/watch/point=2,game=1,step=30/experiment/saboteur-collusion",
  "#/watch/game=1,view=2,step=30/experiment/raiders-accuracy",
  "#/play/game=1,moves=b2.0/experiment/custom?game=saboteur",
];

for (const [width, colorScheme] of [
  [1280, "light"],
  [390, "dark"],
]) {
  test(`at ${width} px, ${colorScheme}, every page fits and passes axe`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    for (const address of PAGES) {
      await page.goto("about:blank");
      await page.goto(address);
      await page.locator("[data-state=done], [data-state=error], [data-stage]").waitFor();
      await page.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run()");
      expect(violations.map(({ id, nodes }) => `${address} ${id} ${nodes[0].html}`)).toEqual([]);
    }
  });
}
