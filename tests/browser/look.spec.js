import { english, expect, isAccessible, openAfresh, openHome, test } from "./site.js";

const PAGES = [
  "#/",
  "#/experiments",
  "#/papers",
  "#/new",
  "#/cast",
  "#/experiment/knowledge?games=100",
  "#/experiment/raiders-readings?games=300",
  "#/experiment/raiders-rules?games=300",
  "#/experiment/werewolf-learning?games=600&training.games=2000",
  "#/experiment/werewolf-learning-talk?games=40&training.games=200",
  "#/experiment/saboteur-luck?games=2000",
  "#/experiment/saboteur-ratios?games=100",
  "#/experiment/werewolf-habits?games=200",
  "#/experiment/werewolf-tournament?games=200",
  "#/experiment/werewolf-clash?games=100",
  "#/experiment/werewolf-equilibrium?games=100",
  "#/lesson/9",
  "#/lessons",
  "#/glossary",
  "#/teach",
  "#/teach/2",
  "#/mine/experiment/raiders-accuracy",
  "#/present/experiment/raiders-accuracy?games=300",
  "#/embed/experiment/raiders-accuracy?games=300",
  "#/play",
  "#/logs",
  "#/code",
  "#/tournament",
  "#/experiment/custom?game=werewolf&script=fn%20vote(view)%7B%7D",
  "#/watch/point=4,game=2,step=30/experiment/werewolf-search",
  "#/watch/point=2,game=1,step=30/experiment/saboteur-collusion",
  "#/watch/game=1,view=2,step=30/experiment/raiders-accuracy",
  "#/play/game=1,moves=b2.0/experiment/custom?game=saboteur",
];

/** Matches once a page has all its content. The last four pages have it as soon as they are drawn. */
const READY =
  "[data-state=done], [data-state=error], [data-stage], .catalogue-all, .paper-claim, .builder-run, .gallery-faces";

/** Resolves once no element has been added for a while, because a large page is drawn in steps. */
const isDrawn = (page) =>
  page.evaluate(async () => {
    let count;
    while (count !== document.querySelectorAll("*").length) {
      count = document.querySelectorAll("*").length;
      await new Promise((resolve) => setTimeout(resolve, 120));
    }
  });

for (const [width, colorScheme, locale] of [
  [1280, "light", "en-GB"],
  [390, "dark", "ja-JP"],
]) {
  test.describe(() => {
    test.use({ viewport: { width, height: 800 }, colorScheme, locale });

    test(`at ${width} px, ${colorScheme}, ${locale}, every page fits and passes axe`, async ({ page }) => {
      await openHome(page);
      for (const address of PAGES) {
        await openAfresh(page, address);
        await page.locator(READY).first().waitFor();
        await isDrawn(page);
        await page.evaluate(() => document.querySelectorAll("details").forEach((details) => (details.open = true)));
        await isAccessible(page);
        if (locale === "ja-JP") expect.soft(await english(page), address).toEqual([]);
      }
    });
  });
}
