import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/site/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: { launchOptions, locale: "en-GB", viewport: { width: 1440, height: 900 }, serviceWorkers: "block" },
});
