import { readFileSync } from "node:fs";
import { button, command, download, expect, finished, isAccessible, json, openAfresh, state, test } from "./site.js";

const FROZEN = readFileSync("tests/frozen/my-experiments-v1.json", "utf8");
const FROZEN_DETAILS = readFileSync("tests/frozen/experiment-details-v1.json", "utf8");
const FROZEN_EXPORT = readFileSync("tests/frozen/my-experiments-with-details-v1.json", "utf8");
const names = (page) => page.locator(".shelved h2").allInnerTexts();
const rows = (page) => page.locator(".shelved li");

/** Puts each text into the browser's storage, under `turncoat.` and its key. */
async function store(page, texts) {
  await page.goto("#/glossary");
  await page.evaluate((texts) => {
    for (const [key, text] of Object.entries(texts)) localStorage[`turncoat.${key}`] = text;
  }, texts);
}

async function save(page, name) {
  await page.getByRole("link", { name: "Save to My experiments" }).click();
  await page.getByLabel("Save as").fill(name);
  await button(page, "Save").click();
}

test("an experiment is saved, renamed, exported, deleted and imported again", async ({ page }) => {
  await finished(page, "#/experiment/raiders-rules?games=300");
  await save(page, "First");
  await button(page, "Rename").click();
  await page.getByLabel("New name").fill(" ");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("A name has 1 to 120 characters");
  await page.getByLabel("New name").fill("<b>Mine</b>");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect.poll(() => names(page)).toEqual(["<b>Mine</b>"]);
  const exported = (await download(page, "Export")).toString();
  await button(page, "Delete").click();
  await button(page, "Undo").click();
  await expect(rows(page)).toContainText("Saved on");
  await button(page, "Delete").click();
  for (const text of [exported, FROZEN, FROZEN]) {
    const buffer = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    await page.getByLabel("Import").setInputFiles({ name: "mine.json", mimeType: "text/plain", buffer });
  }
  await expect(page.getByRole("status")).toHaveText("New experiments imported: 0.");
  expect(await names(page)).toEqual(["3年B組 <b>&</b>", "Knowing", "<b>Mine</b>"]);
  await expect(rows(page).last()).toContainText("games in all");
  await page.getByRole("link", { name: "Open", exact: true }).last().click();
  await state(page, "done");
  expect(JSON.parse(await json(page)).points[0].games).toBe(300);
});

test("a saved experiment shows its date and the win rates that were measured, in either language", async ({ page }) => {
  await page.clock.setFixedTime("2030-03-04T12:00:00");
  await finished(page, "#/experiment/raiders-rules?games=300");
  const { points } = JSON.parse(await json(page));
  const finding = await page.locator(".results .finding").innerText();
  await save(page, "Rules");
  const percents = points.map((point) => `${(100 * point.win_rate).toFixed(1)}%`);
  await expect(rows(page).locator("dd strong")).toHaveText(percents);
  await expect(rows(page).locator("dt")).toHaveText(points.map((point) => point.label));
  await expect(rows(page)).toContainText("Saved on March 4, 2030");
  await expect(rows(page)).toContainText(`${(300 * points.length).toLocaleString("en")} games in all`);
  await expect(rows(page)).toContainText(finding);
  await expect(rows(page)).not.toContainText("stopped");
  await isAccessible(page);

  await page.goto("?lang=ja#/mine");
  await expect(rows(page).locator("dd strong")).toHaveText(percents);
  await expect(rows(page)).toContainText("2030年3月4日に保存");
  await expect(rows(page)).not.toContainText(finding);
  await expect(rows(page)).not.toContainText(points[0].label);
});

test("a stopped run is saved as stopped, and another link's result is never borrowed", async ({ page }) => {
  await page.goto("#/experiment/raiders-rules?games=90000000");
  await expect(page.locator(".results .finding")).toBeVisible();
  await button(page, "Stop").click();
  await save(page, "Long");
  await expect(rows(page)).toContainText("The run was stopped before its end.");
  await openAfresh(page, "#/mine/experiment/raiders-rules?games=90000000&seed=2");
  await button(page, "Save").click();
  await expect(rows(page).first()).toContainText("It has not been run yet.");
});

test("the first release's list opens whole, and its page destroys no date or result", async ({ page }) => {
  await store(page, { experiments: FROZEN });
  await page.goto("#/mine");
  await expect(page.getByText("No result was saved with it.")).toHaveCount(2);
  await expect(page.getByText("Saved on")).toHaveCount(0);

  // That page writes only the names and the links, and here it has renamed an experiment.
  const { experiments } = JSON.parse(FROZEN_EXPORT);
  experiments[0].name = "Renamed";
  await store(page, { experiments: JSON.stringify({ version: 1, experiments }), "experiment-details": FROZEN_DETAILS });
  await page.goto("#/mine");
  await expect(rows(page).first()).toContainText("A sample <b>finding</b>.");
  await button(page, "Delete").last().click();
  const written = JSON.parse(await page.evaluate(() => localStorage["turncoat.experiments"]));
  expect(written).toEqual({ version: 1, experiments: [experiments[0]] });
});

test("with full storage the page says so, and still shows and exports what was saved", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await finished(page, "#/experiment/raiders-rules?games=300");
  await save(page, "Rules");
  await expect(page.getByRole("alert")).toContainText("blocked or full");
  expect(JSON.parse(await download(page, "Export")).details[0].result.complete).toBe(true);
});

