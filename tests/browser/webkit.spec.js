// A smoke test in WebKitGTK, which has Safari's engine. Playwright drives only its own build of WebKit.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { Builder, By, Key, until } from "selenium-webdriver";
import { command, expect, test } from "./site.js";

const PATIENCE_MS = 60_000;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs `use` with a browser on a virtual display, and then ends both. */
async function withWebKit(use) {
  const port = await freePort();
  const address = `http://127.0.0.1:${port}`;
  const driver = spawn("xvfb-run", ["-a", process.env.WEBKIT_DRIVER, "--host=127.0.0.1", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  try {
    await expect(() => fetch(`${address}/status`)).toPass({ timeout: PATIENCE_MS });
    const browser = await new Builder().usingServer(address).withCapabilities({ browserName: "MiniBrowser" }).build();
    try {
      await use(browser);
    } finally {
      await browser.quit();
    }
  } finally {
    // The negative id names the group of processes that we started.
    process.kill(-driver.pid);
  }
}

/** In the page: presses `button`, and gives `done` the text of the file that it would download. */
function readDownload(button, done) {
  HTMLAnchorElement.prototype.click = async function () {
    done(await (await fetch(this.href)).text());
  };
  button.click();
}

test("WebKit gives the command's digits, takes a lesson step, and plays a game", async ({ site }) => {
  test.skip(!process.env.WEBKIT_DRIVER && !process.env.CI, "WEBKIT_DRIVER does not name a WebKitWebDriver.");
  await withWebKit(async (browser) => {
    const find = (selector) => browser.wait(until.elementLocated(By.css(selector)), PATIENCE_MS, selector);
    const textOf = async (selector) => (await find(selector)).getProperty("textContent");

    const link = "#/experiment/knowledge?games=200";
    await browser.get(`${site}?lang=en${link}`);
    await find("[data-state=done]");
    const save = await browser.findElement(By.xpath("//button[.='JSON']"));
    expect(await browser.executeAsyncScript(readDownload, save)).toBe(command(link, "--format", "json"));
    expect(await (await find(".chart polyline[stroke*='--series']")).getCssValue("stroke")).toMatch(/^rgb/);

    await browser.get(`${site}?lang=en#/lesson/1/2`);
    await (await find(".answers")).findElement(By.xpath(".//button[normalize-space()='24']")).click();
    await find(".step[data-stage=done]");
    expect(await textOf(".after")).toContain("information set");

    await browser.get(
      `${site}?lang=en#/play/game=1/experiment/custom?game=werewolf&subject.role=villager&rules.max_talk=2`,
    );
    let picks = 0;
    for (;;) {
      const stage = await (await find(".theatre:not([data-stage=busy])")).getAttribute("data-stage");
      if (stage === "ended") break;
      if (stage === "asking") {
        const options = await browser.findElements(By.css(".ask.mine .options button:not(.back)"));
        await options[picks++ % options.length].click();
      } else {
        await (await find("#scrub")).sendKeys(Key.END);
      }
    }
    expect(picks).toBeGreaterThan(0);
    expect(await textOf(".ending")).toMatch(/You (won|lost)/);
  });
});
