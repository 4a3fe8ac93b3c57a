import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./browsers.js";

export default defineConfig({
  outputDir: "../../build/playwright",
  reporter: "list",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: { viewport: { width: 1360, height: 900 }, launchOptions: CHROMIUM },
});
