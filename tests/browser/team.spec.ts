import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test } from "./support/fixtures";
import { button, hashValue, openPanels, treeItem } from "./support/panels";

const MARKUP = "<img src=x onerror=alert(1)>";

async function downloadConfig(page: Page): Promise<string> {
  const coming = page.waitForEvent("download");
  await button(page, "Download codecity.json").click();
  return readFileSync(await (await coming).path(), "utf8");
}

test("a team's settings are obeyed, overridden, downloaded and followed", async ({ page, repository, serve }) => {
  const config = {
    scan: { exclude: ["docs"] },
    layout: "districts",
    mapping: { height: { metric: "bytes" } },
    lenses: { [MARKUP]: { question: MARKUP, mapping: { colour: { metric: "lines" } } } },
    views: { Cart: { hash: "#file=cart.ts" } },
  };
  repository.write({ "cart.ts": "1\n", "docs/a.md": "a\n", "codecity.json": JSON.stringify(config) });
  const server = await serve(repository, "--no-parse");
  await openPanels(page, server);
  const radio = (name: string) => page.getByRole("radio", { name });

  await button(page, "Team settings narrow the scan").click();
  await expect(page.getByText("codecity.json narrows the scan: without 'docs'.")).toBeVisible();
  await button(page, "Saved views").click();
  await page.getByRole("button", { name: /^Cart/ }).click();
  expect(await hashValue(page, "file")).toBe("cart.ts");
  await page.keyboard.press("9");
  await expect(page.locator(".lens-question")).toHaveText(MARKUP);
  await page.keyboard.type("1,");
  await expect(radio("Districts")).toBeChecked();

  // Streets is the default, and must be kept all the same.
  await radio("Streets").check();
  const stored = async (name: string) => (await page.request.get(`${server.address}api/internal/${name}`)).json();
  await page.getByRole("slider", { name: "Hue of .ts" }).fill("20");
  await expect.poll(() => stored("settings")).toEqual({ mapping: { hues: { ts: 20 } } });
  await expect.poll(() => stored("overrides")).toEqual({ layout: "streets" });
  await button(page, "Use the team's settings").click();
  await expect(radio("Districts")).toBeChecked();

  const text = await downloadConfig(page);
  expect(JSON.parse(text)).toEqual({
    ...config,
    formatVersion: 1,
    scan: { exclude: ["docs"], parse: false },
    mapping: { ...config.mapping, hues: { ts: 20 } },
  });

  // With nothing of the user's left, the downloaded file alone brings it all back.
  await button(page, "Reset all settings").click();
  repository.write({ "codecity.json": text });
  await expect(page.getByRole("slider", { name: "Hue of .ts" })).toHaveValue("20");
  expect(await downloadConfig(page)).toBe(text);

  repository.write({ "codecity.json": "{ broken" });
  await expect(page.getByRole("alert").filter({ hasText: "line 1, column 3" })).toBeVisible();
  repository.write({ "codecity.json": "{}" });
  await expect(page.getByLabel("Height metric")).toHaveValue("lines");
  await button(page, "Files").click();
  await expect(treeItem(page, "docs")).toBeVisible();
});
