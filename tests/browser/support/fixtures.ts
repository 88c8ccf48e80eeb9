import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect, type Page } from "@playwright/test";
import { Repository } from "./repository";
import { type RunningServer, startServer } from "./server";

interface Fixtures {
  /** A temporary folder that is removed after the test. */
  home: string;
  /** An empty folder named "shop". */
  repository: Repository;
  /** Starts the executable. All servers of one test share their settings, and are stopped after it. */
  serve(folder: { path: string }, ...flags: string[]): Promise<RunningServer>;
  /** A test fails on any console error that matches none of these. Add to them where one is provoked. */
  expectedErrors: RegExp[];
}

export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  home: async ({}, use) => {
    const home = realpathSync(mkdtempSync(join(tmpdir(), "codecity-")));
    await use(home);
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  },

  repository: ({ home }, use) => use(new Repository(join(home, "shop"))),

  serve: async ({ home, context }, use) => {
    const servers: RunningServer[] = [];
    await use(async ({ path }, ...flags) => {
      const server = await startServer(path, home, flags);
      servers.push(server);
      return server;
    });
    // A page that outlived its server would report that as an error.
    await Promise.all(context.pages().map((page) => page.close()));
    await Promise.all(servers.map((server) => server.stop()));
  },

  expectedErrors: [
    async ({ context }, use) => {
      const expected: RegExp[] = [];
      const errors: string[] = [];
      const foreign: string[] = [];
      context.on("console", (message) => {
        if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
      });
      context.on("weberror", (error) => errors.push(String(error.error().stack)));
      context.on("request", (request) => {
        if (!/^(data:|blob:|file:.*\/city\.html|http:\/\/127\.0\.0\.1:)/.test(request.url()))
          foreign.push(request.url());
      });
      await use(expected);
      const unexpected = errors.filter((error) => !expected.some((pattern) => pattern.test(error)));
      expect(unexpected, "console errors").toEqual([]);
      expect(foreign, "requests to other hosts").toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

/** Opens the page, and waits until the city is on screen and the scan has nothing more to give. */
export async function openCity(page: Page, { address }: { address: string }, hash = ""): Promise<void> {
  await page.goto(address + hash);
  await page.evaluate(() => window.codecity.ready);
  await expect(page.getByRole("main")).toHaveAttribute("data-settled");
}

export function buildingCount(page: Page): Promise<number> {
  return page.evaluate(() => window.codecity.buildingCount());
}

export function locate(page: Page, path: string): Promise<{ x: number; y: number }> {
  return page.evaluate((wanted) => window.codecity.locate(wanted), path);
}

export async function clickBuilding(page: Page, path: string): Promise<void> {
  const { x, y } = await locate(page, path);
  await page.mouse.click(x, y);
}

/** A picture of the city between the panels, without the minimap and the notices. */
export async function cityPicture(page: Page): Promise<Buffer> {
  const clip = await page.locator(".clearing").boundingBox();
  return page.screenshot({ clip: clip ?? undefined, mask: [page.locator(".camera-bar, .notices, .toast, .tooltip")] });
}
