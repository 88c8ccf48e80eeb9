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
  /**
   * Cycles, smallest first, then orphans: at most 500 of each. Absent if nothing was parsed.
   */
  findings?: Finding[];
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
  /**
   * Lines with anything on them but comments and white space. Absent, like all below, if not parsed.
   */
  codeLines?: number;
  /**
   * Lines with a comment and no code.
   */
  commentLines?: number;
  /**
   * Named functions, methods and constructors that have a body.
   */
  functions?: number;
  /**
   * Cyclomatic complexity: one for each function, and one for each decision.
   */
  complexity?: number;
  /**
   * The files of this manifest that it depends on, each once, by line.
   */
  imports?: FileImport[];
  /**
   * The packages that it imports from outside, the standard library's too. Absent if there are none.
   */
  external?: ExternalImport[];
  /**
   * Imports that lead to no file of this manifest and to no package. Absent if there are none.
   */
  unresolved?: UnresolvedImport[];
  /**
   * True for an entry point: a program starts here, or a package offers it. Absent otherwise.
   */
  entry?: boolean;
  /**
   * True for a test, or code that supports tests. Absent otherwise.
   */
  test?: boolean;
  /**
   * True for code that configures a tool. Absent otherwise.
   */
  config?: boolean;
  /**
   * True if nothing imports it, and it is no entry point, test or config. Absent otherwise.
   */
  orphan?: boolean;
  /**
   * True if its value imports lead back to it. Absent otherwise.
   */
  inCycle?: boolean;
}
export interface FileAuthor {
  /**
   * An index into the manifest's authors.
   */
  author: number;
  commits: number;
}
export interface FileImport {
  path: string;
  /**
   * The first line that makes an edge of this kind.
   */
  line: number;
  /**
   * Where a file is imported in several ways, value wins over dynamic, and dynamic over type.
   */
  kind: "value" | "dynamic" | "type";
}
export interface ExternalImport {
  name: string;
  line: number;
}
export interface UnresolvedImport {
  /**
   * As written, and cut off after 120 characters.
   */
  specifier: string;
  line: number;
}
export interface Finding {
  /**
   * cycle or orphan.
   */
  kind: string;
  severity: "low" | "medium" | "high";
  /**
   * In a cycle, each imports the next, and the last imports the first.
   */
  paths: string[];
  message: string;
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
