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
   * Sorted by path. A folder that holds just one folder is left out: it has that one's facts.
   */
  directories?: ManifestDirectory[];
  /**
   * Over commits that touch at most 30 files, the pairs with at least 5 shared commits and a degree of at least 0.3, highest degree first. Absent without history.
   */
  coupling?: CoupledPair[];
  overview?: Overview;
  /**
   * The most important first, and at most 500 of a kind.
   */
  findings?: Finding[];
  /**
   * The further metrics that files have, from --metrics or an imported map.
   */
  metrics?: CustomMetric[];
  /**
   * The edges of an imported map, which are neither imports nor coupling.
   */
  edges?: CustomEdge[];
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
  /**
   * True for a program, which is never an owner. Absent otherwise.
   */
  bot?: boolean;
  /**
   * True for a person whom only Co-authored-by lines name. They come last, and only if referred to.
   */
  coauthorOnly?: boolean;
  /**
   * The commits that they wrote or co-wrote, among those that count for the manifest's files.
   */
  commits?: number;
  /**
   * The latest author date of a commit that they wrote or co-wrote, anywhere in the repository.
   */
  lastCommit?: string;
  /**
   * Whether their last commit is in the year before the newest. Absent for a bot.
   */
  active?: boolean;
  /**
   * The files whose main author they are, generated and vendored ones aside. Absent if there are none.
   */
  ownedFiles?: number;
  /**
   * The lines of those files.
   */
  ownedLines?: number;
}
export interface ManifestFile {
  /**
   * Relative to the scanned directory, with / between folders.
   */
  path: string;
  /**
   * Absent only in a city that was read from another tool's map.
   */
  bytes?: number;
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
   * Lines with anything on them but comments and white space. Absent if not parsed.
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
   * True for source that nothing imports or starts, and that no build file names. Absent otherwise.
   */
  orphan?: boolean;
  /**
   * True if its value imports lead back to it. Absent otherwise.
   */
  inCycle?: boolean;
  /**
   * What it is for, by its language, name and folder. Most findings are about source alone.
   */
  role?: "source" | "test" | "example" | "docs" | "config" | "data" | "generated" | "vendored";
  /**
   * The number of files that import it. Absent if it was not parsed and nothing imports it.
   */
  fanIn?: number;
  /**
   * The number of files that it imports. Absent if not parsed.
   */
  fanOut?: number;
  recent?: Windows;
  /**
   * Its commits, each weighing half as much for every 180 days of its age. Present with hotspot.
   */
  churn?: number;
  /**
   * 0 to 100: 100 × √(churn ÷ the highest churn × complexity ÷ the highest complexity). Where not parsed, lines ÷ 8 stand in for complexity. Only for source and tests that have commits.
   */
  hotspot?: number;
  /**
   * The person who wrote or co-wrote most of its commits, as an index into authors. Never a bot.
   */
  mainAuthor?: number;
  /**
   * 0 to 1: the commits that the main author wrote or co-wrote ÷ its commits by people.
   */
  mainShare?: number;
  /**
   * The people who wrote or co-wrote its commits. Bots do not count.
   */
  people?: number;
  /**
   * Those of its people who have a commit in the year before the newest.
   */
  activePeople?: number;
  /**
   * abandoned if none of its people is active, else island if the main author alone made at least 90% of its commits by people, else shared. Absent for a generated or vendored file.
   */
  knowledge?: "shared" | "island" | "abandoned";
  /**
   * 0 to 1: the share of its commits by people that no active person would know, if the one who knows most left. Present with knowledge.
   */
  knowledgeRisk?: number;
  coverage?: FileCoverage;
  /**
   * Its values of the manifest's metrics, by name. Absent if it has none.
   */
  metrics?: {
    [k: string]: number;
  };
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
/**
 * Its commits in each window. Absent if it has none in the last year, or if commits is absent.
 */
export interface Windows {
  week: number;
  month: number;
  quarter: number;
  year: number;
}
/**
 * From --coverage. Absent if the report does not name it.
 */
export interface FileCoverage {
  /**
   * The lines that ran.
   */
  covered: number;
  /**
   * The lines that could have run.
   */
  coverable: number;
  /**
   * 0 to 1: covered ÷ coverable. Absent if no line could have run.
   */
  share?: number;
  /**
   * Complexity × (1 − share): the complexity that no test reaches. Absent if either is unknown.
   */
  risk?: number;
}
export interface ManifestDirectory {
  /**
   * Empty for the scanned directory.
   */
  path: string;
  /**
   * The files at any depth that the truck factor is about: its source that has a main author, or if it has none, its other such files that are neither generated nor vendored.
   */
  files: number;
  /**
   * How many people must leave before over half of those files have no author, by the degree of authorship of Avelino et al. (2016).
   */
  truckFactor: number;
  /**
   * Those people in the order of their leaving, at most 10, as indices into authors.
   */
  keyAuthors: number[];
  /**
   * How many of the people in the truck factor are still active.
   */
  activeKeyAuthors: number;
}
export interface CoupledPair {
  /**
   * The path that sorts first.
   */
  a: string;
  b: string;
  /**
   * The commits of at most 30 files that touch both.
   */
  shared: number;
  /**
   * shared ÷ the mean of the two files' commits of at most 30 files.
   */
  degree: number;
  /**
   * Whether one imports the other. Absent if that is unknown, because one was not parsed.
   */
  imported?: boolean;
  /**
   * True for two source files that no import joins, and that no convention pairs, as a header and its source. Absent otherwise.
   */
  hidden?: boolean;
}
export interface Overview {
  totals: Totals;
  /**
   * Most lines first. Generated and vendored files do not count, nor do examples and data if there is source.
   */
  languages: LanguageShare[];
  activity?: Activity;
  /**
   * The frameworks and tools that project files name.
   */
  stack: StackItem[];
  /**
   * At most 20 source files that are entry points: those named like main or index first, then those with most imports within two steps. One that other source imports is left out, unless it has such a name.
   */
  entryPoints: string[];
  /**
   * For each kind that was found, how many there were before the cap. The search for cycles stops at 500.
   */
  findingCounts: FindingCount[];
  /**
   * Why facts are missing or cut short.
   */
  gaps: Gap[];
  coverage?: FileCoverage1;
}
export interface Totals {
  files: number;
  /**
   * Folders at any depth, without the scanned one.
   */
  directories: number;
  bytes: number;
  lines: number;
  /**
   * The files that were parsed.
   */
  parsed: number;
  /**
   * The commits that count for any file. Absent without history, like all below.
   */
  commits?: number;
  /**
   * The people who wrote or co-wrote them.
   */
  people?: number;
  /**
   * Those who have a commit in the year before the newest.
   */
  activePeople?: number;
  /**
   * That of the scanned directory.
   */
  truckFactor?: number;
}
export interface LanguageShare {
  name: string;
  files: number;
  lines: number;
  /**
   * 0 to 1: its lines ÷ the lines of all these languages.
   */
  share: number;
}
/**
 * Absent without history.
 */
export interface Activity {
  first: string;
  /**
   * The date that windows count back from: the newest author date that is not wildly in the future.
   */
  newest: string;
  commits: Windows1;
  files: Windows2;
  /**
   * The length of a period, in UTC. Weeks start on Monday.
   */
  step: "day" | "week" | "month" | "quarter" | "year";
  /**
   * Oldest first, with no gaps, and at most 120.
   */
  periods: Period[];
}
/**
 * The commits in each window.
 */
export interface Windows1 {
  week: number;
  month: number;
  quarter: number;
  year: number;
}
/**
 * The files that those commits touch.
 */
export interface Windows2 {
  week: number;
  month: number;
  quarter: number;
  year: number;
}
export interface Period {
  start: string;
  commits: number;
  /**
   * The people who wrote or co-wrote them.
   */
  people: number;
}
export interface StackItem {
  name: string;
  /**
   * platform, framework, library, data, build, test, quality or deployment. The list is in this order.
   */
  category: string;
  /**
   * The file nearest the root that shows it.
   */
  path: string;
}
export interface FindingCount {
  kind: string;
  count: number;
}
export interface Gap {
  subject: "history" | "code" | "people";
  /**
   * True if there is no such fact at all, and false if some are missing or cut short.
   */
  total: boolean;
  /**
   * A sentence with the cause, and the remedy if there is one.
   */
  message: string;
}
/**
 * The sums over all files that have coverage. Absent without --coverage.
 */
export interface FileCoverage1 {
  /**
   * The lines that ran.
   */
  covered: number;
  /**
   * The lines that could have run.
   */
  coverable: number;
  /**
   * 0 to 1: covered ÷ coverable. Absent if no line could have run.
   */
  share?: number;
  /**
   * Complexity × (1 − share): the complexity that no test reaches. Absent if either is unknown.
   */
  risk?: number;
}
export interface Finding {
  /**
   * hotspot, cycle, orphan, hidden-coupling, knowledge-island, large-file, deep-nesting, duplicate-name or crowded-root.
   */
  kind: string;
  severity: "low" | "medium" | "high";
  /**
   * Files of the manifest, at least one. In a cycle, each imports the next, and the last the first.
   */
  paths: string[];
  message: string;
}
export interface CustomMetric {
  /**
   * Its key in a file's metrics.
   */
  name: string;
  description?: string;
}
export interface CustomEdge {
  from: string;
  to: string;
  /**
   * The edge's own values, by name. Absent if it has none.
   */
  metrics?: {
    [k: string]: number;
  };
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
