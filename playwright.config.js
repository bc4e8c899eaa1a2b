import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  // Each test keeps every core busy by itself.
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  // Only the tests of working offline let it fetch the whole site.
  use: { launchOptions, serviceWorkers: "block" },
});
