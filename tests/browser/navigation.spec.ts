import type { Page } from "@playwright/test";
import { cityPicture, clickBuilding, expect, locate, openCity, test } from "./support/fixtures";
import {
  button,
  details,
  expectBuildings,
  expectSelected,
  hashValue,
  selectFile,
  source,
  treeItem,
} from "./support/panels";
import { commitShop, SHOP_FILES } from "./support/shop";

const FILES_IN_SRC = 4;
const camera = (page: Page) => hashValue(page, "camera");

/** Sweeps the pointer over the city until the tooltip names that street. */
function pointOnStreet(page: Page, name: string): Promise<{ x: number; y: number }> {
  return page.locator(".clearing").evaluate(async (clearing, street) => {
    const STEP = 7;
    const { left, top, right, bottom } = clearing.getBoundingClientRect();
    for (let y = top; y < bottom; y += STEP) {
      for (let x = left; x < right; x += STEP) {
        const move = new PointerEvent("pointermove", { clientX: x, clientY: y, pointerType: "mouse", bubbles: true });
        document.elementFromPoint(x, y)?.dispatchEvent(move);
        await Promise.resolve();
        if (document.querySelector("[role=tooltip]")?.textContent?.startsWith(`${street}Files`)) return { x, y };
      }
    }
    throw new Error(`The street ${street} is not in view.`);
  }, name);
}

test("keys and the search lead through the city", async ({ page, repository, serve }) => {
  await openCity(page, await serve(commitShop(repository)));

  await test.step("the keyboard alone steers the camera, the tree and the panels", async () => {
    for (const key of ["+", "ArrowLeft", "Shift+ArrowRight", "f"]) {
      const before = await camera(page);
      await page.keyboard.press(key);
      await expect.poll(() => camera(page), key).not.toBe(before);
    }
    await page.keyboard.press("p");
    await expect(button(page, "Perspective camera")).toHaveAttribute("aria-pressed", "true");
    await page.keyboard.press("m");
    await expect(page.getByRole("img", { name: "Plan of the city" })).toBeHidden();

    for (const key of ["e", "ArrowDown", "ArrowRight", "ArrowDown", "ArrowDown", "Enter"])
      await page.keyboard.press(key);
    await expectSelected(page, "cart.ts");
    await page.keyboard.press("j");
    await expectSelected(page, "price.ts");
    await page.keyboard.press("?");
    await expect(page.getByRole("complementary", { name: "Keyboard shortcuts" })).toContainText("Frame the whole city");
    await page.keyboard.press("Escape");
    await expect(details(page)).toBeHidden();
  });

  await test.step("the search lights up its matches, flies to one, and runs commands", async () => {
    const unlit = await cityPicture(page);
    await page.keyboard.press("/");
    await page.keyboard.type(".ts");
    await expect(page.getByText("3 files match")).toBeVisible();
    await page.keyboard.press("Tab");
    await expect(page.getByRole("listbox")).toBeHidden();
    await expect.poll(async () => (await cityPicture(page)).equals(unlit)).toBe(false);

    const before = await camera(page);
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.type("reprt");
    await page.keyboard.press("Enter");
    await expectSelected(page, "report.py");
    await expect.poll(() => camera(page)).not.toBe(before);

    await page.keyboard.type("/>districts");
    await page.keyboard.press("Enter");
    await expect.poll(() => hashValue(page, "layout")).toBe("districts");
  });
});

