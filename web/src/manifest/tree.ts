import type { Manifest } from "./manifest";

export interface Directory {
  readonly index: number;
  readonly name: string;
  /** "" for the root. */
  readonly path: string;
  readonly parent: Directory | undefined;
  readonly depth: number;
  readonly directories: Directory[];
  /** Indices into `manifest.files` of the files directly in this directory. */
  readonly files: number[];
  /** Paths are sorted, so all files at any depth below are `manifest.files.slice(firstFile, endFile)`. */
  readonly firstFile: number;
  endFile: number;
}

/** The directories that follow from a manifest's flat list of files. */
export interface Tree {
  readonly manifest: Manifest;
  readonly root: Directory;
  /** Parents come before their children. */
  readonly directories: readonly Directory[];
  readonly directoryByPath: ReadonlyMap<string, Directory>;
  readonly fileByPath: ReadonlyMap<string, number>;
  /** For each file, the index of its directory. */
  readonly directoryOfFile: Uint32Array;
  /** The same for trees that follow one from another as the user edits. Their buildings keep their places. */
  readonly lineage?: symbol;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function buildTree(manifest: Manifest): Tree {
  const directories: Directory[] = [];
  const directoryByPath = new Map<string, Directory>();
  const fileByPath = new Map<string, number>();
  const directoryOfFile = new Uint32Array(manifest.files.length);

  function directoryAt(path: string, firstFile: number): Directory {
    const known = directoryByPath.get(path);
    if (known) return known;
    const parent = path === "" ? undefined : directoryAt(parentPath(path), firstFile);
    const directory: Directory = {
      index: directories.length,
      name: parent ? baseName(path) : manifest.name,
      path,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      directories: [],
      files: [],
      firstFile,
      endFile: firstFile,
    };
    directories.push(directory);
    directoryByPath.set(path, directory);
    parent?.directories.push(directory);
    return directory;
  }

  const root = directoryAt("", 0);
  manifest.files.forEach((file, index) => {
    const directory = directoryAt(parentPath(file.path), index);
    directory.files.push(index);
    directory.endFile = index + 1;
    directoryOfFile[index] = directory.index;
    fileByPath.set(file.path, index);
  });
  for (const { parent, endFile } of backwards(directories)) {
    if (parent) parent.endFile = Math.max(parent.endFile, endFile);
  }
  return { manifest, root, directories, directoryByPath, fileByPath, directoryOfFile };
}

function* backwards<T>(items: readonly T[]): Generator<T> {
  for (let index = items.length - 1; index >= 0; index--) yield items[index];
}
