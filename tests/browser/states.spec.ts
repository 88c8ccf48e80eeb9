import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { buildingCount, expect, openCity, test } from "./support/fixtures";
import { button, expectBuildings, legend, openPanels, selectFile, source, treeItem } from "./support/panels";
import { commitShop, SHOP_FILES } from "./support/shop";

/** A real scan is over too soon to be watched, so these tests report its steps themselves. */
async function scriptScan(page: Page): Promise<(state: object) => Promise<void>> {
  await page.addInitScript(() => {
    class Scripted extends EventTarget {
      constructor() {
        super();
        addEventListener("message", ({ data }) => this.dispatchEvent(new MessageEvent("state", { data })));
      }
      close() {}
    }
    Object.assign(window, { EventSource: Scripted });
  });
  return (state) => page.evaluate((data) => postMessage(data), JSON.stringify({ name: "shop", city: 0, ...state }));
}

test("progress is shown, and the city stands before its history arrives", async ({ page, repository, serve }) => {
  const { address } = await serve(commitShop(repository));
  const manifest = await (await page.request.get(`${address}api/manifest`)).json();
  const files = manifest.files.map(({ created, modified, commits, authors, ...measured }: never) => measured);
  await page.route("**/api/internal/city", (route) => route.fulfill({ json: { ...manifest, files } }), { times: 1 });
  const report = await scriptScan(page);
  await page.goto(address);
  expect(await buildingCount(page)).toBe(0);

  await report({ phase: "measuring", done: 1500, total: 6000 });
  await expect(page.getByRole("main")).toContainText("Measuring files1,500 of 6,000 files");
  await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "25");

  await report({ phase: "history", done: 1, total: 2, city: 1 });
  await page.evaluate(() => window.codecity.ready);
  expect(await buildingCount(page)).toBe(SHOP_FILES);
  await expect(page.getByRole("main")).toContainText("Reading history1 of 2 commits");
  await expect(legend(page)).toContainText("Date createdno data");

  await report({ phase: "done", city: 2 });
  await expect(legend(page)).toContainText("Date createdJan");
  await expect(page.getByText("Reading history")).toBeHidden();
});

test("a failed scan gives its cause", async ({ page, repository, serve }) => {
  const report = await scriptScan(page);
  await page.goto((await serve(repository)).address);
  await report({ phase: "failed", error: "There are too many files." });
  await expect(page.getByRole("alert")).toContainText("The scan failedThere are too many files.");
  await expect(page.evaluate(() => window.codecity.ready)).rejects.toThrow("too many files");
});

test("an empty folder says so", async ({ page, repository, serve }) => {
  await openCity(page, await serve(repository));
  await expect(page.getByText("This city is empty")).toBeVisible();
  expect(await buildingCount(page)).toBe(0);
});

test("a folder without history says so, and what was skipped", async ({ page, repository, serve }) => {
  repository.write({ "a.txt": "a\n" });
  symlinkSync(repository.path, join(repository.path, "loop"), "junction");
  await openPanels(page, await serve(repository), "#file=gone.txt");
  await expect(page.getByRole("button", { name: /^No history/ })).toBeVisible();
  await expect(page.getByText("gone.txt is not in this city")).toBeVisible();
  await page.getByRole("button", { name: /1 item skipped/ }).click();
  await expect(page.getByRole("complementary", { name: "Skipped and warnings" })).toContainText("loopA symbolic link");

  await page.keyboard.press("Escape");
  const overview = page.getByRole("complementary", { name: "Overview" });
  await expect(overview.getByRole("list", { name: "What is missing" })).toContainText("has no history");
  await expect(overview.locator(".facts")).toContainText("Commits–People–Truck factor–");
});

test("a shallow clone opens without WebGL", async ({ page, home, repository, serve }) => {
  const path = join(home, "shallow");
  commitShop(repository).git("clone", "--depth=1", pathToFileURL(repository.path).href, path);
  await openPanels(page, await serve({ path }));

  await test.step("without WebGL the tree and the preview still work", async () => {
    await expect(page.getByRole("alert")).toContainText("It needs WebGL2");
    await treeItem(page, "README.md").click();
    await expect(source(page)).toContainText("# Shop");
    await expect(page.evaluate(() => window.codecity.ready)).rejects.toThrow("WebGL2");
  });

  await test.step("a shallow clone says that ages are cut off", async () => {
    await button(page, "Shallow clone: ages are cut off").click();
    await expect(page.getByRole("complementary", { name: "Skipped and warnings" })).toContainText(
      "git fetch --unshallow",
    );
  });
});

test("the page recovers from losses", async ({ page, repository, serve, expectedErrors }) => {
  expectedErrors.push(/net::ERR_/);
  const server = await serve(commitShop(repository));
  await openCity(page, server);

  await test.step("a lost graphics context is announced until it is restored", async () => {
    const context = await page
      .locator("canvas[data-layer=city]")
      .evaluateHandle((canvas: HTMLCanvasElement) => canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context"));
    await context.evaluate((extension) => extension?.loseContext());
    await expect(page.getByRole("alert")).toContainText("The graphics context was lost");
    await context.evaluate((extension) => extension?.restoreContext());
    await expect(page.getByRole("alert")).toBeHidden();
  });

  await test.step("the page outlives its server, and picks up the next", async () => {
    await server.stop();
    await expect(page.getByRole("alert")).toContainText("The server is gone");
    await selectFile(page, "README.md");
    await expect(page.getByText("The file could not be read")).toBeVisible();

    await serve(repository.write({ "new.txt": "new\n" }), "--port", new URL(server.address).port);
    await expectBuildings(page, SHOP_FILES + 1);
    await expect(source(page)).toContainText("# Shop");
    await expect(page.getByRole("alert")).toBeHidden();
  });
});
