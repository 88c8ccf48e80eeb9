import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/browser/support/chromium";

export default defineConfig({
  testDir: "tests/browser",
  outputDir: "artifacts/browser-tests",
  // One draws while the other waits for its server. Software WebGL leaves no room for a third.
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    launchOptions,
    viewport: { width: 1280, height: 720 },
    // Drawing in software costs by the pixel. Tests that are about pixels set their own ratio.
    deviceScaleFactor: 0.5,
    colorScheme: "dark",
    reducedMotion: "reduce",
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
