// Driving a game through its real controls.
import { expect } from "./site.js";

export const theatre = (page) => page.locator(".theatre");
export const stage = (page, value) => expect(theatre(page)).toHaveAttribute("data-stage", value);

/** Waits for the player's turn or the end, skipping the others' moves, and says which it is. */
export async function nextTurn(page) {
  for (;;) {
    await expect(theatre(page)).not.toHaveAttribute("data-stage", "busy");
    const now = await theatre(page).getAttribute("data-stage");
    if (now === "asking" || now === "ended") return now;
    await page.locator("#scrub").press("End");
  }
}

/** One pick: a lit place if there is one, and otherwise one of the buttons. */
export async function pick(page, nth) {
  const places = page.locator(".place");
  const options = (await places.count()) > 0 ? places : page.locator(".ask.mine .options button:not(.back)");
  await options.nth(nth % (await options.count())).click();
}

export async function playToTheEnd(page, eachTurn = async () => {}) {
  for (let picks = 0; (await nextTurn(page)) === "asking"; picks++) {
    await eachTurn();
    await pick(page, picks);
  }
}
