// Playwright's settings: the tests open dist/, served on a free loopback port.
import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/setup/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  globalSetup: "./tests/browser/support/serve-dist.ts",
  workers: 1,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: process.env.CHROMASHOP_TEST_URL,
    viewport: { width: 1366, height: 768 },
    launchOptions: launchOptions(),
  },
});
