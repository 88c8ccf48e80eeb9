import { parentPath } from "./tree";

/** Whether a path is the folder itself or lies anywhere below it. */
export function isWithin(path: string, folder: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

/** The folders above a path, from the outermost down, without the root. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = parentPath(path); folder !== ""; folder = parentPath(folder)) folders.push(folder);
  return folders.reverse();
}

/** The deepest folder that holds all of these files. */
export function commonFolder(paths: readonly string[]): string {
  return foldersAbove(paths[0]).findLast((folder) => paths.every((path) => isWithin(path, folder))) ?? "";
}

/** As many whole names from the end of a folder's path as fit in so many characters. */
export function folderTail(folder: string, room: number): string {
  if (folder.length <= Math.max(1, room)) return folder;
  const cut = folder.indexOf("/", folder.length - room + 1);
  return cut < 0 ? "…" : `…${folder.slice(cut)}`;
}

/** Those of the hidden paths that keep this one out of the city. */
export function hiddenBy(path: string, hidden: ReadonlySet<string>): string[] {
  return hidden.size === 0 ? [] : [...foldersAbove(path), path].filter((candidate) => hidden.has(candidate));
}

/** A file's name, with as many of its folders before it as tell it from the other paths. */
export function nameAmong(path: string, paths: readonly string[]): string {
  const parts = path.split("/");
  const isShared = (tail: string) => paths.some((other) => other !== path && `/${other}`.endsWith(`/${tail}`));
  let from = parts.length - 1;
  while (from > 0 && isShared(parts.slice(from).join("/"))) from--;
  return parts.slice(from).join("/");
}
