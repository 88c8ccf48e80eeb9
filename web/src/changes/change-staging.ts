import type { ManifestFile } from "../manifest/manifest";
import { buildTree, type Tree } from "../manifest/tree";
import { ABSENT, type Staging } from "../mapping/staging";
import type { ChangeColours } from "./change-colours";
import type { ChangedFile } from "./comparison";

const NO_TINT = -1;
const MOST_NAMED = 12;

/** The target's tree with a plot for each removed file as well. The same tree, if there is none. */
export function withGhosts(target: Tree, removed: readonly ChangedFile[]): Tree {
  // The working tree moves on, so a file may be back before the next comparison says so.
  const ghosts = removed
    .filter(({ path }) => !target.fileByPath.has(path))
    .map(({ path, before = { bytes: 0 }, language }): ManifestFile => {
      return { path, ...before, binary: before.lines === undefined, language };
    });
  if (ghosts.length === 0) return target;
  const files = [...target.manifest.files, ...ghosts].sort((a, b) => utf8Order(a.path, b.path));
  return { ...buildTree({ ...target.manifest, files }), lineage: target.lineage };
}

export function stageChanges(tree: Tree, changes: readonly ChangedFile[], colours: ChangeColours): Staging {
  const lines = Int32Array.from(tree.manifest.files, (file) => file.lines ?? 0);
  const linesBefore = lines.slice();
  const tints = new Int32Array(lines.length).fill(NO_TINT);
  const lit = new Uint8Array(lines.length);
  for (const { path, kind, before, after } of changes) {
    const file = tree.fileByPath.get(path);
    if (file === undefined) continue;
    if (!after) lines[file] = ABSENT;
    linesBefore[file] = before ? (before.lines ?? 0) : ABSENT;
    tints[file] = colours[kind];
    lit[file] = 1;
  }
  // A small change may stand behind a tower, and then its name is all that shows of it.
  const largest = changes.toSorted((a, b) => linesOf(b) - linesOf(a)).slice(0, MOST_NAMED);
  const named = largest.flatMap(({ path }) => tree.fileByPath.get(path) ?? []);
  return { tree, lines, linesBefore, tints, lit, named };
}

function linesOf({ linesAdded = 0, linesRemoved = 0 }: ChangedFile): number {
  return linesAdded + linesRemoved;
}

/** The order of a manifest. That of UTF-16 differs from it for emoji. */
function utf8Order(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
