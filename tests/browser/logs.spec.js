import { mkdirSync, writeFileSync } from "node:fs";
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
