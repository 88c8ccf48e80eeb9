import { defineConfig } from "@playwright/test";
import { launchOptions } from "../browser/support/chromium";

export default defineConfig({
  testMatch: "*.bench.ts",
  outputDir: "../../artifacts/bench-page",
  workers: 1,
  reporter: "list",
  timeout: 900_000,
  expect: { timeout: 300_000 },
  use: { launchOptions, viewport: { width: 1280, height: 720 }, colorScheme: "dark", reducedMotion: "reduce" },
});
