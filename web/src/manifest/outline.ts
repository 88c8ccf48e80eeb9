import type { Directory, Tree } from "./tree";

/**
 * The visible rows of the file tree, folders first. An entry is a file's index, or the complement (`~`) of a
 * directory's. A chain of folders that hold nothing but each other is one row, which stands for the last of them.
 */
export interface Outline {
  readonly entries: Int32Array;
  readonly levels: Uint16Array;
}

/** With `kept`, which flags files, only those and the folders above them have rows. */
export function outline(tree: Tree, expanded: ReadonlySet<string>, kept?: Uint8Array): Outline {
  const most = tree.manifest.files.length + tree.directories.length;
  const entries = new Int32Array(most);
  const levels = new Uint16Array(most);
  let count = 0;
  const add = (entry: number, level: number) => {
    entries[count] = entry;
    levels[count++] = level;
  };
  const list = (directory: Directory, level: number) => {
    for (const child of directory.directories.map(chainEnd)) {
      if (kept && !kept.subarray(child.firstFile, child.endFile).includes(1)) continue;
      add(~child.index, level);
      if (expanded.has(child.path)) list(child, level + 1);
    }
    for (const file of directory.files) if (!kept || kept[file]) add(file, level);
  };
  list(tree.root, 0);
  return { entries: entries.subarray(0, count), levels: levels.subarray(0, count) };
}

export function chainEnd(directory: Directory): Directory {
  let end = directory;
  while (passesThrough(end)) end = end.directories[0];
  return end;
}

export function chainStart(directory: Directory): Directory {
  let start = directory;
  while (start.parent && passesThrough(start.parent)) start = start.parent;
  return start;
}

function passesThrough({ parent, files, directories }: Directory): boolean {
  return parent !== undefined && files.length === 0 && directories.length === 1;
}
