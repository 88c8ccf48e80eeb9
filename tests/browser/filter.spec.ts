import { expect, openCity, test } from "./support/fixtures";
import { button, expectBuildings, expectSelected, hashValue, treeItem } from "./support/panels";
import { commitShop, SHOP_FILES } from "./support/shop";

test("the filter completes, points at mistakes, dims, hides and lives in the address", async ({
  page,
  repository,
  serve,
}) => {
  await openCity(page, await serve(commitShop(repository)));
  const box = page.getByRole("combobox", { name: "Filter", exact: true });
  const status = page.locator("#filter-status");
  const option = (name: RegExp) => page.getByRole("option", { name });

  await test.step("examples, and completion by keyboard", async () => {
    await page.keyboard.press("\\");
    await expect(option(/modified > 3 months ago/)).toContainText("3 files");
    await page.keyboard.type("lang");
    await expect(option(/^language/)).toHaveAttribute("aria-selected", "true");
    await page.keyboard.press("Tab");
    await page.keyboard.type("= ty");
    await expect(option(/^TypeScript/)).toHaveAttribute("aria-selected", "true");
    await page.keyboard.press("Enter");
    await expect(box).toHaveValue('language = "TypeScript" ');
    await expect(status).toContainText(`3 of ${SHOP_FILES} files match`);
  });

  await test.step("a mistake is underlined, and the last valid filter stays", async () => {
    await page.keyboard.insertText("and ");
    await expect(status).toContainText("After “and” comes");
    await expect(box).toHaveAttribute("aria-invalid", "false");
    await page.keyboard.insertText("liens > 100");
    await expect(box).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator(".filter-mirror u")).toHaveText("liens");
    await expect(treeItem(page, "src")).toContainText("3 of 4");
    await option(/Did you mean lines/).click();
    await expect(status).toContainText(`1 of ${SHOP_FILES} files matches`);
    await box.press("End");
    await box.press("Enter");
  });

  await test.step("dimming keeps the buildings, and J visits the match", async () => {
    await expect(treeItem(page, "tools")).toHaveAttribute("aria-description", "Left out by the filter");
    await expectBuildings(page, SHOP_FILES);
    await page.keyboard.press("j");
    await expectSelected(page, "cart.ts");
  });

  await test.step("hiding removes buildings and rows, and outlasts a reload", async () => {
    await page.keyboard.press("Shift+F");
    await expectBuildings(page, 1);
    await expect(treeItem(page, "tools")).toBeHidden();
    await expect.poll(() => hashValue(page, "unmatched")).toBe("hide");
    await page.reload();
    await expect(box).toHaveValue('language = "TypeScript" and lines > 100');
    await expectBuildings(page, 1);
  });

  await test.step("no match has a way out, and Back undoes each filter", async () => {
    await box.fill('author = "Nobody"');
    await expect(status).toContainText("No file has author");
    await box.press("Escape");
    await page.getByRole("main").getByRole("button", { name: "Clear the filter" }).click();
    await expectBuildings(page, SHOP_FILES);
    await page.goBack();
    await expect(box).toHaveValue('author = "Nobody"');
    await page.goBack();
    await expectBuildings(page, 1);
    await button(page, "Hide what does not match").click();
    await expectBuildings(page, SHOP_FILES);
  });
});
