// Charts: their tooltips, the real boxes of their labels, and their exported pictures.
import { download, expect, finished, isAccessible, test } from "./site.js";

const SEERS =
  "experiment/custom?game=werewolf&measure=village&games=200&rules.village=filled&rules.players=9" +
  "&rules.roles.werewolf=2&arms.1.label=1%20seer&arms.1.rules.roles.seer=1" +
  "&arms.2.label=2%20seers&arms.2.rules.roles.seer=2";
const ACCURACY = "experiment/raiders-accuracy?games=100";
const LEARNING = "experiment/werewolf-learning?training.games=500&training.runs=2&games=100";
const HEAT_MAP = "experiment/saboteur-ratios?games=10";
const HISTOGRAM = "experiment/saboteur-luck?games=200&trial=20";
const LONG_LABEL = "A village where everybody talks at length, number";

/** An experiment with this many arms, each with a long label. */
function withArms(count, label) {
  const arm = (number) => `&arms.${number}.label=${encodeURIComponent(label + number)}&arms.${number}.seed=${number}`;
  return `experiment/custom?game=raiders&games=10${Array.from({ length: count }, (_, index) => arm(index + 1)).join("")}`;
}

/** The texts that leave their SVG or overlap another, by the boxes that the browser gives them. */
const untidyTexts = (page, selector) =>
  page.$$eval(selector, (pictures) =>
    pictures.flatMap((picture) => {
      const frame = picture.getBoundingClientRect();
      // In a file, a text's halo is a copy of it with a stroke.
      const texts = [...picture.querySelectorAll("text:not([stroke]), text[paint-order]")];
      // A text's box is as tall as its font's line, so the points are taken along its letters.
      const pointsOf = (text) => {
        const { x, width } = text.getBBox();
        const baseline = Number(text.getAttribute("y"));
        const size = Number(text.getAttribute("font-size"));
        return Array.from({ length: 21 }, (_, step) => x + (width * step) / 20).flatMap((across) =>
          [baseline, baseline - 0.7 * size].map((y) => new DOMPoint(across, y).matrixTransform(text.getScreenCTM())),
        );
      };
      const coverOf = (text) => {
        const { x, width } = text.getBBox();
        const baseline = Number(text.getAttribute("y"));
        const size = Number(text.getAttribute("font-size"));
        const toText = text.getScreenCTM().inverse();
        return (point) => {
          const own = point.matrixTransform(toText);
          return own.x > x && own.x < x + width && own.y > baseline - 0.85 * size && own.y < baseline + 0.2 * size;
        };
      };
      const isOutside = ({ x, y }) =>
        x < frame.left - 1 || x > frame.right + 1 || y < frame.top - 1 || y > frame.bottom + 1;
      const measured = texts
        .filter((text) => text.textContent)
        .map((text) => ({ words: text.textContent, points: pointsOf(text), covers: coverOf(text) }));
      return measured.flatMap((text) => [
        ...(text.points.some(isOutside) ? [`${text.words} is outside`] : []),
        ...measured
          .filter((other) => other !== text && text.points.some(other.covers))
          .map((other) => `${text.words} overlaps ${other.words}`),
      ]);
    }),
  );

async function expectInside(inner, outer) {
  const box = await inner.boundingBox();
  expect(box.x).toBeGreaterThanOrEqual(outer.x - 1);
  expect(box.y).toBeGreaterThanOrEqual(outer.y - 1);
  expect(box.x + box.width).toBeLessThanOrEqual(outer.x + outer.width + 1);
  expect(box.y + box.height).toBeLessThanOrEqual(outer.y + outer.height + 1);
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  for (const [kind, address, words] of [
    ["a line", ACCURACY, /accuracy: 100%Won .* of 100\..*95% interval.*Published: 67.2%/],
    ["two arms", SEERS, /2 seersWon .* of 200\..*95% interval/],
    ["a learning curve", LEARNING, /Won .* of /],
    ["a heat map", HEAT_MAP, /Won .* of 10\..*95% interval/],
    ["a profile", `${ACCURACY}&chart=rounds`, /Day or round: .*Accuracy: .*100 games/],
    ["a histogram", HISTOGRAM, /A gap of .* of 10 trials, each of 20 games/],
  ]) {
    test(`a tap near a point of ${kind} explains it until a tap elsewhere`, async ({ page }) => {
      await finished(page, `#/${address}`);
      const chart = page.locator(".chart").first();
      const tooltip = page.locator(".tooltip");
      await chart.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const scrolled = await page.evaluate(() => scrollY);
      const point = await chart.locator(".target").last().boundingBox();
      await page.touchscreen.tap(point.x + point.width / 2 - 12, point.y + point.height / 2 - 4);
      await expect(tooltip).toContainText(words);
      await expectInside(tooltip, await chart.boundingBox());
      await expectInside(tooltip, { x: 0, y: 0, ...page.viewportSize() });
      expect(await page.evaluate(() => scrollY)).toBe(scrolled);
      await expect(chart).toBeFocused();
      await page.locator(".findings .finding").tap();
      await expect(tooltip).toHaveCount(0);
    });
  }
});

