import type { Page } from "@playwright/test";
import { installProbe, whenIdle } from "./city-probe";
import { openCity } from "./support/fixtures";
import { hashValue } from "./support/panels";
import { numberedLines, type Repository } from "./support/repository";
import type { RunningServer } from "./support/server";

const QUARTERS = [
  ["src/core", "ts", 16],
  ["src/core/util", "js", 5],
  ["tools", "py", 9],
  ["styles", "css", 4],
  ["docs/街路", "md", 6],
  ["vendor/lib", "c", 5],
] as const;

/** About fifty files of many sizes and ages, the same on every run. */
export function commitTown(repository: Repository): Repository {
  for (const round of [0, 1, 2]) {
    const files = QUARTERS.flatMap(([folder, extension, count]) =>
      Array.from({ length: count }, (_, file) => file)
        .filter((file) => file % 3 === round)
        .map((file) => [`${folder}/f${file}.${extension}`, numberedLines(3 + ((file * 7 + count) % 11) ** 3)]),
    );
    repository.commit(Object.fromEntries(files));
  }
  return repository.commit({ "README.md": numberedLines(40), "empty.txt": "", "logo.png": new Uint8Array(9000) });
}

export async function openProbed(page: Page, server: RunningServer, hash = ""): Promise<void> {
  await installProbe(page);
  await openCity(page, server, hash);
  await whenIdle(page);
}

export const cityCanvas = (page: Page) => page.locator("canvas[data-layer=city]");

export async function cameraOf(page: Page) {
  const [x, z, span, azimuth, tilt] = ((await hashValue(page, "camera")) ?? "").split(",").map(Number);
  return { x, z, span, azimuth, tilt };
}

/** Does something, and gives the camera once it has come to rest somewhere else. */
export async function cameraAfter(page: Page, action: () => Promise<unknown>) {
  const before = await page.evaluate(() => /camera=[^&]*/.exec(location.hash)?.[0]);
  await action();
  await page.waitForFunction((old) => /camera=[^&]*/.exec(location.hash)?.[0] !== old, before);
  await whenIdle(page);
  return cameraOf(page);
}
