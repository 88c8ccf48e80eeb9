import { isMetricId } from "./metrics";

export const scales = ["linear", "sqrt", "log"] as const;
export type Scale = (typeof scales)[number];

export const palettes = ["standard", "colour-blind"] as const;
export type Palette = (typeof palettes)[number];

export type Theme = "night" | "day";

/** The low end and the high end. */
export type Range = readonly [number, number];

export interface Binding {
  readonly metric: string;
  readonly scale: Scale;
  readonly range: Range;
}

/** `spectrum` spreads all values out. `heat` and `fresh` make the highest glow, and `shortfall` the lowest. */
export const ramps = ["spectrum", "heat", "fresh", "shortfall"] as const;
export type Ramp = (typeof ramps)[number];

export interface ColourBinding extends Binding {
  /** Absent for `spectrum`. */
  readonly ramp?: Ramp;
  /** With the metric `owner`, the name of the one person whose territory is shown. */
  readonly person?: string;
}

/** As `colour.metric`: hue by extension, saturation by date created and lightness by date modified. */
export const BY_EXTENSION = "extension";
/** As `colour.metric`: a colour for each of a few groups of files. */
export const groupingIds = ["owner", "knowledge", "truckFactor", "pair", "cycle", "orphan"] as const;
export type GroupingId = (typeof groupingIds)[number];

/** How facts become shapes and colours. It is plain JSON. Lengths share one unit, and a storey is about 2 of it. */
export interface Mapping {
  readonly height: Binding;
  readonly width: Binding;
  /** The range is the part of the colour ramp in use, from 0 to 1. Neither it nor the scale affects `BY_EXTENSION`. */
  readonly colour: ColourBinding;
  /** At 0 a building's depth follows its width, and at 1 its height. */
  readonly depthBlend: number;
  /** What depth follows in place of the height, so that a lens may change heights and leave every plot where it is. */
  readonly depthFrom?: Binding;
  /** From the oldest file to the newest, as a share of the strongest chroma. */
  readonly saturation: Range;
  /** OKLCH lightness, from the longest untouched file to the latest modified. */
  readonly lightness: Range;
  /** OKLCH hues in degrees, by extension in lower case and without its dot. */
  readonly hues: Readonly<Record<string, number>>;
  /** From a street of one file to the widest. */
  readonly streetWidth: Range;
  /** Between neighbouring buildings. */
  readonly buildingGap: number;
  /** Around a directory's block or district. */
  readonly blockGap: number;
  readonly palette: Palette;
}

export const defaultMapping: Mapping = {
  height: { metric: "lines", scale: "linear", range: [3, 120] },
  width: { metric: "bytes", scale: "sqrt", range: [7, 16] },
  colour: { metric: BY_EXTENSION, scale: "sqrt", range: [0, 1] },
  depthBlend: 0.5,
  saturation: [0.55, 1],
  lightness: [0.55, 0.77],
  hues: {},
  streetWidth: [2, 28],
  buildingGap: 0.6,
  blockGap: 0.2,
  palette: "standard",
};

export interface Limit {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** What the sliders allow. `height`, `width` and `colour` limit both ends of that binding's range. */
export const limits = {
  height: { min: 0.5, max: 160, step: 0.5 },
  width: { min: 1, max: 30, step: 0.5 },
  colour: { min: 0, max: 1, step: 0.01 },
  depthBlend: { min: 0, max: 1, step: 0.05 },
  saturation: { min: 0, max: 1, step: 0.01 },
  lightness: { min: 0.2, max: 0.95, step: 0.01 },
  hue: { min: 0, max: 360, step: 1 },
  streetWidth: { min: 0.8, max: 40, step: 0.2 },
  buildingGap: { min: 0.1, max: 6, step: 0.1 },
  blockGap: { min: 0, max: 10, step: 0.1 },
} as const satisfies Record<string, Limit>;

/** Makes a whole, valid mapping of anything: numbers are clamped, and what is missing or wrong takes its default. */
export function readMapping(data: unknown): Mapping {
  const stored = fieldsOf(data);
  return {
    height: { ...defaultMapping.height, ...readBinding(stored.height, "height") },
    width: { ...defaultMapping.width, ...readBinding(stored.width, "width") },
    colour: { ...defaultMapping.colour, ...readBinding(stored.colour, "colour") },
    depthBlend: readNumber(stored.depthBlend, defaultMapping.depthBlend, limits.depthBlend),
    saturation: readRange(stored.saturation, defaultMapping.saturation, limits.saturation),
    lightness: readRange(stored.lightness, defaultMapping.lightness, limits.lightness),
    hues: Object.fromEntries(
      Object.entries(fieldsOf(stored.hues))
        .filter(([, hue]) => Number.isFinite(hue))
        .map(([extension, hue]) => [extension.toLowerCase(), readNumber(hue, 0, limits.hue)]),
    ),
    streetWidth: readRange(stored.streetWidth, defaultMapping.streetWidth, limits.streetWidth),
    buildingGap: readNumber(stored.buildingGap, defaultMapping.buildingGap, limits.buildingGap),
    blockGap: readNumber(stored.blockGap, defaultMapping.blockGap, limits.blockGap),
    palette: readChoice(stored.palette, defaultMapping.palette, palettes),
  };
}

export function fieldsOf(data: unknown): Record<string, unknown> {
  return typeof data === "object" && data !== null && !Array.isArray(data) ? { ...data } : {};
}

export type Property = "height" | "width" | "colour";

/** The valid parts of a binding. The others are absent. */
export function readBinding(data: unknown, property: Property): Partial<ColourBinding> {
  const stored = fieldsOf(data);
  const others = property === "colour" ? [BY_EXTENSION, ...groupingIds] : [];
  const metric = typeof stored.metric === "string" ? stored.metric : "";
  const scale = readChoice(stored.scale, undefined, scales);
  const ramp = readChoice(stored.ramp, undefined, property === "colour" ? ramps : []);
  const { range } = defaultMapping[property];
  return {
    ...((isMetricId(metric) || others.includes(metric)) && { metric }),
    ...(scale && { scale }),
    ...(Array.isArray(stored.range) && { range: readRange(stored.range, range, limits[property]) }),
    ...(ramp && { ramp }),
  };
}

export function readChoice<T>(data: unknown, fallback: T, choices: readonly T[]): T {
  return choices.find((choice) => choice === data) ?? fallback;
}

function readRange(data: unknown, fallback: Range, limit: Limit): Range {
  if (!Array.isArray(data)) return fallback;
  const low = readNumber(data[0], fallback[0], limit);
  const high = readNumber(data[1], fallback[1], limit);
  return [Math.min(low, high), Math.max(low, high)];
}

function readNumber(data: unknown, fallback: number, limit: Limit): number {
  if (typeof data !== "number" || !Number.isFinite(data)) return fallback;
  return Math.min(limit.max, Math.max(limit.min, data));
}