test("the mouse and the keyboard explain points, and a screen reader is told", async ({ page }) => {
  await finished(page, `#/${SEERS}`);
  const chart = page.locator(".chart");
  const tooltip = page.locator(".tooltip");
  await expect(chart).toContainText("How often the village wins");
  await expect(chart).toContainText(/points against “1 seer” \(95% interval/);
  await chart.locator(".target").last().hover();
  await expect(tooltip).toContainText("2 seers");
  await page.mouse.move(0, 0);
  await expect(tooltip).toHaveCount(0);

  await chart.press("ArrowRight");
  await expect(tooltip).toContainText("1 seer");
  await chart.press("ArrowDown");
  await expect(chart.locator("[aria-live]")).toContainText(/2 seers\sWon .* of 200/);
  await isAccessible(page);
  await chart.press("Enter");
  await expect(chart).toBeFocused();
  await chart.press("Escape");
  await expect(tooltip).toHaveCount(0);
});

test("a label that is cut short is whole in its tooltip", async ({ page }) => {
  await finished(page, `#/${withArms(14, LONG_LABEL)}`);
  await expect(page.locator(".chart svg")).not.toContainText(LONG_LABEL);
  await page.locator(".chart").press("End");
  await expect(page.locator(".tooltip")).toContainText(`${LONG_LABEL}14`);
});

for (const locale of ["en", "ja"]) {
  test.describe(`in ${locale}`, () => {
    test.use({ locale });
    const label = locale === "en" ? LONG_LABEL : "占い師が二人いて、全員がよく話す九人の村、その";

    for (const [name, address] of [
      ["three long labels", withArms(3, label)],
      ["many arms", withArms(14, label)],
      ["many lines", `${withArms(14, label)}&subject.estimator.kind=oracle&sweep.subject.estimator.known=0,1,4`],
      ["lone points", "experiment/knowledge?games=30"],
      ["a heat map", HEAT_MAP],
      ["learning curves", LEARNING],
      ["Present", `present/${ACCURACY}`],
    ]) {
      test(`no labels overlap with ${name}`, async ({ page }) => {
        await finished(page, `#/${address}`);
        for (const width of [1280, 1024, 390]) {
          await page.setViewportSize({ width, height: 800 });
          // The chart is laid out again in the frame after its box is measured.
          for (let frame = 0; frame < 3; frame++) await page.evaluate(() => new Promise(requestAnimationFrame));
          expect(await untidyTexts(page, ".chart svg"), `at ${width}`).toEqual([]);
        }
      });
    }
  });
}

test("a picture fills a slide, and says what its bands are", async ({ page, context }) => {
  await finished(page, `#/${LEARNING}`);
  const svg = (await download(page, "SVG")).toString();
  const picture = await context.newPage();
  await picture.setContent(svg);
  const words = (await picture.locator("text").allTextContents()).join(" ");
  expect(words).toContain(await page.locator("h1").innerText());
  expect(words).toContain(await page.locator(".findings .finding").innerText());
  expect(words).toContain("its band reaches from the lowest run to the highest");
  expect(await untidyTexts(picture, "svg")).toEqual([]);

  // A PNG's width and height are the two numbers after its first 16 bytes.
  const png = await download(page, "PNG");
  expect(png.readUInt32BE(16) / png.readUInt32BE(20)).toBe(16 / 9);
});