test("a long list comes twenty at a time, and a link that can't be opened says why", async ({ page }) => {
  const experiments = Array.from({ length: 1000 }, (_, seed) => ({
    name: `Seed ${seed}`,
    link: `#/experiment/raiders-rules?${seed ? "seed" : "sead"}=${seed}`,
  }));
  await store(page, { experiments: JSON.stringify({ version: 1, experiments }) });
  await page.goto("#/mine");
  await expect(rows(page)).toHaveCount(20);
  await expect(rows(page).first()).toContainText("It can't be opened.");
  await button(page, "Show more (980 left)").click();
  await expect(rows(page)).toHaveCount(40);
});

for (const [key, address] of [
  ["experiments", "#/mine"],
  ["experiment-details", "#/mine"],
  ["lessons", "#/lesson/1/2"],
]) {
  test(`damaged ${key} are reported, can be exported, and go only when told to`, async ({ page }) => {
    const [damaged, stored] = [FROZEN.slice(0, 70), () => page.evaluate((key) => localStorage[`turncoat.${key}`], key)];
    await page.goto("#/glossary");
    await page.evaluate(([key, text]) => (localStorage[`turncoat.${key}`] = text), [key, damaged]);
    await page.goto(address);
    await expect(page.getByRole("alert")).toContainText("can't be read");
    expect([(await download(page, "Export it")).toString(), await stored()]).toEqual([damaged, damaged]);
    await button(page, "Discard it").click();
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(JSON.parse(await stored()).version).toBe(1);
  });
}

test("Present has the chosen controls and a QR code that follows them, and its embed code works", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await finished(page, "#/experiment/raiders-accuracy?games=300");
  await page.getByRole("link", { name: "Present" }).click();
  await button(page, "Slide options").click();
  await page.getByLabel("Second setting").selectOption("");
  await expect(page.locator(".dials .control")).toHaveCount(1);
  const code = await page.locator(".qr path").getAttribute("d");
  await page.getByLabel("Reading", { exact: true }).selectOption("written");
  await expect(page.locator(".qr path")).not.toHaveAttribute("d", code);
  await expect(page.locator(".masthead")).toBeHidden();
  await button(page, "Copy embed code").click();
  await expect(button(page, "Copied")).toBeVisible();
  await page.setContent(await page.evaluate(() => navigator.clipboard.readText()));
  const frame = page.frameLocator("iframe");
  await state(frame, "done");
  await expect(frame.getByLabel("Reading", { exact: true })).toHaveValue("written");
});

test("Present's address can be typed, and Escape closes what is open and then leaves with the settings", async ({
  page,
  site,
}) => {
  await finished(page, "#/present/control=seed,control=games/experiment/raiders-rules?games=300");
  await page.getByLabel("Seed", { exact: true }).fill("7");
  await page.keyboard.press("Enter");
  await expect(page.locator(".join .address")).toContainText("seed=7");
  const typed = await page.locator(".join .address").textContent();
  expect(`http://${typed}`.replace("seed=7&games=300", "games=300&seed=7")).toBe(
    `${site}#/experiment/raiders-rules?games=300&seed=7`,
  );
  for (const [opener, popup] of [
    ["Slide options", ".slide-options"],
    ["Enlarge the code", ".join.enlarged"],
  ]) {
    await page.getByRole("button", { name: opener }).click();
    await isAccessible(page);
    await page.keyboard.press("Escape");
    await expect(page.locator(popup)).toHaveCount(0);
    await expect(page.locator(".present")).toBeVisible();
  }
  await button(page, "Full screen").click();
  await expect(button(page, "Exit full screen")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator(".experiment")).toBeVisible();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
  await state(page, "done");
  const left = await json(page);
  await page.goto("about:blank");
  await finished(page, `http://${typed}`);
  expect(await json(page)).toBe(left);
});

test("Present says when a link is too long to type, and gives the site's address", async ({ page, site }) => {
  await finished(page, "#/present/experiment/custom?game=raiders&games=50&title=Who%20wins%20here");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Who wins here");
  await expect(page.locator(".join")).toContainText("too long to type");
  expect(`http://${await page.locator(".join .address").textContent()}`).toBe(site);
  await expect(button(page, "Copy link")).toBeVisible();
});

for (const language of ["en", "ja"]) {
  test(`a whole slide is in sight on any projector, in ${language}`, async ({ page }) => {
    await page.goto(`?lang=${language}#/glossary`);
    for (const link of ["raiders-accuracy?games=200", "werewolf-learning?games=60&training.games=30"]) {
      await openAfresh(page, `#/present/experiment/${link}`);
      await state(page, "done");
      for (const [width, height] of [
        [1024, 768],
        [1280, 720],
        [1920, 1080],
      ]) {
        await page.setViewportSize({ width, height });
        for (const part of ["h1", ".chart > svg", ".finding", ".qr", ".address", ".slide-tools"]) {
          await expect(page.locator(`.present ${part}`)).toBeInViewport({ ratio: 0.99 });
        }
        await expect.poll(() => page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
        expect((await page.locator(".chart > svg").boundingBox()).height).toBeGreaterThan(0.4 * height);
      }
    }
  });
}

test.describe("in a Japanese browser", () => {
  test.use({ locale: "ja-JP" });

  test("findings and errors are Japanese, as the command's can be, and a link can fix English", async ({ page }) => {
    await finished(page, "#/experiment/raiders-accuracy?games=300");
    await expect(page.locator(".results .finding")).toContainText("ポイント上がります");
    expect(await json(page)).toBe(command(page.url(), "--format", "json", "--lang", "ja"));
    await page.goto("#/experiment/raiders-accuracy?sead=1");
    await expect(page.getByRole("alert")).toContainText("という設定はありません");
    await page.goto("?lang=en#/lessons");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lessons");
    await button(page, "日本語").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("レッスン");
  });
});
