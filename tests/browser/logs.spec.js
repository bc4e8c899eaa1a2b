import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { button, download, expect, isAccessible, state, test, turncoat } from "./site.js";

test("a folder of logs gives the command's figures, a replay, and models to play with", async ({ page }, {
  outputDir,
}) => {
  const folder = join(outputDir, "logs");
  const host = ["--clients", "0", "--port", "0", "--games", "60", "--seed", "1", "--agent", "sample,kasuka"];
  turncoat("aiwolf", "host", ...host, "--logs", folder);
  const exported = turncoat("replay", "werewolf-villages", "--format", "aiwolf");
  mkdirSync(join(folder, "more"));
  writeFileSync(join(folder, "more/packed.log.gz"), gzipSync(exported));
  writeFileSync(join(folder, "more/<b>cut.log"), exported.slice(0, exported.length / 2));

  await page.goto("#/logs");
  await page.getByLabel("Choose a folder").setInputFiles(folder);
  await expect(page.locator("article")).toHaveAttribute("data-stage", "read");
  await page.getByText("Files skipped: 1").click();
  await expect(page.locator(".skipped")).toContainText("<b>cut.log");
  const ours = JSON.parse(await download(page, "JSON"));
  const theirs = JSON.parse(turncoat("logs", folder, "--estimators", "--format", "json"));
  expect([ours.games, ours.agents]).toEqual([61, theirs.agents]);
  expect(ours.estimators).toHaveLength(3);
  await page.getByLabel("Number, or part of a file's name").fill("packed");
  await page.keyboard.press("Enter");
  await expect(page.locator(".logged .tools")).toContainText("packed.log.gz");
  await isAccessible(page);

  await button(page, "Use them in an experiment").click();
  await state(page, "done");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("kasuka-models.csv");
});

test("the contest's logs in a .tgz are ranked by team and by size, and show their characters", async ({ page }, {
  outputDir,
}) => {
  const folder = join(outputDir, "contest");
  const five = readFileSync("crates/aiwolf/tests/logs/characters.log", "utf8").replaceAll("Ada", "<b>Ada");
  const four = five.replace(/^.*(yew1|vote,5).*\n/gm, "");
  mkdirSync(folder, { recursive: true });
  // A game's talk decides whether it is scored, so each has a different amount.
  for (let game = 0; game < 20; game++) {
    const more = Array.from({ length: game }, (_, at) => `1,talk,${at + 2},1,3,Hello.\n`).join("");
    writeFileSync(join(folder, `five-${game}.log`), five.replace("1,vote", `${more}1,vote`));
  }
  writeFileSync(join(folder, "four.log"), four);
  writeFileSync(join(folder, "none.log"), five.replace("4,0,VILLAGER", "4,0,NONE"));
  const dropped = join(outputDir, "dropped");
  mkdirSync(dropped);
  execFileSync("tar", ["-czf", join(dropped, "contest.tgz"), "-C", folder, "."]);

  await page.goto("#/logs");
  await page.getByLabel("Choose a folder").setInputFiles(dropped);
  await expect(page.locator("article")).toHaveAttribute("data-stage", "read");
  await page.getByText("Files skipped: 1").click();
  await expect(page.locator(".skipped")).toContainText("abandoned");
  const teams = page.getByRole("group", { name: "Teams", exact: true });
  await expect(teams.getByRole("rowheader")).toHaveText(["elm", "oak", "yew", "ash", "fir"]);
  await expect(page.getByRole("heading", { name: /^Villages of/ })).toHaveText([/4 players/, /5 players/]);
  await expect(page.getByText("only votes and deaths").last()).toBeVisible();
  await expect(page.locator(".logged .help").first()).toContainText("Player 1: <b>Ada (oak1)");
  const ours = JSON.parse(await download(page, "JSON"));
  const theirs = JSON.parse(turncoat("logs", dropped, "--format", "json"));
  expect([ours.games, ours.teams]).toEqual([21, theirs.teams]);
  expect(ours.by_size.map((size) => size.agents)).toEqual(theirs.by_size.map((size) => size.agents));
  await isAccessible(page);
});
