// What the controls show is what the link says, whatever was asked for and refused on the way.
import { button, english, expect, finished, holdBack, isAccessible, openAfresh, test } from "./site.js";

const control = (page, id) => page.locator(`[id="${id}"]`);

const row = (page, role) => page.locator(`.role-counters [data-role=${role}]`);

/** Waits for the last part of the panel, which is drawn in steps. */
const panelIsDrawn = (page) => page.locator(".more-settings").waitFor({ state: "attached" });

/** Opens every group of settings that is folded. */
const unfold = (page) =>
  page.locator(".setting-group [aria-expanded=false]").evaluateAll((folds) => folds.forEach((fold) => fold.click()));

/** What each control shows: its value, a slider's reading, the roles' counts, and which of a sweep's values are on. */
const shown = (page) =>
  page.locator(".controls .control").evaluateAll((controls) =>
    controls.map((one) => ({
      values: [...one.querySelectorAll("input, select, output")].map((input) => [
        input.id,
        input.type === "checkbox" ? String(input.checked) : input.value,
      ]),
      reading: one.querySelector(".reading-out")?.textContent,
      counts: [...one.querySelectorAll(".count, .seat-total")].map((count) => count.textContent),
      pressed: [...one.querySelectorAll("[aria-pressed=true]")].map((chip) => chip.textContent),
    })),
  );

/** The controls agree with each key of the link, and with a page that is opened afresh at the link. */
async function agreesWithLink(page, witness) {
  const controls = await shown(page);
  const values = new Map(controls.flatMap((one) => one.values));
  for (const [key, value] of new URLSearchParams(page.url().split("?")[1])) {
    if (values.has(key)) expect(values.get(key).replaceAll(",", ""), `${key} in ${page.url()}`).toBe(value);
  }
  await openAfresh(witness, new URL(page.url()).hash);
  await panelIsDrawn(witness);
  expect(controls, page.url()).toEqual(await shown(witness));
}

/** Picks from a list with the minimal standard generator of Park and Miller. */
function picker(seed) {
  let state = seed;
  return (list) => {
    state = (state * 48271) % 2147483647;
    return list[state % list.length];
  };
}

/** Gives a slider or a menu a value even if it is not on offer, as a reader does who is quicker than the trials. */
const force = (input, value) =>
  input.evaluate((input, value) => {
    input.value = value;
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  }, value);

async function chooseAny(menu, pick) {
  await force(menu, pick(await menu.locator("option").evaluateAll((options) => options.map(({ value }) => value))));
}

/** Goes one step through the history, unless that would leave the experiment. */
const travel = (direction) => (panel) =>
  panel.evaluate(async (_, direction) => {
    const { navigation } = window;
    const entry = navigation.entries()[navigation.currentEntry.index + direction];
    if (!entry?.sameDocument) return;
    const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    history.go(direction);
    await changed;
    await new Promise((resolve) => setTimeout(resolve));
  }, direction);

/** For each type of control: its selector, and how to change it at random. */
const CHANGES = [
  ["input[type=range]", (slider, pick) => force(slider, pick(["0", "2", "100"]))],
  ["input[type=checkbox]", (box) => box.click()],
  ["select:not([id^=axis])", chooseAny],
  ["select[id^=axis]", chooseAny],
  [".counter button", (counter) => counter.dispatchEvent("click")],
  ["h2", travel(-1)],
  [
    "input[type=text]",
    async (box, pick) => {
      await box.fill(pick(["lots", "", "-1", "007", "12", "2..4", "4..2", "0..1 step 0.5"]));
      await box.press(pick(["Enter", "Tab"]));
      await box.page().evaluate(() => document.activeElement.blur());
    },
  ],
  [".chips button:enabled", (chip) => chip.dispatchEvent("click")],
  ["h2", travel(-1)],
  ["h2", travel(1)],
];

