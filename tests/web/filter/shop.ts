import { evaluate } from "../../../web/src/filter/evaluate";
import { Mistake } from "../../../web/src/filter/mistake";
import { type Scope, scopeOf } from "../../../web/src/filter/scope";
import { graphOf } from "../../../web/src/graph/graph";
import type { Manifest } from "../../../web/src/manifest/manifest";
import type { Tree } from "../../../web/src/manifest/tree";
import { treeOf } from "../manifest/tree-of";

export const scopeFor = (tree: Tree): Scope => scopeOf(tree, () => tree.manifest.findings && graphOf(tree, []));

const importing = (...paths: string[]) => paths.map((path) => ({ path, line: 1, kind: "value" as const }));
const by = (...authors: number[]) => ({
  commits: authors.length,
  mainAuthor: authors[0],
  authors: authors.map((author) => ({ author, commits: 1 })),
});
const typeScript = { language: "TypeScript", role: "source" } as const;

const rest: Partial<Manifest> = {
  authors: [{ name: "Author One", ownedFiles: 2 }, { name: 'Author "Zoë" Two' }],
  metrics: [{ name: "bugs" }, { name: "lines" }, { name: "p95 `ms`" }, { name: "constructor" }, { name: "or" }],
  coupling: [{ a: "src/cart.ts", b: "tool.go", shared: 5, degree: 0.5 }],
  findings: [{ kind: "hotspot", severity: "high", paths: ["src/cart.ts"], message: "" }],
};

/** main → cart → db ← cart.test, and three files apart. */
export const shop = scopeFor(
  treeOf(
    [
      { path: "README.md", lines: 10, language: "Markdown", role: "docs", modified: "2023-12-31T23:59:59Z" },
      { path: "logo.png", binary: true, bytes: 4100, role: "data" },
      {
        path: "src/cart.ts",
        ...typeScript,
        ...by(0, 1),
        lines: 800,
        bytes: 51_200,
        imports: importing("src/db.ts"),
        modified: "2024-03-31T12:00:00Z",
        coverage: { covered: 7, coverable: 100, share: 0.07 },
        metrics: { bugs: 3, lines: -1, "p95 `ms`": 2.5, or: 1 },
      },
      {
        path: "src/db.ts",
        ...typeScript,
        ...by(1),
        lines: 500,
        codeLines: 100,
        commentLines: 400,
        imports: [],
        external: [{ name: "@db/client", line: 1 }],
        modified: "2024-03-01T00:00:00Z",
        metrics: { bugs: 0 },
      },
      {
        path: "src/main.ts",
        ...typeScript,
        ...by(0),
        lines: 20,
        entry: true,
        imports: importing("src/cart.ts"),
        modified: "2024-01-01T00:00:00Z",
      },
      {
        path: "tests/cart.test.ts",
        ...typeScript,
        role: "test",
        test: true,
        lines: 900,
        imports: importing("src/db.ts"),
      },
      { path: "tool.go", language: "Go", role: "source", lines: 600, imports: [], orphan: true },
    ],
    rest,
  ),
);

export function pathsFor(filter: string, scope = shop): string[] {
  const result = evaluate(filter, scope);
  if (result instanceof Mistake) throw result;
  return scope.tree.manifest.files.filter((_, file) => result.files[file]).map(({ path }) => path);
}
