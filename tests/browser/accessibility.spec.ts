import { expectNothingSerious } from "./support/axe";
import { expect, openCity, test } from "./support/fixtures";
import { button, source, treeItem } from "./support/panels";
import { commitShop } from "./support/shop";

test("axe finds nothing serious in any panel of either theme", async ({ page, repository, serve }) => {
  let theme: "dark" | "light" = "dark";
  const checkBothThemes = async () => {
    await expectNothingSerious(page);
    theme = theme === "dark" ? "light" : "dark";
    await page.emulateMedia({ colorScheme: theme });
    await expect(page.locator("html")).toHaveCSS("color-scheme", theme);
    await expectNothingSerious(page);
  };
  await openCity(page, await serve(commitShop(repository)), "#file=src/cart.ts&line=2&hide=tools");
  await expect(source(page).locator(".token-keyword").first()).toBeVisible();
  await button(page, "Find in the file").click();
  await page.keyboard.type("item1");
  await expect(source(page).locator("mark[aria-current]")).toBeVisible();
  await checkBothThemes();

  await page.getByRole("tab", { name: "History" }).click();
  await button(page, "Controls").click();
  await expect(page.getByText("Grow the cart")).toBeVisible();
  await checkBothThemes();

  await button(page, "Files").click();
  await treeItem(page, "src").click();
  for (const pane of ["Saved views", "Hidden items", "Skipped and warnings", "Keyboard shortcuts"]) {
    await button(page, pane).click();
    await checkBothThemes();
  }
  await page.keyboard.type("/t");
  await expect(page.getByRole("listbox")).toBeVisible();
  await checkBothThemes();
});
