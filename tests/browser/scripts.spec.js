import { agreesWithCommand, button, download, expect, isAccessible, state, test, turncoat } from "./site.js";

const SCRIPT = "// First <b>one</b>\nfn vote(view) {\nprint(`<i>${view.me}</i>`);\nview.others[0]\n}";
const editor = (page) => page.getByRole("textbox", { name: "Script", exact: true });

async function write(page, script) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(script);
}

test("a script is written, kept, measured, watched and shared, and shown before it runs", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("#/code");
  await expect(editor(page)).toContainText("Vote at random");
  await write(page, SCRIPT);
  await expect(page.locator("#script-draft")).toContainText("Draft: First");
  await page.reload();
  await expect(editor(page)).toContainText("First <b>one</b>");
  await button(page, "Watch a game").click();
  await page.locator("#scrub").press("End");
  await expect(page.locator(".commentary")).toContainText("<i>1</i>");
  await button(page, "Chart its accuracy").click();
  await expect(page.locator(".chart")).toContainText("Your script");
  await button(page, "Measure it").click();
  await state(page, "done");
  await isAccessible(page);
  await button(page, "Copy link").click();
  await expect(button(page, "Copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const other = await context.newPage();
  await other.goto(link);
  await expect(other.getByText("It runs only when you ask.")).toBeVisible();
  await expect(editor(other)).toContainText("view.others[0]");
  await other.goto(link.replace("#/code", "#"));
  await expect(other.locator("pre")).toHaveText(SCRIPT);
  await expect(other.locator("[data-state]")).toHaveCount(0);
  await button(other, "Run it").click();
  await agreesWithCommand(other);
});

test("a broken script is marked at its line, and an endless one offers its game", async ({ page }) => {
  await page.goto("#/code");
  await expect(editor(page)).toContainText("Vote at random");
  await write(page, "fn vote(view) {\nlet = 1;\n}");
  await expect(page.locator(".writing .alert")).toContainText("line 2, column 5");
  await expect(page.locator(".cm-lint-marker-error")).toHaveCount(1);
  await write(page, "fn vote(view) {\nif view.game == 3 { loop {} }\n}");
  await button(page, "Measure it").click();
  await state(page, "error");
  await expect(page.locator(".trial").getByRole("alert")).toContainText(/line 2.*50,000 operations/);
  await page.locator(".trial").getByRole("alert").getByRole("link").click();
  await expect(page).toHaveURL(/#\/watch\/.*game=3/);
  await expect(page.locator(".theatre")).toContainText("50,000 operations");
});

test("a tournament of links and files gives the command's ranking, whoever errs", async ({ page, site }) => {
  const link = (script) => `${site}#/experiment/custom?game=werewolf&script=${encodeURIComponent(script)}`;
  const links = `<b>One</b> ${link("fn vote(view) {}")}\n=Two ${link("fn vote(view) { 99 }")}`;
  await page.goto("#/tournament");
  await page.getByLabel("Paste their links").fill(links);
  await page.getByLabel("Enter the three starters too").check();
  await page.getByLabel("Rounds", { exact: true }).fill("12");
  await page.keyboard.press("Tab");
  await button(page, "Start the tournament").click();
  await state(page, "done");
  await expect(page.locator(".ranking tbody tr")).toHaveCount(5);
  await expect(page.locator(".ranking tbody")).toContainText("One</b");
  await expect(page.locator(".ranking .faults")).toContainText(/Errors cost =Two .*illegal move/);
  await isAccessible(page);
  expect((await download(page, "Download CSV")).toString()).toBe(
    turncoat("tournament", links, "--starters", "--rounds", "12", "--format", "csv"),
  );
  const buffer = Buffer.from("\ufefffn vote(view) {\r\n}\r\n", "utf16le");
  await page.getByLabel("Choose files").setInputFiles({ name: "Three.rhai", mimeType: "text/plain", buffer });
  await expect(page.getByText(/6 entrants.*Three/)).toBeVisible();

  const toml = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await page
    .getByLabel("Choose files")
    .setInputFiles([
      toml("a.toml", "game = 'werewolf'\ntitle = 'Four'\nscript = 'fn vote(view) {}'"),
      toml("b.toml", "game = "),
    ]);
  await expect(page.getByText(/7 entrants.*Four/)).toBeVisible();
  await expect(page.getByText(/b\.toml: Line 1: .* is not valid TOML/)).toBeVisible();
});
