import type { Manifest, ManifestFile } from "../manifest/manifest";

export interface Metric {
  readonly id: string;
  readonly label: string;
  readonly description: string;
  /** An amount is scaled up from zero. A date, in milliseconds since 1970, is scaled back from the newest one. */
  readonly kind: "amount" | "date";
  /** Undefined where the manifest does not know. */
  value(file: ManifestFile): number | undefined;
  format(value: number | undefined): string;
}

const UNKNOWN = "unknown";
const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB"];
const BYTE_STEP = 1000;
const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });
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

export const metrics: readonly Metric[] = [
  {
    id: "lines",
    label: "Lines",
    description: "Lines of text. A binary file has none",
    kind: "amount",
    value: (file) => file.lines,
    format: formatCount,
  },
  {
    id: "bytes",
    label: "Bytes",
    description: "The file's size",
    kind: "amount",
    value: (file) => file.bytes,
    format: formatBytes,
  },
  {
    id: "codeLines",
    label: "Lines of code",
    description: "Lines with more than comments and white space, in a parsed file",
    kind: "amount",
    value: (file) => file.codeLines,
    format: formatCount,
  },
  {
    id: "commentLines",
    label: "Lines of comments",
    description: "Lines with a comment and no code, in a parsed file",
    kind: "amount",
    value: (file) => file.commentLines,
    format: formatCount,
  },
  {
    id: "functions",
    label: "Functions",
    description: "Named functions, methods and constructors, in a parsed file",
    kind: "amount",
    value: (file) => file.functions,
    format: formatCount,
  },
  {
    id: "complexity",
    label: "Complexity",
    description: "One for each function and each decision, in a parsed file",
    kind: "amount",
    value: (file) => file.complexity,
    format: formatCount,
  },
  {
    id: "commits",
    label: "Commits",
    description: "Commits that touched the file, following renames",
    kind: "amount",
    value: (file) => file.commits,
    format: formatCount,
  },
  {
    id: "authors",
    label: "Authors",
    description: "People who committed to the file",
    kind: "amount",
    value: (file) => file.authors?.length,
    format: formatCount,
  },
  createdMetric,
  modifiedMetric,
];

/** An id that no metric has gives one whose every value is unknown. */
export function metricById(id: string): Metric {
  const known = metrics.find((metric) => metric.id === id);
  return known ?? { id, label: id, description: "", kind: "amount", value: () => undefined, format: formatCount };
}

/** The metrics that at least one file of this manifest has a value for. */
export function availableMetrics(manifest: Manifest): Metric[] {
  return metrics.filter((metric) => manifest.files.some((file) => metric.value(file) !== undefined));
}
