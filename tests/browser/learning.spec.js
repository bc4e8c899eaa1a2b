import { writeFile } from "node:fs/promises";
import { agreesWithCommand, button, command, download, expect, finished, json, state, test } from "./site.js";

const SHORT = "#/experiment/werewolf-learning?training.games=5000&training.runs=3&games=3000";

const upload = (page, name, buffer) =>
  page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/csv", buffer });

for (const workers of [1, 3]) {
  test(`page and command give the same curves, with ${workers} worker(s)`, async ({ page }) => {
    await finished(page, `?workers=${workers}${SHORT}`);
    const { points } = await agreesWithCommand(page);
    expect(points.map((point) => point.curve.at(-1).games)).toEqual([5000, 5000, 5000, 5000]);
    await expect(page.locator(".chart").first()).toContainText("Sample player");
    await expect(page.locator(".states .sketch")).toHaveCount(6);
  });
}

test("the curves grow live, and a pause in mid-training changes no digit", async ({ page }) => {
  await page.goto("#/experiment/werewolf-learning?training.games=120000&training.runs=2&games=2000");
  const mostVertices = () =>
    page
      .locator(".chart")
      .first()
      .locator("polyline")
      .evaluateAll((lines) => Math.max(0, ...lines.map((line) => line.points.length)));
  await expect.poll(mostVertices, { intervals: [50] }).toBeGreaterThan(10);
  await button(page, "Pause").click();
  await state(page, "paused");
  expect(JSON.parse(await json(page)).points[0].curve.at(-1).games).toBeLessThan(120_000);
  await button(page, "Resume").click();
  await agreesWithCommand(page);
});

test("a change of role and village is in the link, and an impossible one is not offered", async ({ page, browser }) => {
  await finished(page, SHORT);
  const role = page.getByLabel("Role of the player under study", { exact: true });
  await role.selectOption("seer");
  await page.getByLabel("Number of players", { exact: true }).fill("3");
  await state(page, "done");
  const other = await browser.newPage();
  await finished(other, page.url());
  expect(await json(other)).toBe(await json(page));
  await other.close();
  await expect(role.locator("option:disabled")).toHaveText(["Medium", "Bodyguard", "Possessed"]);
});

test("a table is saved, opened again and seated; its link asks for it; a cut one is refused", async ({
  page,
}, info) => {
  await finished(page, `${SHORT}&subject.role=seer`);
  const table = await download(page, "Save table");
  await upload(page, "seer.csv", table.subarray(0, table.length / 2));
  await expect(page.getByRole("alert")).toContainText("seer.csv: The table is cut short");

  await upload(page, "seer.csv", table);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("How well does this table play?");
  await state(page, "done");
  const wins = (text) => JSON.parse(text).points.map((point) => point.wins);
  await writeFile(info.outputPath("seer.csv"), table);
  const expected = wins(command(info.outputPath("seer.csv"), "--format", "json"));
  expect(wins(await json(page))).toEqual(expected);

  await page.reload();
  await expect(page.getByRole("alert")).toContainText('needs the trained table "seer.csv"');
  await upload(page, "seer.csv", table);
  await state(page, "done");
  expect(wins(await json(page))).toEqual(expected);
});

test("the formula is drawn beside random play", async ({ page }) => {
  await finished(page, "#/experiment/werewolf-random?games=500");
  await expect(page.locator(".chart")).toContainText("Formula");
  expect((await agreesWithCommand(page)).points[0].published).toBeCloseTo(8 / 15, 8);
});
