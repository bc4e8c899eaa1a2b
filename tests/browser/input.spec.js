import { button, command, expect, finished, state, test } from "./site.js";

const good = JSON.parse(command("raiders-rules", "--games", "200", "--seed", "77", "--format", "json")).link;

for (const [kind, link, cause] of [
  ["a cut", good.slice(0, -1), "cut short or altered"],
  ["an altered", good.replace("77", "78"), "cut short or altered"],
  ["a newer", good.replace("v=1", "v=2"), "newer Turncoat"],
  ["an oversized", `${good}&title=${"x".repeat(200_000)}`, "too long"],
  ["an unknown key's", "#/experiment/raiders-rules?sead=3", "Did you mean seed?"],
  ["an out-of-range", "#/experiment/raiders-rules?subject.estimator.known=9", "from 0 to 4"],
  ["an unknown experiment's", "#/experiment/raiders-rule", "Did you mean raiders-rules?"],
  ["a nonsense", "#%E0%A4%A", "not an experiment"],
]) {
  test(`${kind} link names its cause and offers a way on`, async ({ page }) => {
    await page.goto(link);
    await state(page, "error");
    await expect(page.getByRole("alert")).toContainText(cause);
    await page.locator(".refusal a").first().click();
    // Where no experiment can be suggested, the way on is the catalogue.
    await expect(page.locator(".chart .target, .catalogue-card").first()).toBeAttached();
  });
}

test("a bad value is refused beside its control, and the results stay", async ({ page }) => {
  await finished(page, good);
  const games = page.getByLabel("Games per point", { exact: true });
  await games.fill("lots");
  await games.press("Enter");
  await expect(page.getByRole("alert")).toContainText(`“Games per point” can't be "lots"`);
  await expect(games).toHaveValue("lots");
  await expect(page.locator(".chart .target")).toHaveCount(2);
});

test("a file in Shift_JIS opens, and a bad one says why", async ({ page }) => {
  await finished(page, good);
  const open = (buffer) =>
    page.getByLabel("Open a file").setInputFiles({ name: "a.toml", mimeType: "text/plain", buffer });
  await open(Buffer.from("game = 'raiders'\r\ngames = -1"));
  await expect(page.getByRole("alert")).toContainText("a.toml: Line 2: games");
  await button(page, "Dismiss").click();
  await open(Buffer.from("game = 'raiders'\ngames = 9\ntitle = '\x90\x6c\x98\x54'", "latin1"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("人狼");
});

test("a link's text stays text", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const text = encodeURIComponent(markup);
  await finished(page, `#/experiment/custom?game=raiders&games=9&title=${text}&note=${text}&arms.1.label=${text}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(markup);
  await expect(page.locator("main img")).toHaveCount(0);
});
