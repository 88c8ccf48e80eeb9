import type { Manifest, ManifestFile } from "./manifest";
import { noteSave } from "./saves";
import { buildTree, type Tree } from "./tree";

/** The step from one city of the server to the next. */
export interface Patch {
  /** The number of the city that it leads to. */
  readonly city: number;
  /** Indices into the old list of files, rising. */
  readonly removed: readonly number[];
  /** By index in the new list, rising. */
  readonly added: readonly Placed[];
  readonly changed: readonly Placed[];
  /** The manifest's other fields that changed. One that is now absent is null. */
  readonly fields: { readonly [Name in keyof Manifest]?: Manifest[Name] | null };
  /** The files that were written, added or moved in, newest last. The others changed only through them. */
  readonly touched: readonly string[];
  readonly deleted: readonly string[];
  readonly renamed: readonly Rename[];
}

export interface Placed {
  readonly at: number;
  readonly file: ManifestFile;
}

export interface Rename {
  readonly from: string;
  readonly to: string;
}

/** What someone did to the files. */
export interface Edits {
  readonly touched: readonly string[];
  readonly renamed: readonly Rename[];
  readonly count: number;
  readonly last: { readonly path: string; readonly kind: "saved" | "added" | "moved" | "deleted" };
}

/** A file that is not in the patch stays the same object. */
export function patchManifest(manifest: Manifest, { removed, added, changed, fields }: Patch): Manifest {
  let files: ManifestFile[] = [];
  if (removed.length + added.length === 0) files = manifest.files.slice();
  else {
    let [nextRemoved, nextAdded] = [0, 0];
    for (let old = 0; old <= manifest.files.length; old++) {
      while (added[nextAdded]?.at === files.length) files.push(added[nextAdded++].file);
      if (removed[nextRemoved] === old) nextRemoved++;
      else if (old < manifest.files.length) files.push(manifest.files[old]);
    }
  }
  for (const { at, file } of changed) files[at] = file;
  const present = Object.entries({ ...manifest, ...fields, files }).filter(([, value]) => value !== null);
  return Object.fromEntries(present) as unknown as Manifest;
}

export function patchTree(tree: Tree, patches: readonly Patch[]): Tree {
  const manifest = patches.reduce(patchManifest, tree.manifest);
  const samePaths = patches.every(({ removed, added }) => removed.length + added.length === 0);
  if (!samePaths) return buildTree(manifest);
  noteSave(manifest, {
    earlier: tree.manifest,
    changed: patches.flatMap(({ changed }) => changed.map(({ at }) => at)),
  });
  return { ...tree, manifest };
}

/** Undefined if no file was touched, as when a commit is made. */
export function editsIn(patches: readonly Patch[]): Edits | undefined {
  const newest = patches.findLast(({ touched, deleted }) => touched.length + deleted.length > 0);
  if (!newest) return undefined;
  const touched = [...new Set(patches.flatMap((patch) => patch.touched))];
  const count = new Set([...touched, ...patches.flatMap((patch) => patch.deleted)]).size;
  return { touched, renamed: patches.flatMap((patch) => patch.renamed), count, last: lastIn(newest) };
}

function lastIn({ touched, deleted, renamed, added }: Patch): Edits["last"] {
  const path = touched.at(-1);
  if (path === undefined) return { path: deleted[0], kind: "deleted" };
  if (renamed.some(({ to }) => to === path)) return { path, kind: "moved" };
  return { path, kind: added.some(({ file }) => file.path === path) ? "added" : "saved" };
}

/** Where a file or a folder is now. A folder went where the first of its files did, if that kept its name in it. */
export function pathAfter(path: string, renamed: readonly Rename[], tree: Tree): string {
  if (tree.fileByPath.has(path) || tree.directoryByPath.has(path)) return path;
  return renamed.reduce((now, { from, to }) => {
    if (from === now) return to;
    const inside = from.slice(now.length);
    return from.startsWith(`${now}/`) && to.endsWith(inside) ? to.slice(0, -inside.length) : now;
  }, path);
}
