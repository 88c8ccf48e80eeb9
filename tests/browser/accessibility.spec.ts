import { expectNothingSerious } from "./support/axe";
import { expect, openCity, test } from "./support/fixtures";
import { button, source, treeItem } from "./support/panels";
import { commitShop } from "./support/shop";

for (const colorScheme of ["dark", "light"] as const) {
  test(`axe finds nothing serious in any panel of the ${colorScheme} theme`, async ({ page, repository, serve }) => {
    await page.emulateMedia({ colorScheme });
    await openCity(page, await serve(commitShop(repository)), "#file=src/cart.ts&line=2&hide=tools");
    await expect(source(page).locator(".token-keyword").first()).toBeVisible();
    await button(page, "Find in the file").click();
    await page.keyboard.type("item1");
    await expect(source(page).locator("mark[aria-current]")).toBeVisible();
    await expectNothingSerious(page);

    await page.getByRole("tab", { name: "History" }).click();
    await button(page, "Controls").click();
    await expect(page.getByText("Grow the cart")).toBeVisible();
    await expectNothingSerious(page);

    await button(page, "Files").click();
    await treeItem(page, "src").click();
    for (const pane of ["Saved views", "Hidden items", "Skipped and warnings", "Keyboard shortcuts"]) {
      await button(page, pane).click();
      await expectNothingSerious(page);
    }
    await page.keyboard.type("/t");
    await expect(page.getByRole("listbox")).toBeVisible();
    await expectNothingSerious(page);
  });
}
