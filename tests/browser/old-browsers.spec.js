// The tests drive current browsers only, so these check the tools that hold the site to them, and what those tools leave.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import stylelint from "stylelint";
import { DIST } from "../../scripts/lib/server.js";
import { expect, finished, test } from "./site.js";

const builtFiles = () =>
  readdirSync(DIST, { recursive: true })
    .filter((name) => /\.(css|html|js|svg|wasm)$/.test(name))
    .map((name) => ({ name, bytes: readFileSync(join(DIST, name)) }));

test("stylelint refuses CSS that is too new", async () => {
  const isRefused = async (code) => (await stylelint.lint({ code, codeFilename: "www/styles/new.css" })).errored;
  expect(await isRefused("a { color: light-dark(red, blue); }")).toBe(false);
  for (const code of [
    "a { field-sizing: content; }",
    "a:has(b) { color: red; }",
    "@starting-style { a { color: red; } }",
    "a { color: rgb(from red r g b); }",
    'a::before { content: "!" / ""; }',
  ])
    expect(await isRefused(code), code).toBe(true);
});

test("ESLint refuses JavaScript that is too new", async () => {
  const eslint = new ESLint();
  const errors = async (code, filePath = "www/new.js") => (await eslint.lintText(code, { filePath }))[0].errorCount;
  expect(await errors("AbortSignal.timeout([1].at(0) ?? 1);")).toBe(0);
  for (const code of ["[].toSorted();", "requestIdleCallback(alert);", "AbortSignal.any([]);", "alert(/a/v);"])
    expect(await errors(code), code).toBe(1);
  expect(await errors("alert(() => 1);", "www/browser-check.js")).toBe(1);
});

test("the built site has no light-dark()", () => {
  const holding = (text) => builtFiles().flatMap(({ name, bytes }) => (bytes.includes(text) ? [name] : []));
  expect(holding("--series-1")).toContain("index.html");
  expect(holding("light-dark(")).toEqual([]);
});

test("every module is valid with only the WebAssembly of Safari 16.4", async () => {
  const { default: binaryen } = await import("binaryen");
  const features = ["BulkMemory", "BulkMemoryOpt", "CallIndirectOverlong", "Multivalue", "MutableGlobals"]
    .concat(["NontrappingFPToInt", "ReferenceTypes", "SignExt", "SIMD128"])
    .reduce((all, name) => all | binaryen.Features[name], 0);
  const isValid = (module) => {
    module.setFeatures(features);
    const verdict = Boolean(module.validate());
    module.dispose();
    return verdict;
  };
  expect(isValid(binaryen.parseText("(module (func $again (return_call $again)))"))).toBe(false);
  const modules = builtFiles().filter(({ name }) => name.includes(".wasm"));
  expect(modules.length).toBeGreaterThan(0);
  for (const { name, bytes } of modules) expect(isValid(binaryen.readBinary(bytes)), name).toBe(true);
});

test("a chart's lines take their colour from the system's theme, or from the reader's choice", async ({ page }) => {
  const [light, dark] = ["rgb(191, 61, 28)", "rgb(255, 148, 112)"];
  const strokes = () => page.$$eval(".chart polyline", (lines) => lines.map((line) => getComputedStyle(line).stroke));
  await finished(page, "#/experiment/raiders-accuracy?games=100");
  expect(await strokes()).toContain(light);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(strokes).toContain(dark);
  await page.locator("#theme").click();
  await expect.poll(strokes).toContain(light);
});

for (const [lack, takeAway] of [
  ["WebAssembly", () => delete window.WebAssembly],
  ["its vectors", () => (WebAssembly.validate = () => false)],
  ["color-mix()", () => (CSS.supports = () => false)],
]) {
  test(`a browser without ${lack} is told that it is too old, and fetches no app`, async ({ page }) => {
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.addInitScript(takeAway);
    await page.goto("#/lessons");
    await expect(page.getByRole("alert")).toContainText(/too old.*Safari 16\.4.*古すぎる/s);
    await expect(page.locator(".starting")).toBeHidden();
    expect(asked.filter((address) => address.includes(".wasm"))).toEqual([]);
  });
}
