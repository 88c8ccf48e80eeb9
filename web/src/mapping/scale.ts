import type { Manifest } from "../manifest/manifest";
import { saveBehind } from "../manifest/saves";
import type { Range, Scale } from "./mapping";
import type { Metric } from "./metrics";

/** One metric of every file. */
export interface Column {
  readonly metric: Metric;
  /** NaN where the value is unknown. */
  readonly values: Float64Array;
  readonly known: number;
  readonly min: number;
  readonly max: number;
  /** The span that a scale spreads out. Values beyond it are outliers. */
  readonly low: number;
  readonly high: number;
}

export const DAY = 86_400_000;
/** Clocks that were never set give 1970, and zip files 1980. */
export const EARLIEST_REAL_DATE = Date.UTC(1980, 0, 3);
const OUTLIER_SHARE = 0.01;
const FEWEST_TO_TRIM = 5;
/** However many there are, amounts this many times the upper quartile are outliers. */
const QUARTILE_FENCE = 40;
/** A domain ends on a round number, so that adding a file seldom resizes the others. */
const ROUND_STEPS = [1, 2, 3, 5, 10];
/** The share of a size range that ordinary values take. Outliers share the rest. */
const ORDINARY_SHARE = 0.7;

const columns = new WeakMap<Manifest, Map<string, Column>>();

export function columnOf(manifest: Manifest, metric: Metric): Column {
  const byId = columns.get(manifest) ?? new Map<string, Column>();
  const column = byId.get(metric.id) ?? readColumn(manifest, metric);
  columns.set(manifest, byId.set(metric.id, column));
  return column;
}

function readColumn(manifest: Manifest, metric: Metric): Column {
  const { files } = manifest;
  const read = (file: number) => metric.value(files[file]) ?? Number.NaN;
  const save = saveBehind(manifest);
  const earlier = save && columns.get(save.earlier)?.get(metric.id);
  if (earlier && save.changed.every((file) => Object.is(read(file), earlier.values[file])))
    return { ...earlier, metric };
  const values = earlier?.values.slice() ?? new Float64Array(files.length);
  if (earlier) for (const file of save.changed) values[file] = read(file);
  else for (let file = 0; file < files.length; file++) values[file] = read(file);
  // NaN sorts last.
  const sorted = between(values.toSorted(), Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY);
  const [low, high] = metric.domain ?? (metric.kind === "date" ? dateDomain(sorted) : amountDomain(sorted));
  return { metric, values, known: sorted.length, min: sorted[0] ?? 0, max: sorted.at(-1) ?? 0, low, high };
}

function between(sorted: Float64Array, least: number, most: number): Float64Array {
  let [first, end] = [0, sorted.length];
  while (first < end && sorted[first] < least) first++;
  while (first < end && !(sorted[end - 1] <= most)) end--;
  return sorted.subarray(first, end);
}

function dateDomain(sorted: Float64Array): Range {
  const tomorrow = Date.now() + DAY;
  const real = between(sorted, EARLIEST_REAL_DATE, tomorrow);
  const dates = real.length > 0 ? real : sorted;
  const trim = dates.length < FEWEST_TO_TRIM ? 0 : Math.ceil(OUTLIER_SHARE * dates.length);
  const [low, high] = [dates[trim] ?? 0, dates[dates.length - 1 - trim] ?? 0];
  return low < high ? [low, high] : [dates[0] ?? 0, dates.at(-1) ?? 0];
}

function amountDomain(sorted: Float64Array): Range {
  const positive = between(sorted, Number.MIN_VALUE, Number.POSITIVE_INFINITY);
  // Only the user's own metrics go below zero.
  const low = Math.min(0, sorted[Math.floor(OUTLIER_SHARE * sorted.length)] ?? 0);
  if (positive.length === 0) return [low, low < 0 ? 0 : 1];
  const quantile = (share: number) => positive[Math.floor(share * (positive.length - 1))];
  const high = Math.min(quantile(1 - OUTLIER_SHARE), QUARTILE_FENCE * quantile(0.75));
  const magnitude = 10 ** Math.floor(Math.log10(high));
  return [low, magnitude * (ROUND_STEPS.find((step) => step * magnitude >= high) ?? 10)];
}

const curves: Record<Scale, (value: number) => number> = { linear: (value) => value, sqrt: Math.sqrt, log: Math.log1p };

/** Gives a value's place from 0 to 1, with outliers at the ends. NaN stays NaN. */
export function clampedScale({ metric, low, high }: Column, scale: Scale): (value: number) => number {
  const curve = curves[scale];
  const clamp = (value: number) => Math.min(high, Math.max(low, value));
  if (metric.kind === "amount") return (amount) => curve(clamp(amount) - low) / curve(high - low);
  const whole = curve((high - low) / DAY) || 1;
  return (date) => 1 - curve((high - clamp(date)) / DAY) / whole;
}

/** Like `clampedScale`, but large outliers keep their order as they close in on 1. */
export function compressedScale(column: Column, scale: Scale): (value: number) => number {
  const ordinary = clampedScale(column, scale);
  if (column.metric.kind === "date") return (date) => ORDINARY_SHARE * ordinary(date);
  const { high } = column;
  return (amount) =>
    amount > high ? 1 - (1 - ORDINARY_SHARE) * Math.sqrt(high / amount) : ORDINARY_SHARE * ordinary(amount);
}

export function within([low, high]: Range, share: number): number {
  return low + (high - low) * share;
}
