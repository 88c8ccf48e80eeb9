import type { Repository } from "./repository";

export const MARKUP = "<img src=x onerror=alert(1)>";

/**
 * main → cart → price ⇄ tax. A test imports cart, cart imports the types only of item, and nothing imports old.
 */
export function writeTill(repository: Repository): Repository {
  const lines = (...text: string[]) => `${text.join("\n")}\n`;
  return repository.write({
    "package.json": JSON.stringify({ name: "till", main: "main.ts", dependencies: { preact: "1" } }),
    "README.md": "# Till\n",
    "main.ts": lines('import { total } from "./src/cart";', "total([]);"),
    "src/cart.ts": lines(
      'import { h } from "preact";',
      'import type { Item } from "../types/item";',
      'import { price, round } from "./price";',
      `import "./${MARKUP}";`,
      "export function total(items: Item[]) {",
      "  /* é😀 */ return items.length > 0 ? round(price(items[0])) : h;",
      "}",
    ),
    "src/price.ts": lines(
      'import { tax } from "./tax";',
      "export function price(item: { net: number }) {",
      "  return item.net + tax(item.net);",
      "}",
      "export function round(amount: number) {",
      "  return amount | 0;",
      "}",
    ),
    "src/tax.ts": lines(
      'import { round } from "./price";',
      "export function tax(net: number) {",
      "  return round(net / 5);",
      "}",
    ),
    "src/old.ts": "export const OLD = 1;\n",
    "tests/cart.test.ts": lines('import { total } from "../src/cart";', "total([]);"),
    "types/item.ts": "export interface Item { net: number }\n",
  });
}
