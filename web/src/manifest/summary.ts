import type { ManifestFile } from "./manifest";
import type { Directory, Tree } from "./tree";

export interface LanguageShare {
  /** Absent for the files of no known language. */
  readonly language: string | undefined;
  files: number;
  lines: number;
}

export interface Summary {
  readonly files: number;
  /** Unknown, like `bytes`, in an imported map that does not give them. */
  readonly lines?: number;
  readonly bytes?: number;
  /** Of the text files, the one with the most lines first. */
  readonly languages: readonly LanguageShare[];
  readonly largest: readonly ManifestFile[];
  readonly newest: readonly ManifestFile[];
}

const RANKED_FILES = 6;

/** Sums up all files below a directory in one pass. */
export function summarise(tree: Tree, directory: Directory): Summary {
  const languages = new Map<string | undefined, LanguageShare>();
  const largest: ManifestFile[] = [];
  const newest: ManifestFile[] = [];
  let lines = 0;
  let bytes: number | undefined;
  for (let index = directory.firstFile; index < directory.endFile; index++) {
    const file = tree.manifest.files[index];
    const size = file.bytes;
    if (size !== undefined) {
      bytes = (bytes ?? 0) + size;
      rank(largest, file, (other) => size > (other.bytes ?? 0));
    }
    // Dates are all in UTC and of one format, so they sort as text.
    const { modified, language } = file;
    if (modified) rank(newest, file, (other) => modified > (other.modified ?? ""));
    if (file.lines === undefined) continue;
    const share = languages.get(language) ?? { language, files: 0, lines: 0 };
    share.files++;
    share.lines += file.lines;
    languages.set(language, share);
    lines += file.lines;
  }
  const shares = [...languages.values()].sort((a, b) => b.lines - a.lines);
  const files = directory.endFile - directory.firstFile;
  if (files > 0 && bytes === undefined && shares.length === 0) return { files, languages: [], largest, newest };
  return { files, lines, bytes, languages: shares, largest, newest };
}

function rank(leaders: ManifestFile[], file: ManifestFile, beats: (other: ManifestFile) => boolean): void {
  let place = leaders.length;
  while (place > 0 && beats(leaders[place - 1])) place--;
  if (place === RANKED_FILES) return;
  leaders.splice(place, 0, file);
  leaders.length = Math.min(leaders.length, RANKED_FILES);
}
