import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createSearch } from "../../../web/src/manifest/search";
import { treeOf } from "./tree-of";

const PATHS = [
  "README.md",
  "docs/cafe\u0301.md",
  "docs/说明 😀.md",
  "examples/ShoppingCartDemo.java",
  "src/cart/index.ts",
  "src/main/java/com/example/shop/ShoppingCart.java",
  "src/price.ts",
  "tests/price.test.ts",
];
const search = createSearch(treeOf(PATHS));

describe("the search", () => {
  it.each([
    ["readme", "README.md"],
    ["shoppingcart", "src/main/java/com/example/shop/ShoppingCart.java"],
    ["shopcartdemo", "examples/ShoppingCartDemo.java"],
    ["price", "src/price.ts"],
    ["price test", "tests/price.test.ts"],
    ["cart\\index", "src/cart/index.ts"],
    ["cart", "src/cart"],
    ["说明", "docs/说明 😀.md"],
    ["caf\u00e9", "docs/cafe\u0301.md"],
  ])("for %s puts %s first", (query, path) => {
    expect(search(query).hits[0].path).toBe(path);
  });

  it("marks the letters that matched", () => {
    expect(search("price").hits[0].marked).toEqual([4, 5, 6, 7, 8]);
  });

  it.each(["", "  ", "zzz", "(["])("finds nothing for %j", (query) => {
    expect(search(query)).toMatchObject({ hits: [], fileCount: 0 });
  });

  it("lights up every match among 100,000 files, and lists only the best", () => {
    const many = Array.from({ length: 100_000 }, (_, at) => `part${at % 100}/file${at}.${at % 2 ? "go" : "md"}`);
    const searchMany = createSearch(treeOf(many));
    expect(searchMany(".go").fileCount).toBe(50_000);
    expect(searchMany(".go").hits).toHaveLength(50);
    expect(searchMany("f99999").hits[0].path).toBe("part99/file99999.go");
  });

  it("flags every file whose path holds the query", () => {
    const name = fc.string({ unit: fc.constantFrom(..."abC.+["), minLength: 1, maxLength: 6 });
    const paths = fc.uniqueArray(fc.tuple(name, name).map((parts) => parts.join("/")));
    fc.assert(
      fc.property(paths, name, (all, query) => {
        const tree = treeOf(all);
        const { files } = createSearch(tree)(query);
        const missed = tree.manifest.files.filter(
          ({ path }, at) => path.toLowerCase().includes(query.toLowerCase()) && !files[at],
        );
        expect(missed).toEqual([]);
      }),
      { seed: 2024 },
    );
  });
});
