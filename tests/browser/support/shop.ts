import { numberedLines, type Repository } from "./repository";

export const SHOP_FILES = 9;
const PIXELS = "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAYAAAD0In+KAAAADklEQVR4nGP4z8DwHwQBEPgD/U6VwW8AAAAASUVORK5CYII=";

/** A small project with two authors, an image, a binary file and a generated one. */
export function commitShop(repository: Repository): Repository {
  const cart = (items: number) =>
    `export function total(prices: number[]) {\n${numberedLines(items, (item) => `  const item${item} = ${item};`)}}\n`;
  return repository
    .commit(
      {
        "README.md": "# Shop\n",
        "assets/logo.png": Buffer.from(PIXELS, "base64"),
        "assets/prices.bin": Uint8Array.of(0, 1, 2, 3),
        "package-lock.json": "{}\n",
        "src/cart.ts": cart(10),
        "src/price.ts": "export const VAT = 0.2;\n",
        "tools/report.py": numberedLines(80, (row) => `print(${row})`),
      },
      { subject: "Open the shop" },
    )
    .commit(
      { "src/cart.ts": cart(298), "src/ui/button.css": "button { color: red; }\n", "src/ui/list.ts": "export {};\n" },
      { subject: "Grow the cart", author: "Author Two" },
    );
}
