import type { Directory, Tree } from "../manifest/tree";
import { isMuted } from "../mapping/colours";

/** Which files and directories of a tree are in the city, and their numbers in a layout. */
export interface Roster {
  readonly tree: Tree;
  /** In preorder, from the focus. A directory with nothing to show is left out, unless it is the focus. */
  readonly directories: readonly Directory[];
  readonly parents: Int32Array;
  readonly firstBuilding: Uint32Array;
  /** For each building, its file's index in the manifest. */
  readonly files: Uint32Array;
  /** By index in the manifest and in the tree. What is not in the city has -1. */
  readonly buildingOfFile: Int32Array;
  readonly numberOfDirectory: Int32Array;
}

/** A focus that the tree lacks shows the whole tree. With `kept`, only the files that it flags are in the city. */
export function rosterOf(
  tree: Tree,
  focus: string,
  hidden: ReadonlySet<string>,
  hideGenerated: boolean,
  kept?: Uint8Array,
): Roster {
  const all = tree.manifest.files;
  const directories: Directory[] = [];
  const parents: number[] = [];
  const firstBuilding: number[] = [];
  const files = new Uint32Array(all.length);
  const buildingOfFile = new Int32Array(all.length).fill(-1);
  const numberOfDirectory = new Int32Array(tree.directories.length).fill(-1);
  let count = 0;

  function enter(directory: Directory, parent: number): void {
    const number = directories.push(directory) - 1;
    parents.push(parent);
    firstBuilding.push(count);
    for (const file of directory.files) {
      if (kept && !kept[file]) continue;
      if ((hidden.size > 0 && hidden.has(all[file].path)) || (hideGenerated && isMuted(all[file]))) continue;
      buildingOfFile[file] = count;
      files[count++] = file;
    }
    for (const child of directory.directories) if (!hidden.has(child.path)) enter(child, number);
    if (count > firstBuilding[number] || parent < 0) {
      numberOfDirectory[directory.index] = number;
    } else {
      directories.pop();
      parents.pop();
      firstBuilding.pop();
    }
  }

  enter(tree.directoryByPath.get(focus) ?? tree.root, -1);
  firstBuilding.push(count);
  return {
    tree,
    directories,
    parents: Int32Array.from(parents),
    firstBuilding: Uint32Array.from(firstBuilding),
    files: files.subarray(0, count),
    buildingOfFile,
    numberOfDirectory,
  };
}
