import { readFileSync } from "node:fs";
import { button, command, download, expect, finished, json, state, test } from "./site.js";

const FROZEN = readFileSync("tests/frozen/my-experiments-v1.json", "utf8");
const names = (page) => page.locator(".shelved input").evaluateAll((inputs) => inputs.map((input) => input.value));

test("an experiment is saved, renamed, exported, deleted and imported again", async ({ page }) => {
  await finished(page, "#/experiment/raiders-rules?games=300");
  await page.getByRole("link", { name: "Save", exact: true }).click();
  await page.getByLabel("Save as").fill("First");
  await button(page, "Save").click();
  await page.getByLabel("Name").fill("<b>Mine</b>");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect.poll(() => names(page)).toEqual(["<b>Mine</b>"]);
  const exported = (await download(page, "Export")).toString();
  await button(page, "Delete").click();
  await button(page, "Undo").click();
  await button(page, "Delete").click();
  for (const text of [exported, FROZEN, FROZEN]) {
    const buffer = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    await page.getByLabel("Import").setInputFiles({ name: "mine.json", mimeType: "text/plain", buffer });
  }
  await expect(page.getByRole("status")).toHaveText("New experiments imported: 0.");
  expect(await names(page)).toEqual(["3年B組 <b>&</b>", "Knowing", "<b>Mine</b>"]);
  await page.getByRole("link", { name: "Open", exact: true }).last().click();
  await state(page, "done");
  expect(JSON.parse(await json(page)).points[0].games).toBe(300);
});

for (const [key, address] of [
  ["experiments", "#/mine"],
  ["lessons", "#/lesson/1/2"],
]) {
  test(`damaged ${key} are reported, can be exported, and go only when told to`, async ({ page }) => {
    const [damaged, stored] = [FROZEN.slice(0, 70), () => page.evaluate((key) => localStorage[`turncoat.${key}`], key)];
    await page.goto("#/glossary");
    await page.evaluate(([key, text]) => (localStorage[`turncoat.${key}`] = text), [key, damaged]);
    await page.goto(address);
    await expect(page.getByRole("alert")).toContainText("can't be read");
    expect([(await download(page, "Export it")).toString(), await stored()]).toEqual([damaged, damaged]);
    await button(page, "Discard it").click();
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(JSON.parse(await stored()).version).toBe(1);
  });
}

test("Present has the chosen controls and a QR code that follows them, and its embed code works", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await finished(page, "#/experiment/raiders-accuracy?games=300");
  await page.getByRole("link", { name: "Present" }).click();
  await page.getByLabel("Control 2").selectOption("");
  await expect(page.locator(".dials .control")).toHaveCount(1);
  const code = await page.locator(".qr path").getAttribute("d");
  await page.getByLabel("Reading", { exact: true }).selectOption("written");
  await expect(page.locator(".qr path")).not.toHaveAttribute("d", code);
  await expect(page.locator(".masthead")).toBeHidden();
  await button(page, "Copy embed code").click();
  await expect(button(page, "Copied")).toBeVisible();
  await page.setContent(await page.evaluate(() => navigator.clipboard.readText()));
  const frame = page.frameLocator("iframe");
  await state(frame, "done");
  await expect(frame.getByLabel("Reading", { exact: true })).toHaveValue("written");
});

test.describe("in a Japanese browser", () => {
  test.use({ locale: "ja-JP" });

  test("findings and errors are Japanese, as the command's can be, and a link can fix English", async ({ page }) => {
    await finished(page, "#/experiment/raiders-accuracy?games=300");
    await expect(page.locator(".results .finding")).toContainText("ポイント上がります");
    expect(await json(page)).toBe(command(page.url(), "--format", "json", "--lang", "ja"));
    await page.goto("#/experiment/raiders-accuracy?sead=1");
    await expect(page.getByRole("alert")).toContainText("という設定はありません");
    await page.goto("?lang=en#/lessons");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lessons");
    await button(page, "日本語").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("レッスン");
  });
});
