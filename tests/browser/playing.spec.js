import { button, expect, test } from "./site.js";
import { nextTurn, pick, playToTheEnd, stage } from "./game.js";

test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

const VILLAGE = "#/play/game=1/experiment/custom?game=werewolf&subject.role=villager&rules.max_talk=2";

/** Keeps every film that a worker sends to the page. */
function eavesdrop() {
  window.films = [];
  window.Worker = class extends Worker {
    constructor(...address) {
      super(...address);
      this.addEventListener("message", ({ data }) => window.films.push(data.Ok));
    }
  };
}

for (const [game, link, seats] of [
  ["Werewolf", VILLAGE, 5],
  ["Saboteur", "#/play/game=1/experiment/custom?game=saboteur&others.agent=skilled", 6],
  ["Shadow Raiders", "#/play/game=1/experiment/custom?game=raiders", 5],
]) {
  test(`${game} is played to its end on a phone, with no hidden role in the page`, async ({ page }) => {
    await page.addInitScript(eavesdrop);
    await page.goto(link);
    await nextTurn(page);
    await button(page, "Player 2: ?").tap();
    await playToTheEnd(page, async () => {
      const { known, ending, reasons, drawn } = await page.evaluate(() => {
        const { steps, ending } = window.films.at(-1);
        const { roles, scene } = steps.at(-1);
        // In Shadow Raiders a side can be worked out from a reasoning card or a revealed character.
        const clued =
          scene.Raiders &&
          (scene.Raiders.fighters.slice(1).some((fighter) => fighter.character) ||
            steps.some((step) => step.lines.some((line) => line.secret)));
        const hidden = (seat) => seat > 0 && !clued;
        const labels = [...document.querySelectorAll(".theatre .role")];
        return {
          known: roles.filter((role, seat) => hidden(seat) && role !== undefined),
          drawn: labels.filter((label, seat) => hidden(seat) && label.textContent).length,
          reasons: steps.flatMap((step) => [...step.moves, ...step.belief]),
          ending,
        };
      });
      expect([known, ending, reasons, drawn]).toEqual([[], undefined, [], 0]);
    });
    await expect(page.locator(".ending")).toContainText(/Your marks had an accuracy of .*the Bayes estimator had/);
    await expect(page.locator(".ending li")).toHaveCount(seats);
    const ending = await page.locator(".ending").textContent();
    await page.reload();
    await expect(page.locator(".ending")).toHaveText(ending);
  });
}

test("a reload resumes the game, the lobby offers it, and a challenge is the same deal afresh", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  // The lobby draws a fresh seed, and a game that is over before the second turn could not be continued.
  await page.addInitScript(() => (crypto.getRandomValues = (bytes) => bytes.fill(7)));
  await page.goto("#/play");
  await page.getByRole("link", { name: "Play Saboteur" }).tap();
  await nextTurn(page);
  const hand = await page.locator(".ask .options").textContent();
  while (!page.url().includes("moves=")) {
    await pick(page, 0);
    expect(await nextTurn(page)).toBe("asking");
  }
  const [address, told] = [page.url(), await page.locator(".commentary").textContent()];
  await page.reload();
  await expect(page.locator(".commentary")).toHaveText(told);
  await page.getByRole("link", { name: "New game" }).tap();
  await page.getByRole("link", { name: "Continue your last game" }).tap();
  await expect(page).toHaveURL(address);
  await button(page, "Copy challenge").tap();
  await expect(button(page, "Copied")).toBeVisible();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(page.locator(".intro")).toHaveAttribute("open");
  await nextTurn(page);
  await expect(page.locator(".ask .options")).toHaveText(hand);
});

test("blocked storage costs only the offer to resume", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await page.goto(VILLAGE);
  await playToTheEnd(page);
  await stage(page, "ended");
});
