// What the controls show is what the link says, whatever was asked for and refused on the way.
import { expect, finished, holdBack, openAfresh, test } from "./site.js";

const control = (page, id) => page.locator(`[id="${id}"]`);

/** What each control shows: its value, a slider's reading, and which of a sweep's values are on. */
const shown = (page) =>
  page.locator(".controls .control").evaluateAll((controls) =>
    controls.map((one) => ({
      values: [...one.querySelectorAll("input, select")].map((input) => [
        input.id,
        input.type === "checkbox" ? String(input.checked) : input.value,
      ]),
      reading: one.querySelector(".reading-out")?.textContent,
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
  await expect(witness.locator(".controls")).toBeAttached();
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

/** For each type of control: its selector, and how to change it at random. */
const CHANGES = [
  ["input[type=range]", async (slider, pick) => slider.fill(await slider.getAttribute(pick(["min", "max"])))],
  ["input[type=checkbox]", (box) => box.click()],
  [
    "select:not([id^=axis])",
    async (menu, pick) => menu.selectOption({ index: pick([...(await menu.locator("option").all()).keys()]) }),
  ],
  [
    "select[id^=axis]",
    async (menu, pick) => menu.selectOption({ index: pick([...(await menu.locator("option").all()).keys()]) }),
  ],
  [
    "input[type=text]",
    async (box, pick) => {
      await box.fill(pick(["lots", "", "-1", "007", "12", "2..4", "4..2", "0..1 step 0.5"]));
      await box.press(pick(["Enter", "Tab"]));
      await box.page().evaluate(() => document.activeElement.blur());
    },
  ],
  [".chips button:enabled", (chip) => chip.click()],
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
    await expect(witness.locator(".controls")).toBeAttached();
    await page.goto(`#/experiment/${address}`);
    await page.getByText("More settings").click();
    let refusals = 0;
    for (let step = 0; step < 24; step++) {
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

test("a refused slider goes back, and stays back when the next change is made", async ({ page }) => {
  await finished(page, "#/experiment/custom?game=werewolf&games=9&rules.roles.villager=17&rules.roles.werewolf=1");
  await page.getByText("More settings").click();
  const wolves = control(page, "rules.roles.werewolf");
  await wolves.fill("2");
  await expect(page.getByRole("alert")).toContainText("That change was not made.");
  await expect(wolves).toHaveValue("1");
  await control(page, "rules.roles.villager").fill("6");
  await expect(page).toHaveURL(/villager=6&rules.roles.werewolf=1$/);
  await expect(wolves).toHaveValue("1");
  await expect(page.locator(".control", { has: wolves }).locator(".reading-out")).toHaveText("1");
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
  await page.getByText("More settings").click();
  await control(page, "seats.medium.agent").selectOption("random");
  const warning = "seats.medium.agent affects no seat. The game deals no medium.";
  await expect(page.locator(".warning")).toHaveText([warning, warning]);
  await page.getByLabel("Along the x axis").selectOption("seats.medium.agent");
  await expect(page.getByRole("alert")).toContainText("The game deals no medium.");
  await expect(page.getByLabel("Along the x axis")).toHaveValue("");
});

test("the controls say when the arms are the x axis, and when a default varies", async ({ page }) => {
  await page.goto("#/experiment/werewolf-habits?games=9");
  await expect(page.getByLabel("A line for each")).toHaveValue("others.habits");
  await finished(page, "#/experiment/custom?game=werewolf&games=9&sweep.others.agent=sample,kasuka");
  await expect(page.locator(".controls")).toContainText("it differs from point to point: 1; 100.");
});
