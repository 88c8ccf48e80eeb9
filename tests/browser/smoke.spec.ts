import { buildingCount, cityPicture, clickBuilding, expect, openCity, test } from "./support/fixtures";
import { button, expectSelected, source, treeItem } from "./support/panels";
import { commitShop, SHOP_FILES } from "./support/shop";

test("a repository stands as a city that can be read and tweaked", async ({ page, repository, serve }) => {
  await openCity(page, await serve(commitShop(repository)));
  expect(await buildingCount(page)).toBe(SHOP_FILES);

  await clickBuilding(page, "src/cart.ts");
  await expectSelected(page, "cart.ts");
  await expect(source(page)).toContainText("export function total(prices: number[]) {");
  await expect(source(page).locator(".token-keyword").first()).toHaveText("export");
  await expect(source(page).locator(".line-number").nth(2)).toHaveText("3");
  await expect(treeItem(page, "cart.ts")).toHaveAttribute("aria-selected", "true");

  await button(page, "Controls").click();
  const slider = page.getByRole("slider", { name: "Height, tallest" });
  await slider.hover();
  const before = await cityPicture(page);
  await page.mouse.down();
  const { x, y } = (await slider.boundingBox()) ?? { x: 0, y: 0 };
  await page.mouse.move(x + 12, y + 12, { steps: 3 });
  await expect.poll(async () => (await cityPicture(page)).equals(before), "the city follows the drag").toBe(false);
  await page.mouse.up();
});