for (const [seed, address] of [
  [11, "werewolf-villages?games=4&sweep=none&rules.roles.villager=13&rules.roles.werewolf=2"],
  [12, "saboteur-pact?games=4&rules.players=4&others.m_a=0.125"],
  [13, "raiders-noise?games=4&guests.count=4"],
  [14, "werewolf-tournament?games=4&sets.games=2"],
]) {
  test(`random changes to ${address} leave the controls as the link has them`, async ({ page, context }) => {
    const pick = picker(seed);
    const witness = await context.newPage();
    // Only the witness's controls are read, so it need not play any games.
    await holdBack(witness, "engine-worker.wasm");
    await witness.goto(`#/experiment/${address}`);
    await panelIsDrawn(witness);
    await page.goto(`#/experiment/${address}`);
    await panelIsDrawn(page);
    let refusals = 0;
    for (let step = 0; step < 30; step++) {
      await unfold(page);
      const [selector, change] = CHANGES[step % CHANGES.length];
      const candidates = await page.locator(`.controls ${selector}`).all();
      if (candidates.length === 0) continue;
      await change(pick(candidates), pick);
      refusals += await page.locator(".controls .alert").count();
      await agreesWithLink(page, witness);
    }
    expect(refusals).toBeGreaterThan(0);
  });
}

test("a refused count stays as it was when the next change is made", async ({ page }) => {
  await finished(page, "#/experiment/custom?game=werewolf&games=9&rules.roles.villager=17&rules.roles.werewolf=1");
  const moreWolves = button(page, "Wolf: one more");
  await expect(moreWolves).toBeDisabled();
  await moreWolves.press("Enter");
  await expect(page.getByRole("alert")).toContainText("That makes 19 players, and a village has room for 18.");
  await button(page, "Villager: one fewer").click();
  await expect(page).toHaveURL(/villager=16&rules.roles.werewolf=1$/);
  await expect(control(page, "rules.roles.werewolf")).toHaveText("1");
  await expect(page.locator(".seat-total")).toContainText("17");
  await expect(moreWolves).toBeEnabled();
});

test("Back clears a value that was typed and never entered", async ({ page }) => {
  await finished(page, "#/experiment/raiders-noise?games=9");
  await page.getByLabel("Also learns in play").click();
  await control(page, "games").fill("77");
  await page.goBack();
  await expect(control(page, "games")).toHaveValue("9");
});

test("menus, sliders and chips offer only what can run, and say why", async ({ page }) => {
  await finished(page, "#/experiment/custom?game=werewolf&games=9");
  const role = page.locator(".control", { has: control(page, "subject.role") });
  await expect(role.locator("option:disabled")).toHaveText(["Medium", "Bodyguard"]);
  await role.getByText("Why some options are greyed out").click();
  await expect(role.getByText("There is no medium in a game of 5 players. Add players,")).toBeVisible();

  // The platform deals a medium from 8 players on.
  await finished(page, "#/experiment/custom?game=werewolf&games=9&rules.players=9&subject.role=medium");
  await expect(control(page, "rules.players")).toHaveAttribute("min", "8");
  await page.getByLabel("Along the x axis").selectOption("rules.players");
  await expect(page.locator(".chips [aria-disabled=true]")).toHaveText(["3", "4", "5", "6", "7"]);
});

test("seers are varied while the village keeps its size", async ({ page }) => {
  await finished(page, "#/experiment/werewolf-villages?games=9");
  await page.getByLabel("Along the x axis").selectOption({ label: "Number of seers" });
  await expect(page.locator(".side-effect")).toContainText("The number of players is now held at 5.");
  await control(page, "rules.players").fill("9");
  await button(page, "Use the standard roles for 9 players").click();
  await expect(page.locator(".seat-total")).toContainText("9");
  await expect(control(page, "rules.roles.werewolf")).toHaveText("2");
  await expect(row(page, "seer")).toContainText("0–3");
  await expect(row(page, "villager")).toContainText("3–6");
  await isAccessible(page);
});

