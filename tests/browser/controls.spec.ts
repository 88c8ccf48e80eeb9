import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { cityPicture, expect, openCity, test } from "./support/fixtures";
import { button, details, legend, openPanels } from "./support/panels";
import { commitShop } from "./support/shop";

const slider = (page: Page, name: string) => page.getByRole("slider", { name });

function expectStored(home: string, text: string): Promise<void> {
  return expect(() => expect(readFileSync(join(home, "config", "settings.json"), "utf8")).toContain(text)).toPass();
}

test("controls change the city, and the legend says what it now means", async ({ page, repository, serve }) => {
  await openCity(page, await serve(commitShop(repository)));
  await expect(legend(page)).toContainText(/Height Lines.*Width Bytes.*Colour Extension\.ts/);
  await button(page, "Controls").click();
  for (const change of [
    () => slider(page, "Hue of .ts").fill("20"),
    () => slider(page, "Lightness, recent").fill("0.6"),
    () => slider(page, "Gap between buildings").fill("5"),
    () => page.getByLabel("Height metric").selectOption("Commits"),
    () => page.getByLabel("Colour metric").selectOption("Date modified"),
  ]) {
    const before = await cityPicture(page);
    await change();
    await expect.poll(async () => (await cityPicture(page)).equals(before), String(change)).toBe(false);
  }
  await expect(legend(page)).toContainText(/Height Commits1 – 2.*Colour Date modified/);
});

test("settings survive a restart, two servers and a reset", async ({ page, context, home, repository, serve }) => {
  const other = await context.newPage();
  await openPanels(other, await serve(commitShop(repository)));
  await openPanels(page, await serve(repository));
  await button(page, "Controls").click();
  const tallest = await slider(page, "Height, tallest").inputValue();
  await slider(page, "Height, tallest").fill("101");
  await page.getByLabel("Editor preset").selectOption("Zed");
  await expectStored(home, "zed:");
  await other.keyboard.press("l");
  await expectStored(home, "districts");

  await openPanels(page, await serve(repository), "#file=README.md");
  await button(page, "Controls").click();
  await expect(slider(page, "Height, tallest")).toHaveValue("101");
  await expect(page.getByRole("radio", { name: "Districts" })).toBeChecked();
  await expect(page.getByRole("link", { name: "Open in editor" })).toHaveAttribute("href", /^zed:/);

  await button(page, "Reset all settings").click();
  await expect(slider(page, "Height, tallest")).toHaveValue(tallest);
  await expect(page.getByRole("radio", { name: "Streets" })).toBeChecked();
});

test("the window takes its theme and its sidebars", async ({ page, repository, serve }) => {
  await openPanels(page, await serve(commitShop(repository)), "#file=README.md");

  await test.step("sidebars are resized and collapsed", async () => {
    await page.getByRole("separator", { name: "right sidebar" }).hover();
    await page.mouse.down();
    await page.mouse.move(1280 - 520, 300);
    await page.mouse.up();
    await expect(details(page)).toHaveCSS("width", "520px");
    await page.getByRole("separator", { name: "left sidebar" }).press("ArrowRight");
    await expect(page.getByRole("complementary", { name: "Files" })).toHaveCSS("width", "288px");
    await page.keyboard.type("[]");
    await expect(page.getByRole("complementary")).toHaveCount(0);
  });

  await test.step("the theme follows the system until it is chosen", async () => {
    const body = page.locator("body");
    const [night, day] = ["rgb(13, 17, 25)", "rgb(233, 237, 241)"];
    await expect(body).toHaveCSS("background-color", night);
    await page.emulateMedia({ colorScheme: "light" });
    await expect(body).toHaveCSS("background-color", day);
    await button(page, "Controls").click();
    await page.getByRole("radio", { name: "Night" }).check();
    await expect(body).toHaveCSS("background-color", night);
  });
});
