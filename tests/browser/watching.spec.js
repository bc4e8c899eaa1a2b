import { execFileSync } from "node:child_process";
import { button, expect, finished, test } from "./site.js";
import { stage, theatre } from "./game.js";

const replay = (link) =>
  JSON.parse(execFileSync("target/release/turncoat", ["replay", link, "--format", "json"], { encoding: "utf8" }));
const step = (page, number) => expect(theatre(page)).toHaveAttribute("data-step", `${number}`);

for (const name of ["werewolf-habits", "saboteur-collusion", "raiders-accuracy"]) {
  test(`a loss behind the chart of ${name} is the command's game, and its link keeps the step`, async ({ page }) => {
    await finished(page, `#/experiment/${name}?games=200`);
    await page.getByLabel("Watch a game").selectOption({ index: 1 });
    await page.getByRole("link", { name: "A loss" }).click();
    await stage(page, "showing");
    await expect(page).toHaveURL(/point=2,game=\d+,step=1/);
    const game = replay(page.url());
    expect(game.won).toBe(false);
    for (const key of ["End", "ArrowLeft", "ArrowLeft", "ArrowRight"]) await page.keyboard.press(key);
    await expect(page).toHaveURL(new RegExp(`step=${game.steps.length - 1}/`));
    await page.reload();
    await step(page, game.steps.length - 1);
    await expect(page.locator(".commentary .now p")).toHaveText(game.steps.at(-2).lines);
    await page.keyboard.press(" ");
    await stage(page, "ended");
  });
}

test("one seat's view hides the other roles and reasons, and shows its belief", async ({ page }) => {
  await page.goto("#/watch/game=1,step=3/experiment/custom?game=werewolf&subject.role=villager&others.agent=bayes");
  const roles = page.locator(".token .role:not(:empty)");
  await expect(roles).toHaveCount(5);
  await expect(page.locator(".why")).toContainText("Player 2");
  await page.getByLabel("Seen by").selectOption("0");
  await expect(roles).toHaveText(["Villager"]);
  await expect(page.locator(".why")).not.toContainText("Player 2 ·");
  await expect(page.locator(".minds tbody tr")).toHaveCount(4);
  await button(page, "Step back").click();
  await step(page, 2);
});

for (const [head, cause] of [
  ["watch/game=10001", "There is no game 10001"],
  ["play/moves=0.0.900", "Move 3 of this link is not legal"],
]) {
  test(`${head} says what is wrong and shows what it can`, async ({ page }) => {
    await page.goto(`#/${head}/experiment/raiders-accuracy`);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.locator(".roster li")).toHaveCount(5);
  });
}
