// The home page and the masthead.
import { button, command, english, expect, finished, isAccessible, openHome, state, test } from "./site.js";

const slider = (page) => page.getByRole("slider");
const faceUp = (page) => page.locator(".face-up .example-front");

async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("the chart finishes with no click, and the slider reads out the command's figures", async ({ page }) => {
  await finished(page, "./");
  const link = await page.getByRole("link", { name: "Change this experiment" }).getAttribute("href");
  const { points } = JSON.parse(command(link, "--format", "json"));
  const wins = points.map((point) => String(Math.round((100 * point.wins) / point.games)));
  await expect(page.locator(".curve-point")).toHaveText(wins);
  await expect(page.getByRole("status")).toHaveText(`Seeing none of their cards, you win ${wins[0]} games in 100.`);
  await expect(faceUp(page)).toHaveText(["Villager"]);

  await slider(page).press("ArrowRight");
  await slider(page).press("ArrowRight");
  await expect(page.getByRole("status")).toHaveText(
    `Seeing 2 of their 4 cards, you win ${wins[2]} games in 100. With none, you win ${wins[0]}.`,
  );
  await expect(faceUp(page)).toHaveText(["Villager", "Villager", "Possessed"]);
  await expect(page.locator(".demo-margin")).toContainText(`${points[2].games.toLocaleString("en")} games`);
  const interval = [points[2].ci_low, points[2].ci_high].map((share) => (100 * share).toFixed(1)).join(" to ");
  await expect(page.locator(".curve")).toHaveAccessibleName(
    new RegExp(`Seeing 2 of 4[^(]*\\(95% interval ${interval}`),
  );

  const point = await centre(page.locator(".curve-point").nth(2));
  await expect.poll(() => centre(page.locator(".curve-you"))).toEqual(point.map((at) => expect.closeTo(at, 0)));
  await expect(page.locator("main")).not.toContainText(/oracle|estimator|Bayes|subject/i);
});

test("a click on a card or on the chart moves the slider", async ({ page }) => {
  await openHome(page);
  await page.locator(".example-card").last().click();
  await expect(slider(page)).toHaveValue("4");
  await expect(page.locator(".example-caption")).toContainText("Eva is the werewolf");
  await page.locator(".curve-column").nth(1).click();
  await expect(slider(page)).toHaveValue("1");
  await expect(faceUp(page)).toHaveCount(2);
});

test("the experiment that it links to has settings to change", async ({ page }) => {
  await openHome(page);
  await page.getByRole("link", { name: "Change this experiment" }).click();
  await expect(page.locator(".controls").getByLabel("Also learns in play").first()).toBeVisible();
});

test("a run that fails says so, and can be retried", async ({ page }) => {
  await page.route("**/engine-worker.wasm", (route) => route.fulfill({ body: "not wasm" }));
  await page.goto("./");
  await state(page, "error");
  await expect(page.getByRole("alert")).toBeVisible();
  await page.unroute("**/engine-worker.wasm");
  await button(page, "Retry").click();
  await state(page, "done");
  await expect(page.locator(".curve-point")).toHaveCount(5);
});

const ON_EVERY_SCREEN = ["h1", ".lede", ".audiences", ".example-table", ".demo-slider", ".demo-finding"];
const ON_WIDE_SCREENS = [...ON_EVERY_SCREEN, ".demo-margin", ".curve", ".demo-method", ".ways-on"];

for (const locale of ["en-GB", "ja-JP"]) {
  test.describe(() => {
    test.use({ locale });

    test(`in ${locale}, the first screen holds what it must, and the slider stays put`, async ({ page }) => {
      await finished(page, "./");
      for (const [width, height, parts] of [
        [1280, 800, ON_WIDE_SCREENS],
        [1024, 768, ON_WIDE_SCREENS],
        [390, 844, ON_EVERY_SCREEN],
      ]) {
        await page.setViewportSize({ width, height });
        const place = await slider(page).boundingBox();
        for (const cards of ["0", "1", "2", "3", "4"]) {
          await slider(page).fill(cards);
          await expect(faceUp(page)).toHaveCount(Number(cards) + 1);
          expect(await slider(page).boundingBox(), `${cards} cards at ${width} px`).toEqual(place);
          for (const part of parts) {
            const box = await page.locator(part).boundingBox();
            expect(box.y + box.height, `${part} at ${width} px`).toBeLessThanOrEqual(height);
          }
        }
        await isAccessible(page);
      }
      if (locale === "ja-JP") expect(await english(page)).toEqual([]);
    });

    test(`in ${locale}, the masthead has at most two rows at any width, and its menu fits`, async ({ page }) => {
      await page.goto("#/glossary");
      await expect(page.locator("html")).toHaveAttribute("lang", locale.slice(0, 2));
      await page.locator("#more").click();
      for (const width of [320, 359, 360, 390, 600, 799, 800, 900, 1280]) {
        await page.setViewportSize({ width, height: 700 });
        const { height } = await page.locator(".masthead").boundingBox();
        expect(height, `at ${width} px`).toBeLessThan(width < 800 ? 90 : 70);
        await expect(page.locator(".masthead [href='#/new']")).toBeInViewport({ ratio: 1 });
        await expect(page.locator("#more-menu")).toBeInViewport({ ratio: 1 });
      }
    });
  });
}

test("each way on leads to its page, whose section the masthead marks", async ({ page }) => {
  const current = page.locator(".masthead [aria-current=true]");
  await openHome(page);
  for (const [name, address, marked] of [
    ["Start learning", /#\/lesson\/1/, ["Lessons"]],
    ["Play a game", /#\/play$/, ["Play"]],
    ["Build an experiment", /#\/new/, ["New experiment"]],
    ["Or open a ready-made one.", /#\/experiments$/, ["Experiments"]],
    ["For teachers", /#\/teach$/, ["More", "For teachers"]],
    ["For researchers", /#\/papers$/, ["More", "Research papers"]],
  ]) {
    await expect(current).toHaveCount(0);
    await page.getByRole("main").getByRole("link", { name }).click();
    await expect(page).toHaveURL(address);
    await expect(current).toHaveText(marked);
    await page.getByRole("link", { name: "Turncoat", exact: true }).click();
  }
});

test("the menu works by keyboard, and closes when the reader turns to something else", async ({ page }) => {
  const more = button(page, "More");
  const menu = page.locator("#more-menu");
  await page.goto("#/glossary");
  await expect(page.getByRole("heading", { name: "Glossary" })).toBeVisible();

  await more.press("Enter");
  await expect(more).toHaveAttribute("aria-expanded", "true");
  await isAccessible(page);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Escape");
  await expect(menu).toBeHidden();
  await expect(more).toBeFocused();

  for (const key of ["Space", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/#\/mine$/);
  await expect(menu).toBeHidden();

  for (const turnAway of [
    () => page.mouse.click(5, 400),
    () => page.getByLabel("Open a file").press("Tab"),
    () => page.goBack(),
  ]) {
    await more.click();
    await expect(menu).toBeVisible();
    await turnAway();
    await expect(menu).toBeHidden();
  }
});

test("the menu opens a file", async ({ page }) => {
  await openHome(page);
  await button(page, "More").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.getByLabel("Open a file").click()]);
  await chooser.setFiles("tests/frozen/experiment-v1.toml");
  await expect(page).toHaveURL(/#\/experiment\/custom/);
  await expect(page.locator("#more-menu")).toBeHidden();
});
