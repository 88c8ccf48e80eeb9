import { parentPath } from "../manifest/tree";
import { globMatches } from "./glob";

export type Matcher = (text: string) => boolean;

/** The distinct patterns that `{a,b}` stands for, or undefined if they, or the ways to them, are far too many. */
export function expandBraces(pattern: string, most: number): string[] | undefined {
  const done: string[] = [];
  const waiting = [pattern];
  const seen = new Set(waiting);
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const choices = expandInnermost(next);
    if (!choices) done.push(next);
    for (const choice of choices ?? []) if (seen.size < seen.add(choice).size) waiting.push(choice);
    if (done.length > most || seen.size > 4 * most + 1) return undefined;
  }
  return done;
}

/** Braces without a comma or a partner are plain text. */
function expandInnermost(pattern: string): string[] | undefined {
  let open = -1;
  for (let at = 0; at < pattern.length; at++) {
    if (pattern[at] === "\\") at++;
    else if (pattern[at] === "{") open = at;
    else if (pattern[at] === "}" && open >= 0) {
      const choices = pattern.slice(open + 1, at).split(",");
      if (choices.length > 1) return choices.map((choice) => pattern.slice(0, open) + choice + pattern.slice(at + 1));
    }
  }
  return undefined;
}

/**
 * Matches the paths that `--include` would keep. Without a slash a pattern matches a file's name at any depth. With
 * one it matches from the root, and a folder that it matches brings in all below it.
 */
export function pathMatcher(written: string, alternatives: readonly string[]): Matcher {
  const patterns = alternatives.map((text) => pathPattern(text.startsWith("./") ? text.slice(1) : text));
  const folders = new Map([["", false]]);
  function includes(folder: string): boolean {
    let included = folders.get(folder);
    if (included === undefined) {
      included = includes(parentPath(folder)) || patterns.some((matches) => matches(folder, true));
      folders.set(folder, included);
    }
    return included;
  }
  const forFolders = written.includes("/");
  return (path) => (forFolders && includes(parentPath(path))) || patterns.some((matches) => matches(path, false));
}

function pathPattern(text: string): (path: string, isFolder: boolean) => boolean {
  const foldersOnly = text.endsWith("/");
  const trimmed = foldersOnly ? text.slice(0, -1) : text;
  const anchored = trimmed.includes("/");
  const glob = trimmed.replace(/^\//, "");
  // `**/` may match nothing, slash included.
  const literalEnd = (glob.split(/[*?[\]\\]/).at(-1) ?? "").replace(/^\/+/, "");
  return (path, isFolder) =>
    (isFolder || !foldersOnly) &&
    path.endsWith(literalEnd) &&
    globMatches(glob, path, anchored ? 0 : path.lastIndexOf("/") + 1);
}

/** Names that are no paths are matched whole and in any letter case, and a slash in one is a letter like any other. */
export function wordMatcher(alternatives: readonly string[]): Matcher {
  const flat = (text: string) => folded(text).replaceAll("/", "\0");
  const globs = alternatives.map(flat);
  return (text) => {
    const subject = flat(text);
    return globs.some((glob) => globMatches(glob, subject));
  };
}

/** macOS stores accents apart from their letters, and keyboards do not type them so. */
export function folded(text: string): string {
  return text.toLowerCase().normalize();
}
