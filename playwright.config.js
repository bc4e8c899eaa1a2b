import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  // A running experiment takes every core, so more would only get in each other's way.
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  // Only the tests of working offline let it fetch the whole site.
  use: { launchOptions, serviceWorkers: "block" },
});
