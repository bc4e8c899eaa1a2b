// “Open a file” tells each file by its content. Every file here has a name that says nothing, or misleads.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { button, command, download, expect, finished, json, state, test } from "./site.js";

const RUN = ["raiders-accuracy", "--games", "50", "--seed", "9", "--format"];
const SCRIPT = "// Mine\nfn play(view) { view.moves[0] }";

const frozen = (name) => readFileSync(`tests/frozen/${name}`);
const stored = (page, key) => page.evaluate((key) => JSON.parse(localStorage[`turncoat.${key}`]), key);
const open = (page, content, name = "file.dat") =>
  page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

test.beforeEach(({ page }) => page.goto("#/glossary"));

test("a run's JSON, an experiment, a table and a link each open their experiment", async ({ page }) => {
  const report = command(...RUN, "json");
  await open(page, report);
  await state(page, "done");
  expect(await json(page)).toBe(report);
  await open(page, `title = "Scripted"\ngame = "saboteur"\nscript = '''\n${SCRIPT}\n'''`, "file.csv");
  await expect(page).toHaveURL(/#\/experiment\/custom.*Scripted/);
  await open(page, frozen("table-v1.csv"), "file.toml");
  await expect(page).toHaveURL(/file\.toml/);
  await open(page, `https://example.org/turncoat/${JSON.parse(report).link}\n`);
  await expect(page).toHaveURL(/raiders-accuracy.*seed=9/);
});

test("what can't be run again says what to open instead", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=50");
  for (const [format, advice] of [
    ["SVG", "This is a picture"],
    ["CSV", "Open the experiment's JSON or TOML"],
    ["PNG", "This is a picture"],
  ]) {
    await open(page, await download(page, format));
    await expect(page.getByRole("alert")).toContainText(advice);
  }
  await open(page, (await json(page)).slice(0, 500));
  await expect(page.getByRole("alert")).toContainText("cut short");
});

test("a script asks for its game, and one of the reader's drafts does not", async ({ page }) => {
  await open(page, Buffer.from(`\ufeff${SCRIPT}`, "utf16le"), "Ann.txt");
  await button(page, "Saboteur").click();
  await expect(page.locator("#script-game")).toHaveValue("saboteur");
  await expect(page.locator("#script-name")).toHaveValue("Ann");
  await expect(page.locator(".cm-content")).toContainText("view.moves[0]");

  await open(page, frozen("drafts-v1.json"));
  await expect(page.getByText("New drafts imported: 2.")).toBeVisible();
  await open(page, JSON.parse(frozen("drafts-v1.json")).drafts[0].script);
  await expect(page.locator("#script-name")).toHaveValue("2班 <b>");
});

test("a log opens on the page for logs, gzipped too", async ({ page }) => {
  await page.goto("#/watch/game=1/experiment/custom?game=werewolf&others.agent=sample");
  await page.locator("#scrub").press("End");
  const log = await download(page, "Download as an AIWolf log");
  for (const [name, content] of Object.entries({ plain: log, packed: gzipSync(log) })) {
    await open(page, content, name);
    await expect(page.locator(".logged [role=status]").first()).toHaveText(name);
  }
  await page.goto("#/glossary");
  await open(page, '"0";"status";"1";"SEER";"ALIVE";"ann"\r\n');
  await expect(page).toHaveURL(/#\/logs$/);
});

test("a list of links enters a tournament", async ({ page }) => {
  const line = (name, starter) => `${name} #/experiment/custom?game=werewolf&script=starter-${starter}\n`;
  await open(page, line("Ann", 1) + line("Bo", 2));
  await expect(page.getByText("2 entrants: Ann, Bo")).toBeVisible();
});

test("saved work is added to what is there, and is exported again", async ({ page }) => {
  const own = { version: 1, lessons: { 2: { step: 1, finished: true, answers: { 1: [0] } } } };
  await page.evaluate((own) => (localStorage["turncoat.lessons"] = JSON.stringify(own)), own);
  await open(page, frozen("progress-v1.json"));
  await expect(page.getByText("Your progress through the lessons was imported.")).toBeVisible();
  const merged = { 2: { step: 3, finished: true, answers: { 1: [0], 2: [40, 50, 60, 70, 80] } } };
  expect((await stored(page, "lessons")).lessons).toEqual(merged);

  await open(page, frozen("my-experiments-v1.json"));
  await expect(page.getByRole("status")).toHaveText("New experiments imported: 2.");
  expect(JSON.parse(await download(page, "Export my lesson progress")).lessons).toEqual(merged);
  await page.getByLabel("Import").setInputFiles("tests/frozen/drafts-v1.json");
  await expect(page.getByText("New drafts imported: 2.")).toBeVisible();

  const drafts = Array.from({ length: 30 }, (_, at) => ({ game: "werewolf", name: `${at}`, script: SCRIPT }));
  await open(page, JSON.stringify({ version: 1, drafts }));
  await expect(page.getByRole("alert")).toContainText("no room");
  expect(await stored(page, "drafts")).toEqual(JSON.parse(frozen("drafts-v1.json")));
});

for (const isGranted of [true, false]) {
  test(`persistent storage is asked for with the first work, and is ${isGranted ? "granted" : "refused"}`, async ({
    page,
  }) => {
    await page.addInitScript((isGranted) => {
      window.requests = 0;
      navigator.storage.persist = async () => (window.requests++, isGranted);
    }, isGranted);
    await page.goto("?lang=en#/mine");
    const warning = page.getByText("Safari erases it after seven days");
    await expect(warning).toBeVisible();
    expect(await page.evaluate(() => window.requests)).toBe(0);
    await expect(page.locator("input[accept]")).toHaveCount(0);
    await open(page, frozen("my-experiments-v1.json"));
    await expect(page.locator(".shelved li")).toHaveCount(2);
    await expect(warning).toBeVisible({ visible: !isGranted });
    expect(await page.evaluate(() => window.requests)).toBe(1);
  });
}
