import type { Manifest, ManifestFile } from "../../../web/src/manifest/manifest";
import { buildTree, type Tree } from "../../../web/src/manifest/tree";

type Sketch = string | (Partial<ManifestFile> & { path: string });

export function treeOf(sketches: readonly Sketch[], rest: Partial<Manifest> = {}): Tree {
  const files = sketches
    .map((sketch) => ({ bytes: 1, binary: false, ...(typeof sketch === "string" ? { path: sketch } : sketch) }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const empty = { repositories: [], authors: [], skipped: [], warnings: [] };
  return buildTree({ formatVersion: 1, name: "shop", files, ...empty, ...rest });
}
