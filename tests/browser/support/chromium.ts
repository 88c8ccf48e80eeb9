import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell comes first: it has no window to set up, which halves the cost of opening a page.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

function findOnPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export const launchOptions = {
  /** Where there is none, Playwright takes the one that it installed. */
  executablePath: process.env.CODECITY_CHROMIUM || findOnPath(),
  // Without a GPU, only WebGL needs an emulated one. Everything else is quicker when drawn directly.
  args: ["--enable-unsafe-swiftshader", "--disable-gpu-compositing", "--disable-accelerated-2d-canvas"],
};
