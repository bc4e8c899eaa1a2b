// A reload on a bad network, once the service worker has kept the site.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "@playwright/test";
import { DIST, serve } from "../../scripts/lib/server.js";
import { expect, finished, keptOffline } from "./site.js";

test.use({ serviceWorkers: "allow" });

const HTML = { "content-type": "text/html; charset=utf-8" };
const ADDRESS = "#/experiment/raiders-accuracy?games=100";

/** The page as the network has it, marked so that it can be told from the kept copy. */
const freshPage = () => readFileSync(join(DIST, "index.html"), "utf8").replace("<body", "<body data-fresh");
const firstHalf = () => freshPage().slice(0, freshPage().length / 2);

/** Sends a little of the page every tenth of a second, and would take minutes to finish. */
function trickle(response) {
  const letters = [...freshPage()];
  response.writeHead(200, HTML);
  const timer = setInterval(() => response.write(letters.splice(0, 10).join("")), 100);
  response.on("close", () => clearInterval(timer));
}

const FAULTS = {
  "never starts": () => {},
  "stalls half-way": (response) => response.writeHead(200, HTML).write(firstHalf()),
  "arrives slowly": trickle,
  "loses its connection": (response) => response.writeHead(200, HTML).write(firstHalf(), () => response.destroy()),
  "ends early": (response) => response.writeHead(200, HTML).end(firstHalf()),
  "is a server's error": (response) => response.writeHead(503, HTML).end(freshPage()),
  "is a Wi-Fi login": (response) => response.writeHead(200, HTML).end("<html><body>Sign in</body></html>"),
};

test("the kept page starts unless the whole of a fresh one arrives", async ({ page }) => {
  const site = await serve({});
  await finished(page, site.url + ADDRESS);
  await keptOffline(page);
  site.close();

  let respond;
  const network = createServer((request, response) =>
    request.url === "/" ? respond(response) : response.writeHead(404).end(),
  );
  await new Promise((resolve) => network.listen(new URL(site.url).port, "127.0.0.1", resolve));
  const reload = async (how) => {
    respond = how;
    await page.goto("about:blank");
    await finished(page, site.url + ADDRESS);
  };
  try {
    await reload((response) => response.writeHead(200, HTML).end(freshPage()));
    await expect(page.locator("[data-fresh]")).toHaveCount(1);
    for (const [fault, how] of Object.entries(FAULTS)) {
      await test.step(`the response ${fault}`, async () => {
        await reload(how);
        await expect(page.locator("[data-fresh]")).toHaveCount(0);
      });
    }
  } finally {
    network.close().closeAllConnections();
  }
});