test("buildings are pointed at, selected and hidden", async ({ page, repository, serve }) => {
  await openCity(page, await serve(commitShop(repository)));

  await test.step("hovering tells a building's figures, and Back and Forward retrace clicks", async () => {
    const { x, y } = await locate(page, "src/cart.ts");
    await page.mouse.move(x, y);
    await expect(page.getByRole("tooltip")).toContainText(/cart\.ts.*Lines300.*Commits2/);
    await page.mouse.click(x, y);
    await expectSelected(page, "cart.ts");
    await expect(page.getByRole("tooltip")).toBeHidden();
    await clickBuilding(page, "README.md");
    await expectSelected(page, "README.md");

    await page.goBack();
    await expectSelected(page, "cart.ts");
    await page.goBack();
    await expect(details(page)).toBeHidden();
    await page.goForward();
    await expectSelected(page, "cart.ts");
  });

  await test.step("files and folders are hidden and brought back", async () => {
    await selectFile(page, "README.md");
    await page.keyboard.press("h");
    await treeItem(page, "src").hover();
    await treeItem(page, "src").getByTitle("Hide").click();
    await expectBuildings(page, SHOP_FILES - FILES_IN_SRC - 1);
    await expect(locate(page, "README.md")).rejects.toThrow();

    await button(page, "Hidden items").click();
    await button(page, "Bring back src").click();
    await expectBuildings(page, SHOP_FILES - 1);
    await page.getByLabel("Hide generated and vendored").check();
    await expectBuildings(page, SHOP_FILES - 2);
    await expect(page.getByRole("banner")).toContainText("7 of 9 files");
    await expect(button(page, "1 generated or vendored file is hidden")).toBeVisible();
    await page.keyboard.press("Shift+H");
    await expectBuildings(page, SHOP_FILES - 1);
  });
});

test("a street or a folder becomes the whole city", async ({ page, repository, serve }) => {
  await openCity(page, await serve(commitShop(repository)));

  await test.step("a double click on a street makes it the whole city", async () => {
    await page.keyboard.press("]");
    await page.keyboard.press("f");
    // The first click opens the right sidebar, which then lies under the second.
    await page.mouse.move(400, 300);
    await page.mouse.down({ button: "right" });
    await page.mouse.move(650, 300);
    await page.mouse.up({ button: "right" });
    const point = await pointOnStreet(page, "src");
    expect(point.x).toBeGreaterThan(900);
    await page.mouse.dblclick(point.x, point.y);
    await expectBuildings(page, FILES_IN_SRC);
    await page.goBack();
    await expectBuildings(page, SHOP_FILES);
  });

  await test.step("a folder tells its totals, becomes the whole city, and is left again", async () => {
    await treeItem(page, "src").click();
    await expect(details(page)).toContainText(/Files4Lines303.*TypeScript3 files.*Largest filescart\.ts.*Newest files/);
    await button(page, "Show as the whole city").click();
    await expectBuildings(page, FILES_IN_SRC);
    const crumbs = page.getByRole("navigation", { name: "Breadcrumbs" }).getByRole("button");
    await expect(crumbs).toHaveText(["shop", "src"]);
    await crumbs.first().click();
    await expectBuildings(page, SHOP_FILES);
  });
});

test("a copied address and a saved view restore the view", async ({ page, context, repository, serve }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const server = await serve(commitShop(repository), "--token");
  await openCity(page, server, "#file=src/cart.ts&line=250&focus=src&hide=src/ui&layout=districts");
  const aslant = await camera(page);
  await page.keyboard.press("t");
  await expect.poll(() => camera(page)).not.toBe(aslant);
  await page.keyboard.press("b");
  await page.keyboard.type("The cart\n");
  await expect(button(page, "Delete The cart")).toBeVisible();
  await button(page, "Copy a link to this view").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const expectRestored = async () => {
    await expectBuildings(page, 2);
    await expect(source(page).getByText("item249")).toBeInViewport();
    await button(page, "Copy a link to this view").click();
    expect(new URL(page.url()).hash).toBe(new URL(link).hash);
  };

  await page.goto("about:blank");
  await openCity(page, { ...server, address: link });
  await expect(expectRestored).toPass();

  await openCity(page, await serve(repository));
  await button(page, "Saved views").click();
  await page.getByRole("button", { name: /^The cart/ }).click();
  await expect(expectRestored).toPass();
  await button(page, "Delete The cart").click();
  await expect(page.getByText("No saved views")).toBeVisible();
});

test("in a narrow window a located building lies under no panel", async ({ page, repository, serve }) => {
  await page.setViewportSize({ width: 400, height: 760 });
  await openCity(page, await serve(commitShop(repository)));
  for (const path of ["src/cart.ts", "README.md", "src/ui/list.ts"]) {
    await button(page, "Files").click();
    await clickBuilding(page, path);
    await expect.poll(() => hashValue(page, "file")).toBe(path);
  }
  await expect(source(page).getByText("export")).toBeInViewport();
  await expect(button(page, "Close")).toBeInViewport({ ratio: 1 });
  const name = page.getByRole("navigation", { name: "Breadcrumbs" }).getByRole("button");
  expect(await name.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});
