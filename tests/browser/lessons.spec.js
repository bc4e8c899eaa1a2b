import { serve } from "../../scripts/lib/server.js";
import { button, english, expect, isAccessible, keptOffline, state, test } from "./site.js";

const LESSONS = [1, 2, 3, 4, 5, 6, 7];
const isDone = async (page) => (await page.locator(".step").getAttribute("data-stage")) === "done";

/** Does what a step asks. `use` works a control, and `keys` are what it would take from a keyboard. */
async function doStep(page, use) {
  const step = page.locator(".step");
  await expect(step.locator(".waiting")).toHaveCount(0);
  if (await step.locator(".drawing").count()) {
    await use(step.getByRole("slider").first(), ["PageUp"]);
    await use(step.locator(".drawing button"));
  } else if (await step.locator("#bluff").count()) {
    for (let tries = 0; tries < 3; tries++) await step.locator("#bluff").press("PageDown");
  } else if (await page.locator(".step.predicts").count()) {
    await use(step.locator(".answers button").first());
  } else {
    for (const answer of await step.locator(".answers button").all()) {
      if (await isDone(page)) break;
      await use(answer);
      await expect(step.locator(".feedback")).toBeVisible();
    }
  }
  await expect(step).toHaveAttribute("data-stage", "done");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(step).not.toContainText("{");
}

async function goThrough(page, lesson, use, look) {
  await expect(page).toHaveURL(new RegExp(`/lesson/${lesson}/1$`));
  const steps = await page.locator(".dots button").count();
  for (let step = 1; step <= steps; step++) {
    await expect(page).toHaveURL(new RegExp(`/${step}$`));
    await doStep(page, use);
    await look(step);
    await use(page.locator(".next"));
  }
}

test.describe("in English at 1280 px", () => {
  test.use({ reducedMotion: "reduce" });

  test("every lesson is finished by keyboard alone, and stays finished", async ({ page }) => {
    test.slow();
    const byKeyboard = async (control, keys = ["Enter"]) => {
      await control.waitFor();
      for (let tabs = 0; !(await control.evaluate((element) => element === document.activeElement)); tabs++) {
        expect(tabs).toBeLessThan(50);
        await page.keyboard.press("Tab");
      }
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.goto("#/lesson/1");
    for (const lesson of LESSONS) await goThrough(page, lesson, byKeyboard, (step) => step === 3 && isAccessible(page));
    await page.reload();
    await expect(page.getByText("Finished ✓")).toHaveCount(LESSONS.length);
  });
});

test.describe("in Japanese at 390 px", () => {
  test.use({
    locale: "ja-JP",
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    colorScheme: "dark",
    serviceWorkers: "allow",
  });

  test("after one visit, every lesson is finished by touch with the server gone", async ({ page, complaints }) => {
    test.slow();
    const site = await serve({ base: "/class/" });
    await page.goto(`${site.url}#/experiment/raiders-accuracy?games=100`);
    await keptOffline(page);
    site.close();
    await page.goto("about:blank");
    await page.goto(`${site.url}#/lesson/1`);
    const look = async (step) => {
      expect.soft(await english(page), page.url()).toEqual([]);
      if (step === 4) await isAccessible(page);
    };
    for (const lesson of LESSONS) await goThrough(page, lesson, (control) => control.tap(), look);
    await expect(page.getByText("修了 ✓")).toHaveCount(LESSONS.length);
    // This test's own server is not the usual one.
    complaints.splice(0, Infinity, ...complaints.filter((text) => !text.startsWith(site.url)));
  });
});

test("a drawn curve is shown beside the result, the text quotes the run, and both survive a reload", async ({
  page,
}) => {
  await page.goto("#/lesson/2/2");
  const { x, y, width } = await page.locator(".pad").boundingBox();
  await page.mouse.move(x + 60, y + 248);
  await page.mouse.down();
  await page.mouse.move(x + width - 5, y + 28, { steps: 30 });
  await page.mouse.up();
  await expect(page.getByRole("slider").last()).toHaveAttribute("aria-valuenow", "90");
  await button(page, "Run the games").click();
  await page.goto("about:blank");
  await page.goto("#/lesson/2");
  await state(page, "done");
  await expect(page.locator(".chart")).toContainText("Your guess");
  const gain = /worth (.*?), and the last/.exec(await page.locator(".after").textContent())[1];
  await page.getByRole("link", { name: "Open this experiment" }).click();
  await expect(page.locator(".numbers tbody tr").nth(1)).toContainText(`+${gain}`);
});

test("the solver's exploitability falls as it works", async ({ page }) => {
  await page.goto("#/lesson/4/4");
  await button(page, "Always").click();
  const exploitability = async () => parseFloat(await page.locator(".meters b").last().textContent());
  await expect.poll(exploitability, { intervals: [20] }).toBeLessThan(5);
  expect(await isDone(page)).toBe(false);
  await expect(page.locator(".after")).toContainText("Nash equilibrium");
  expect(await exploitability()).toBeLessThan(1);
});

test("the teacher's guide has the answers, and prints only the worksheet", async ({ page }) => {
  await page.goto("#/teach/3");
  await expect(page.locator(".plan")).toContainText("20 of 35 is 57%");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".plan")).toBeHidden();
  await expect(page.locator(".worksheet")).toContainText("A loud accuser");
  await expect(page.locator(".worksheet")).not.toContainText("20 of 35");
});
