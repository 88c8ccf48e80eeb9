import type { Manifest, ManifestFile } from "../manifest/manifest";

export type Source = "history" | "code" | "coverage" | "metrics";

export interface Metric {
  readonly id: string;
  readonly label: string;
  /** The formula, for a tooltip. It has no full stop. */
  readonly description: string;
  /** What a scan must have read for any file to have a value. */
  readonly needs?: Source;
  /** The ends of its scale, where they do not depend on the city. A share goes from 0 to 1. */
  readonly domain?: readonly [number, number];
  /** The word for a file without a value, where that need not mean that it is unknown. */
  readonly absent?: string;
  /** An amount is scaled up from zero. A date, in milliseconds since 1970, is scaled back from the newest one. */
  readonly kind: "amount" | "date";
  /** Undefined where the manifest does not know. */
  value(file: ManifestFile): number | undefined;
  format(value: number | undefined): string;
}

const UNKNOWN = "unknown";
const NOT_SCORED = "not scored";
const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB"];
const BYTE_STEP = 1000;
const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });
const scores = new Intl.NumberFormat("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const ownNumbers = new Intl.NumberFormat("en", { maximumFractionDigits: 4 });
const dates = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" });

export function formatCount(value: number | undefined): string {
  return value === undefined ? UNKNOWN : numbers.format(value);
}

export function formatBytes(value: number | undefined): string {
  if (value === undefined) return UNKNOWN;
  let amount = value;
  let unit = 0;
  for (; Math.round(amount) >= BYTE_STEP && unit < BYTE_UNITS.length - 1; unit++) amount /= BYTE_STEP;
  return `${numbers.format(amount < 100 ? amount : Math.round(amount))} ${BYTE_UNITS[unit]}`;
}

export function formatDate(value: number | undefined): string {
  // British English alone gives one month four letters.
  return value === undefined ? UNKNOWN : dates.format(value).replace("Sept", "Sep");
}

/** Only all is 100%, and only nothing is 0%. */
export function formatPercent(share: number | undefined): string {
  if (share === undefined) return UNKNOWN;
  if (share > 0 && share < 0.01) return "<1%";
  return `${share < 1 ? Math.min(99, Math.round(100 * share)) : Math.round(100 * share)}%`;
}

function parseDate(text: string | undefined): number | undefined {
  const time = text === undefined ? Number.NaN : Date.parse(text);
  return Number.isNaN(time) ? undefined : time;
}

export const createdMetric: Metric = {
  id: "created",
  label: "Date created",
  description: "The date of the file's first commit",
  kind: "date",
  value: (file) => parseDate(file.created),
  format: formatDate,
};

export const modifiedMetric: Metric = {
  id: "modified",
  label: "Date modified",
  description: "The date of the file's latest commit or edit",
  kind: "date",
  value: (file) => parseDate(file.modified),
  format: formatDate,
};

type Row = readonly [id: string, label: string, description: string, value: Metric["value"], rest?: Partial<Metric>];

const SHARE = { domain: [0, 1], format: formatPercent } as const;

function amounts(needs: Source | undefined, ...rows: Row[]): Metric[] {
  return rows.map(([id, label, description, value, rest]) => {
    return { id, label, description, needs, kind: "amount", value, format: formatCount, ...rest };
  });
}

function windowRow(id: string, window: keyof NonNullable<ManifestFile["recent"]>, days: number): Row {
  const value: Metric["value"] = (file) => (file.commits === undefined ? undefined : (file.recent?.[window] ?? 0));
  return [id, `Commits in the last ${window}`, `Commits in the ${days} days up to the newest commit`, value];
}

/** What is said of every file, whatever the lens. */
export const basicMetrics: readonly Metric[] = [
  ...amounts(
    undefined,
    ["lines", "Lines", "Lines of text. A binary file has none", (file) => file.lines],
    ["bytes", "Bytes", "The file's size", (file) => file.bytes, { format: formatBytes }],
  ),
  ...amounts(
    "code",
    [
      "codeLines",
      "Lines of code",
      "Lines with more than comments and white space, in a parsed file",
      (file) => file.codeLines,
    ],
    [
      "commentLines",
      "Lines of comments",
      "Lines with a comment and no code, in a parsed file",
      (file) => file.commentLines,
    ],
    ["functions", "Functions", "Named functions, methods and constructors, in a parsed file", (file) => file.functions],
    [
      "complexity",
      "Complexity",
      "One for each function and each decision, in a parsed file",
      (file) => file.complexity,
    ],
  ),
  ...amounts(
    "history",
    ["commits", "Commits", "Commits that touched the file, following renames", (file) => file.commits],
    ["authors", "Authors", "People who committed to the file", (file) => file.authors?.length],
  ),
  createdMetric,
  modifiedMetric,
];

export const metrics: readonly Metric[] = [
  ...basicMetrics,
  ...amounts(
    "history",
    windowRow("commitsWeek", "week", 7),
    windowRow("commitsMonth", "month", 30),
    windowRow("commitsQuarter", "quarter", 91),
    windowRow("commitsYear", "year", 365),
    ["churn", "Churn", "Commits, each weighing half as much for every 180 days of its age", (file) => file.churn],
    [
      "hotspot",
      "Hotspot score",
      "100 × √(churn ÷ the highest churn × complexity ÷ the highest complexity), for source and tests. Churn is " +
        "commits, each weighing half as much for every 180 days of its age. Where a file is not parsed, its lines ÷ 8 " +
        "stand in for complexity",
      (file) => file.hotspot,
      { absent: NOT_SCORED, format: (score) => (score === undefined ? NOT_SCORED : scores.format(score)) },
    ],
    [
      "mainShare",
      "Main author's share",
      "The commits that the main author wrote or co-wrote ÷ the file's commits by people. Bots do not count",
      (file) => file.mainShare,
      SHARE,
    ],
    ["people", "People", "People who wrote or co-wrote its commits. Bots do not count", (file) => file.people],
    [
      "activePeople",
      "Active people",
      "Those of its people who have a commit in the year before the newest",
      (file) => file.activePeople,
    ],
    [
      "knowledgeRisk",
      "Knowledge risk",
      "The share of its commits that no active person would know, if the one who knows most left",
      (file) => file.knowledgeRisk,
      SHARE,
    ],
  ),
  ...amounts(
    "code",
    ["fanIn", "Fan-in", "The number of files that import it", (file) => file.fanIn],
    ["fanOut", "Fan-out", "The number of files that it imports", (file) => file.fanOut],
  ),
  ...amounts(
    "coverage",
    ["coverage", "Line coverage", "Lines that ran ÷ lines that could have run", (file) => file.coverage?.share, SHARE],
    [
      "coverageRisk",
      "Untested complexity",
      "Complexity × (1 − line coverage)",
      (file) => file.coverage?.risk,
      { format: (risk) => (risk === undefined ? UNKNOWN : scores.format(risk)) },
    ],
  ),
];

/** Before the name of a column from `--metrics`, so that none can take the id of a built-in metric. */
export const CUSTOM_PREFIX = "custom:";
const LONGEST_ID = 200;

function customMetric(name: string, description = "From --metrics, or from an imported map"): Metric {
  return {
    id: CUSTOM_PREFIX + name,
    label: name,
    description,
    needs: "metrics",
    kind: "amount",
    value: (file) => (file.metrics && Object.hasOwn(file.metrics, name) ? file.metrics[name] : undefined),
    format: (value) => (value === undefined ? UNKNOWN : ownNumbers.format(value)),
  };
}

/** Whether some manifest could have this metric. */
export function isMetricId(id: string): boolean {
  return (id.startsWith(CUSTOM_PREFIX) && id.length <= LONGEST_ID) || metrics.some((metric) => metric.id === id);
}

/** An id that no metric has gives one whose every value is unknown. */
export function metricById(id: string): Metric {
  if (id.startsWith(CUSTOM_PREFIX)) return customMetric(id.slice(CUSTOM_PREFIX.length));
  const known = metrics.find((metric) => metric.id === id);
  return known ?? { id, label: id, description: "", kind: "amount", value: () => undefined, format: formatCount };
}

/** The built-in metrics, and then the manifest's own. */
export function metricsOf(manifest: Manifest): Metric[] {
  return [...metrics, ...(manifest.metrics ?? []).map(({ name, description }) => customMetric(name, description))];
}

/** The metrics that at least one file of this manifest has a value for. */
export function availableMetrics(manifest: Manifest): Metric[] {
  return metricsOf(manifest).filter((metric) => manifest.files.some((file) => metric.value(file) !== undefined));
}

export function counted(count: number | undefined, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
