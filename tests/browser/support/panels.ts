import { expect, type Page } from "@playwright/test";

export const details = (page: Page) => page.getByRole("complementary", { name: "Details" });
export const source = (page: Page) => page.getByRole("region", { name: "Source" });
export const legend = (page: Page) => page.getByRole("region", { name: "Legend" });
export const treeItem = (page: Page, name: string) => page.getByRole("treeitem", { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export function hashValue(page: Page, key: string): Promise<string | null> {
  return page.evaluate((name) => new URLSearchParams(location.hash.slice(1)).get(name), key);
}

export function expectBuildings(page: Page, count: number): Promise<void> {
  return expect.poll(() => page.evaluate(() => window.codecity.buildingCount())).toBe(count);
}

export async function expectSelected(page: Page, name: string): Promise<void> {
  await expect(details(page).getByRole("heading", { level: 2 })).toHaveText(name);
}

/** Selects a file as a link to it does. */
export async function selectFile(page: Page, path: string): Promise<void> {
  await page.evaluate((file) => location.assign(`#file=${encodeURIComponent(file)}`), path);
  await expectSelected(page, path.slice(path.lastIndexOf("/") + 1));
}

/** Tests of the panels alone are spared the drawing, which is slow without a GPU. Call this before opening the page. */
export async function withoutWebGl(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Object.assign(HTMLCanvasElement.prototype, {
      getContext(this: HTMLCanvasElement, kind: string, options: unknown) {
        return kind.startsWith("webgl") ? null : getContext.call(this, kind, options);
      },
    });
  });
}

export async function openPanels(page: Page, { address }: { address: string }, hash = ""): Promise<void> {
  await withoutWebGl(page);
  await page.goto(address + hash);
  await expect(page.getByRole("main")).toHaveAttribute("data-settled");
}
