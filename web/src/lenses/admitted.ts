import { rangeOf } from "../graph/graph";
import type { Tree } from "../manifest/tree";
import { isMuted } from "../mapping/colours";

/** Flags the files that rankings are about: in the folder shown, not hidden or filtered out, and written by hand. */
export function admittedFiles(tree: Tree, focus: string, hidden: Iterable<string>, passing?: Uint8Array): Uint8Array {
  const { files } = tree.manifest;
  const admitted = new Uint8Array(files.length);
  const [first, end] = rangeOf(tree, focus) ?? [0, 0];
  for (let file = first; file < end; file++) {
    if (!isMuted(files[file]) && (!passing || passing[file])) admitted[file] = 1;
  }
  for (const path of hidden) admitted.fill(0, ...(rangeOf(tree, path) ?? [0, 0]));
  return admitted;
}
