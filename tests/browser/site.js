// Serves dist/ under a sub-path, and fails any test whose page logs an error or leaves the origin.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { serve } from "../../scripts/lib/server.js";

export { expect };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await serve({ base: "/some/class/" });
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  complaints: [
    async ({ context, site }, use) => {
      const complaints = [];
      context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
      context.on("weberror", (error) => complaints.push(error.error().message));
      context.on("request", (request) => {
        const address = request.url().replace(/^blob:/, "");
        if (!address.startsWith(new URL(site).origin)) complaints.push(address);
      });
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const state = (page, value) => expect(page.locator("[data-state]")).toHaveAttribute("data-state", value);

export async function finished(page, address) {
  await page.goto(address);
  await state(page, "done");
}

/** Opens the home page, and waits for its chart's first points rather than for the whole run. */
export async function openHome(page) {
  await page.goto("./");
  await expect(page.locator(".curve-point").first()).toBeAttached();
}

/**
 * Goes to `fragment` in an app that is already loaded, by way of a refused link so that no page keeps any state.
 * That takes a fraction of the time of loading the app again.
 */
export async function openAfresh(page, fragment) {
  for (const hash of ["#/nowhere", fragment]) {
    await page.evaluate(async (hash) => {
      const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
      location.hash = hash;
      await changed;
      // The app has drawn the new page by the next task.
      await new Promise((resolve) => setTimeout(resolve));
    }, hash);
  }
}

/** Holds back the files whose names match `pattern`, and returns a function that lets them through. */
export async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/${pattern}`, (route) => released.then(() => route.continue()));
  return release;
}

export async function download(page, format) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, format).click()]);
  return readFile(await file.path());
}

export const json = async (page) => (await download(page, "JSON")).toString();

export const turncoat = (...args) => execFileSync("target/release/turncoat", args, { encoding: "utf8", stdio: "pipe" });

export const command = (...args) => turncoat("run", ...args);

/** Once the run is done, the page's JSON is the command's for the page's address, byte for byte. */
export async function agreesWithCommand(page) {
  await state(page, "done");
  const ours = await json(page);
  expect(ours).toBe(command(page.url(), "--format", "json"));
  return JSON.parse(ours);
}

/** Checks that the page fits its window and breaks no rule of WCAG 2.2 AA that axe knows. */
export async function isAccessible(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
  await page.evaluate(`window.axe || (() => { ${axe.source} })(), null`);
  const { violations } = await page.evaluate(
    `axe.run({ resultTypes: ["violations"], rules: { "target-size": { enabled: true } } })`,
  );
  expect(violations.map(({ id, nodes }) => `${page.url()} ${id} ${nodes[0].html}`)).toEqual([]);
}

/** Resolves once the service worker has the whole site. */
export const keptOffline = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** The words of a Japanese page that are still English, less names and symbols. */
export async function english(page) {
  const text = await page.evaluate(() => {
    const copy = document.body.cloneNode(true);
    copy
      .querySelectorAll("script, code, cite, [lang=en], #too-old, .reading details")
      .forEach((element) => element.remove());
    const walker = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
    const texts = [...copy.querySelectorAll("[title], [aria-label]")].map((element) =>
      `${element.title} ${element.ariaLabel ?? ""}`.replace("undefined", ""),
    );
    while (walker.nextNode()) texts.push(walker.currentNode.data);
    return texts.join(" ");
  });
  const names =
    /Turncoat|AIWolf|Rhai|JavaScript|WebAssembly|Safari|Apache|Java|kasuka|Kijima|Yokoyama|Naruse|Shiramatsu|Tajima|greedy|exp|lang/g;
  return [...new Set(text.replace(names, "").match(/[A-Za-z][a-z]{2,}/g))];
}
