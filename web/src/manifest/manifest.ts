// Generated from the C# records by `./build.sh generate`.

/**
 * The facts about one directory. A value that is unknown is absent.
 */
export interface Manifest {
  formatVersion: number;
  /**
   * The name of the scanned directory or repository.
   */
  name: string;
  repositories: ManifestRepository[];
  /**
   * One for each name after .mailmap. An index holds within this manifest only.
   */
  authors: Author[];
  /**
   * Sorted by the UTF-8 bytes of their paths.
   */
  files: ManifestFile[];
  skipped: SkippedItem[];
  warnings: ScanWarning[];
}
export interface ManifestRepository {
  /**
   * Its folder. Empty for the repository that holds the scanned directory.
   */
  path: string;
  /**
   * The full id of HEAD. Absent before the first commit.
   */
  head?: string;
  /**
   * Absent when HEAD is detached.
   */
  branch?: string;
  history: "complete" | "shallow" | "partial" | "none";
}
export interface Author {
  name: string;
}
export interface ManifestFile {
  /**
   * Relative to the scanned directory, with / between folders.
   */
  path: string;
  bytes: number;
  /**
   * Line feeds, plus one for an unterminated last line. Absent for a binary file.
   */
  lines?: number;
  /**
   * Has a NUL in its first 8,000 bytes, and no UTF-16 or UTF-32 byte-order mark.
   */
  binary: boolean;
  language?: string;
  /**
   * True for a file that a tool wrote. Absent otherwise.
   */
  generated?: boolean;
  /**
   * True for a copy of another project's file. Absent otherwise.
   */
  vendored?: boolean;
  /**
   * Absent outside a repository.
   */
  status?: "committed" | "edited" | "new";
  /**
   * The earliest author date of its commits, or its birth time if it has no commit.
   */
  created?: string;
  /**
   * The latest author date of its commits, or its modification time if it is edited or has no commit.
   */
  modified?: string;
  /**
   * Non-merge commits that touch it, following renames.
   */
  commits?: number;
  /**
   * Most commits first.
   */
  authors?: FileAuthor[];
}
export interface FileAuthor {
  /**
   * An index into the manifest's authors.
   */
  author: number;
  commits: number;
}
export interface SkippedItem {
  path: string;
  reason: "symlink" | "special" | "unreadable";
}
export interface ScanWarning {
  code: string;
  path?: string;
  message: string;
}