test("a search finds a folded setting, and its group says that it has changed", async ({ page }) => {
  await finished(page, "#/experiment/werewolf-villages?games=9");
  const search = page.getByRole("searchbox", { name: "Find a setting" });
  await search.fill("tie executes");
  await expect(page.locator(".setting-group .control")).toHaveCount(1);
  await page.getByLabel("A tie executes nobody").check();
  await search.fill("");
  await expect(page.getByRole("button", { name: "Rules of the game" })).toContainText("1 changed");
  await search.fill("votes public");
  await button(page, "Votes are public").click();
  await expect(control(page, "rules.vote_visible")).toBeFocused();
});

test("on a phone, the settings dock under the chart", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await finished(page, "#/experiment/werewolf-villages?games=9");
  await button(page, "Change settings").click();
  await expect(page.locator("[data-state] .chart").first()).toBeInViewport({ ratio: 0.7 });
  await expect(control(page, "games")).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(button(page, "Change settings")).toBeFocused();
  await isAccessible(page);
});

test("an experiment on several games leads to each of them", async ({ page }) => {
  await page.goto("#/experiment/knowledge?games=4");
  await expect(page.locator(".part-links .game-picture")).toHaveCount(3);
  await page.locator(".part-links").getByRole("link", { name: "Saboteur" }).click();
  await expect(control(page, "rules.players")).toHaveValue("6");
});

test("the lobby says in plain words why a role can't be played", async ({ page }) => {
  await page.goto("#/play");
  await control(page, "werewolf-role").selectOption("medium");
  await expect(page.getByRole("alert")).toHaveText(
    "There is no medium in a game of 5 players. Add players, or choose another role.",
  );
});

test.describe("in Japanese", () => {
  test.use({ locale: "ja" });

  test("the reasons and the search are Japanese too", async ({ page }) => {
    await finished(page, "#/experiment/custom?game=werewolf&games=9");
    await expect(page.locator(".controls")).toContainText("5人のゲームに霊能者はいません。");
    await page.getByRole("searchbox").fill("人狼陣営");
    await expect(control(page, "seats.wolves.agent")).toBeVisible();
    expect(await english(page)).toEqual([]);
  });
});

test("the box of values takes a range, and keeps a bad one only while it is being corrected", async ({ page }) => {
  await finished(page, "#/experiment/raiders-noise?games=9");
  const box = page.getByLabel("Values", { exact: true });
  await box.fill("0.2..0.3 step 0.025");
  await box.press("Enter");
  await expect(box).toHaveValue("0.2, 0.225, 0.25, 0.275, 0.3");
  await box.fill("0.3..0.2");
  await box.press("Enter");
  await expect(page.getByRole("alert")).toContainText("runs backwards");
  await expect(box).toHaveValue("0.3..0.2");
  await box.blur();
  await expect(box).toHaveValue("0.2, 0.225, 0.25, 0.275, 0.3");
});

test("a key with no seat is warned of when it is set, and refused as an axis", async ({ page }) => {
  await finished(page, "#/experiment/custom?game=werewolf&games=9");
  await expect(page.locator(".warning")).toHaveCount(0);
  await page.getByRole("button", { name: "Players by side or role" }).click();
  await control(page, "seats.medium.agent").selectOption("random");
  const reason = "There is no medium at this table. Add one first.";
  await expect(page.locator(".controls .warning")).toHaveText(`“Who plays the medium” changes nothing here. ${reason}`);
  const xAxis = page.getByLabel("Along the x axis");
  await expect(xAxis.locator('[value="seats.medium.agent"]')).toHaveAttribute("disabled");
  await force(xAxis, "seats.medium.agent");
  await expect(page.getByRole("alert")).toContainText(reason);
  await expect(xAxis).toHaveValue("");
});

test("the controls say when the arms are the x axis, and when a default varies", async ({ page }) => {
  await page.goto("#/experiment/werewolf-habits?games=9");
  await expect(page.getByLabel("A line for each")).toHaveValue("others.habits");
  await finished(page, "#/experiment/custom?game=werewolf&games=9&sweep.others.agent=sample,kasuka");
  await expect(page.locator(".controls")).toContainText("it differs from point to point: 1; 100.");
});
