// The gallery of the cast, and the Japanese in which the players speak.
import { button, english, expect, isAccessible, test } from "./site.js";

const MOODS = ["Calm", "Talking", "Accused", "Out", "Revealed"];

/** The addresses of the drawings on the page that the browser has drawn as nothing. */
const blankDrawings = (page) =>
  page
    .locator(".gallery use")
    .evaluateAll((uses) => uses.filter((use) => use.getBBox().width === 0).map((use) => use.href.baseVal));

async function openGallery(page, search = "") {
  await page.goto(`./${search}#/cast`);
  await expect(page.locator(".gallery-faces li")).toHaveCount(18);
  await expect.poll(() => blankDrawings(page)).toEqual([]);
}

test("the gallery names every face, role and game, and credits the designers", async ({ page }) => {
  await openGallery(page);
  const faces = page.locator(".gallery-faces li");
  await expect(faces.first()).toHaveText(/Ada\s*Seat 1$/);
  await expect(faces.last()).toHaveText(/Sora\s*Seat 18$/);
  expect(await faces.first().locator(".gallery-caption svg").boundingBox()).toMatchObject({ width: 32, height: 32 });

  const roles = page.locator(".gallery-roles li");
  await expect(roles).toHaveCount(11);
  await expect(roles.filter({ hasText: "Possessed" })).toContainText("Wolves' side");
  await expect(roles.filter({ hasText: "Seer" })).toContainText("Village");
  await expect(page.locator(".gallery-game")).toContainText([/Ikeda/, /Davidoff/, /Moyersoen/]);
});

test("each mood can be chosen by keyboard, and looks unlike the others at 32 px", async ({ page }) => {
  await openGallery(page);
  const pictures = new Set();
  for (const mood of MOODS) {
    await button(page, mood).press("Enter");
    await expect(page.locator(".gallery [aria-pressed=true]")).toHaveText([mood]);
    await expect(page.locator(`.gallery-faces .mood-${mood.toLowerCase()}`)).toHaveCount(36);
    await expect.poll(() => blankDrawings(page)).toEqual([]);
    pictures.add((await page.locator(".gallery-caption svg").first().screenshot()).toString("base64"));
  }
  expect(pictures.size).toBe(MOODS.length);
});

for (const { width, colorScheme, language } of [
  { width: 1280, colorScheme: "light", language: "en" },
  { width: 390, colorScheme: "dark", language: "en" },
  { width: 390, colorScheme: "light", language: "ja" },
]) {
  test(`the gallery is accessible at ${width} px, in ${colorScheme} and ${language}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await openGallery(page, `?lang=${language}`);
    await isAccessible(page);
    if (language === "ja") expect(await english(page)).toEqual([]);
  });
}

test("in Japanese, a player who is addressed has a title, and a list has Japanese commas", async ({ page }) => {
  await page.goto("./?lang=ja#/watch/game=1/experiment/custom?game=werewolf");
  await page.locator("#scrub").press("End");
  await expect(page.locator(".commentary")).toContainText("プレイヤー2さん、プレイヤー3を占ってください");
  await expect(page.locator(".commentary")).toContainText("プレイヤー1、2、5");
});
