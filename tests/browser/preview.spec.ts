import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { encode, SHIFT_JIS, UNICODE_ENCODINGS } from "../web/text/encode";
import { expect, test } from "./support/fixtures";
import { button, details, hashValue, openPanels, selectFile, source, treeItem } from "./support/panels";
import { numberedLines } from "./support/repository";
import { commitShop } from "./support/shop";

const rows = (page: Page) => source(page).locator("code");

async function goToLine(page: Page, line: number): Promise<void> {
  await page.keyboard.type(`:${line}\n`);
}

async function find(page: Page, text: string): Promise<void> {
  await page.keyboard.press("ControlOrMeta+f");
  await page.getByRole("textbox", { name: "Find" }).fill(text);
}

test("a file shows its facts, authors, commits and links", async ({ page, repository, serve }) => {
  commitShop(repository).git("remote", "add", "origin", "git@github.com:example/shop.git");
  await openPanels(page, await serve(repository), "#file=src/cart.ts");
  await expect(details(page)).toContainText(/Lines300.*Commits2Authors2Created1 Jan 2020Modified10 Apr 2020/);

  await goToLine(page, 200);
  await expect(source(page).getByText("item199")).toBeInViewport();
  expect(await hashValue(page, "file")).toBe("src/cart.ts");
  const link = (name: string) => page.getByRole("link", { name });
  await expect(link("Open in editor")).toHaveAttribute("href", /^vscode:\/\/file\/.*\/shop\/src\/cart\.ts:200$/);
  await expect(link("Open on GitHub")).toHaveAttribute("href", /github\.com\/example\/shop\/.*\/src\/cart\.ts#L200$/);

  await find(page, "ITEM29");
  await expect(details(page)).toContainText("1 of 10");
  await page.keyboard.press("Shift+Enter");
  await expect(details(page)).toContainText("10 of 10");
  await expect(source(page).locator("code", { has: page.locator("mark[aria-current]") })).toContainText("item298");

  await page.getByRole("tab", { name: "History" }).click();
  await expect(page.getByRole("tabpanel")).toContainText(/Author One1 commit.*Grow the cartAuthor Two.*Open the shop/);
});

test("any kind of file is shown for what it is", async ({ page, repository, serve, expectedErrors }) => {
  expectedErrors.push(/404.*api\/file/);
  const drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"><script>alert(1)</script></svg>';
  commitShop(repository).write({ "drawing.svg": drawing, empty: "", "broken.png": Uint8Array.of(0, 0) });
  const lines = ["naïve 日本", "😀 end"];
  const samples: [string, string | Uint8Array, string[]][] = [
    ...UNICODE_ENCODINGS.map((name): [string, Uint8Array, string[]] => [name, encode(lines.join("\r\n"), name), lines]),
    ["cr", `${lines.join("\r")}\r`, lines],
    ["windows", Buffer.from("caf\xe9 \x93\x80\x94\n", "latin1"), ["café “€”"]],
    ["japanese", SHIFT_JIS, ["日本語のソース表示"]],
  ];
  await openPanels(page, await serve(repository.write(Object.fromEntries(samples)), "--no-watch"));

  await test.step("images are shown, and binary and empty files are called so", async () => {
    for (const [path, words] of [
      ["assets/logo.png", "2 × 1"],
      ["assets/prices.bin", "This is a binary file"],
      ["empty", "This file is empty"],
      ["broken.png", "This image cannot be shown"],
      ["drawing.svg", "8 × 6"],
    ]) {
      await selectFile(page, path);
      await expect(details(page)).toContainText(words);
    }
    await button(page, "Show the source").click();
    await expect(rows(page)).toHaveText([drawing]);
  });

  await test.step("every encoding and line ending reads right", async () => {
    for (const [name, , expected] of samples) {
      await selectFile(page, name);
      await expect.poll(() => rows(page).allTextContents(), name).toEqual(expected);
    }
  });

  await test.step("a file that has vanished says so", async () => {
    rmSync(join(repository.path, "README.md"));
    await selectFile(page, "README.md");
    await expect(details(page).getByRole("alert")).toContainText("The file could not be read");
    repository.write({ "README.md": "# Back\n" });
    await button(page, "Try again").click();
    await expect(rows(page)).toHaveText(["# Back"]);
  });
});

test("odd names, authors and subjects stay text", async ({ page, repository, serve }) => {
  const portable = ["a b#1 100%+&x=.txt", "it's.txt", "-说明 😀.txt"];
  const names = process.platform === "win32" ? portable : [...portable, '"<img src=x onerror=alert(1)>?.txt'];
  const files = Object.fromEntries(names.map((name) => [name, `<b>${name}</b>`]));
  repository.commit(files, { author: "A &amp; B", subject: "<script>alert(1)</script>" });
  await openPanels(page, await serve(repository));
  for (const name of names) {
    await treeItem(page, name).click();
    await page.reload();
    await expect(rows(page)).toHaveText([files[name]]);
  }
  await page.getByRole("tab", { name: "History" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("<script>alert(1)</script>A &amp; B");
});

test("a 100 MB file and a 20 MB line are read a little at a time", async ({ page, repository, serve }) => {
  const [blocks, blockLines] = [50, 100_000];
  const block = numberedLines(blockLines, (line) => `request ${line} served`);
  repository.write({ "big.log": "", "line.js": `${"var a=1;".repeat(2_500_000)}needle()` });
  for (let count = 0; count < blocks; count++) appendFileSync(join(repository.path, "big.log"), block);
  appendFileSync(join(repository.path, "big.log"), "the last line\n");
  await openPanels(page, await serve(repository), "#file=big.log");
  await expect(rows(page).first()).toHaveText("request 1 served");

  await goToLine(page, 25 * blockLines + 500);
  await expect(source(page).getByText("request 500 served")).toBeInViewport();
  await source(page).hover();
  await page.mouse.wheel(0, 570);
  await expect(source(page).getByText("request 530 served")).toBeInViewport();
  await page.keyboard.press("End");
  await expect(source(page).getByText("the last line")).toBeInViewport();
  await find(page, "request 77777 ");
  await expect(details(page).getByRole("status")).toHaveText(`1 of ${blocks}`);
  expect(await rows(page).count()).toBeLessThan(100);

  await selectFile(page, "line.js");
  await find(page, "needle");
  await expect(source(page).locator("mark[aria-current]")).toBeInViewport();
  expect((await source(page).innerText()).length).toBeLessThan(100_000);
});
