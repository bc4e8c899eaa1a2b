import {
  agreesWithCommand,
  button,
  command,
  download,
  english,
  expect,
  finished,
  isAccessible,
  json,
  state,
  test,
} from "./site.js";

const wins = (points) => points.map((point) => point.wins);

test("a pinned run is compared with the next, in the link and in every download", async ({ page }) => {
  await finished(page, "#/experiment/raiders-accuracy?games=200");
  const before = JSON.parse(await json(page)).points;
  await button(page, "Pin this run").click();
  await expect(page.locator(".pin-note")).toContainText("Now change a setting");
  expect(JSON.parse(await json(page)).points).toEqual(before);

  await page.getByLabel("Reading", { exact: true }).selectOption("written");
  await expect(page.getByLabel("Pinned run 1")).toHaveValue("Reading: As run");
  await page.reload();
  await page.getByLabel("Also learns in play").check();
  const { points, finding } = await agreesWithCommand(page);
  expect(wins(points.slice(5))).toEqual(wins(before));
  expect(points[0]).toMatchObject({ difference_from: points[5].label, difference_paired: true });
  expect(finding).toContain("Reading: As written");
  expect((await download(page, "CSV")).toString()).toContain(command(page.url(), "--format", "csv"));
  expect((await download(page, "TOML")).toString()).toContain("[[pins]]");
  await page.getByLabel("Pinned run 1").fill("Yesterday");
  expect((await download(page, "SVG")).toString()).toContain("Yesterday");
  await isAccessible(page);

  await page.getByRole("link", { name: "Present" }).click();
  await state(page, "done");
  await expect(page.locator(".chart")).toContainText("Yesterday");
});

test("runs and arms can be renamed and removed, and the next click counts", async ({ page }) => {
  await finished(page, "#/experiment/custom?game=werewolf&games=200&rules.players=7&pins.1.rules.players=5");
  // So long a name adds lines to the title and the finding, which moves the button under the pointer.
  const name = "The small village that we played in class on Monday, before anyone had heard of a second wolf at all";
  await page.getByLabel("Pinned run 1").fill(name);
  expect(JSON.parse(await json(page)).points.map((point) => point.label)).toEqual(["7 players", name]);
  await button(page, `Remove “${name}”`).click();
  expect((await agreesWithCommand(page)).points).toHaveLength(1);

  await finished(page, "#/experiment/saboteur-pact?games=50");
  await page.getByLabel("Setup 2").fill("");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Each setup needs a name");
  await page.getByLabel("Setup 2").fill("Eyes");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/saboteur-pact\?check=\w+&v=1&games=50&arms\.2\.label=Eyes$/);
  await button(page, "Remove “Eyes”").click();
  expect((await agreesWithCommand(page)).points).toHaveLength(2);
});

test("the button unpins a run that still waits, and says why it can't pin", async ({ page }) => {
  await finished(page, "#/experiment/custom?game=raiders&games=20");
  await button(page, "Pin this run").click();
  await expect(page).toHaveURL(/pins/);
  await button(page, "Unpin").click();
  await expect(page).not.toHaveURL(/pins/);
  await page.goto("#/experiment/knowledge?games=10");
  await expect(page.locator(".eyebrow")).not.toContainText("Shadow Raiders");
  await button(page, "Pin this run").click();
  await expect(page.locator(".pin-note")).toContainText("several games can't be pinned");
});

test("a pinned run is titled and labelled in Japanese", async ({ page }) => {
  const keys = "game=werewolf&games=200&rules.village=filled&rules.roles.werewolf=1&rules.roles.seer=2";
  await finished(page, `?lang=ja#/experiment/custom?${keys}&pins.1.rules.roles.seer=1`);
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/人狼（5人戦）.*占い師1人.*占い師2人/);
  expect(await english(page)).toEqual([]);
});
