import type { Manifest, ManifestFile } from "../manifest/manifest";
import { BLANK, CALM } from "./glows";
import { type Groups, groupingById, UNGROUPED } from "./groupings";
import { extensionsOf } from "./hues";
import { BY_EXTENSION, type Mapping, type Scale, type Theme } from "./mapping";
import { createdMetric, type Metric, metricById, modifiedMetric } from "./metrics";
import { extensionTone, fadedTone, mutedTone, packTone, rampTone, type Tone, unknownTone } from "./palette";
import { clampedScale, columnOf } from "./scale";

/** Shares are rounded to steps finer than the eye tells apart, so that many files share one conversion. */
const DATE_STEPS = 24;
const RAMP_STEPS = 128;
const STRENGTH_STEPS = 20;
const UNKNOWN_KEY = -1;
const NONE_KEY = -2;
/** Where a file without dates sits in the ranges of saturation and lightness. */
export const UNDATED = 0.5;

export function isMuted(file: ManifestFile): boolean {
  return file.generated === true || file.vendored === true;
}

interface Shading {
  /** Files with the same key have the same tone. */
  key(file: number): number;
  tone(file: number): Tone;
}

/** Gives the colour of a file, by its index, as 0xRRGGBB. */
export function painter(manifest: Manifest, mapping: Mapping, theme: Theme): (file: number) => number {
  const shading = shadingOf(manifest, mapping, theme);
  const unknown = unknownToneOf(mapping, theme);
  const colours = new Map<number, number>();
  return (file) => {
    const muted = isMuted(manifest.files[file]);
    const key = shading.key(file) * 2 + Number(muted);
    let colour = colours.get(key);
    if (colour === undefined) {
      colour = packTone(muted ? mutedTone(shading.tone(file), unknown) : shading.tone(file));
      colours.set(key, colour);
    }
    return colour;
  };
}

/** Whether what matters is to glow while the rest recedes, as under a lens. */
export function glows({ colour: { metric, ramp = "spectrum" } }: Mapping): boolean {
  return metric !== BY_EXTENSION && (ramp !== "spectrum" || groupingById(metric) !== undefined);
}

export function unknownToneOf(mapping: Mapping, theme: Theme): Tone {
  return glows(mapping) ? BLANK[theme] : unknownTone(theme);
}

/** On this ramp zero has a tone of its own, so that a single commit stands out from none. */
export function setsZeroApart({ colour }: Mapping): boolean {
  return colour.ramp === "fresh";
}

/** Tells the files whose colour is unknown, where grey alone would be too like the tone that recedes. */
export function unknowns(manifest: Manifest, mapping: Mapping, theme: Theme): (file: number) => boolean {
  if (!glows(mapping)) return () => false;
  const shading = shadingOf(manifest, mapping, theme);
  return (file) => shading.key(file) === UNKNOWN_KEY;
}

function shadingOf(manifest: Manifest, mapping: Mapping, theme: Theme): Shading {
  if (mapping.colour.metric === BY_EXTENSION) return extensionShading(manifest, mapping);
  const groups = groupingById(mapping.colour.metric)?.of(manifest, mapping, theme);
  return groups ? groupShading(manifest, groups, theme) : metricShading(manifest, mapping, theme);
}

function groupShading({ files }: Manifest, { groups, groupOf, strength }: Groups, theme: Theme): Shading {
  const steps = (file: number) => Math.round(STRENGTH_STEPS * (strength?.(files[file]) ?? 1));
  return {
    key(file) {
      const group = groupOf(files[file]);
      return group === UNGROUPED ? UNKNOWN_KEY : group * (STRENGTH_STEPS + 1) + steps(file);
    },
    tone(file) {
      const group = groups[groupOf(files[file])];
      return group ? fadedTone(CALM[theme], group.tone, steps(file) / STRENGTH_STEPS) : BLANK[theme];
    },
  };
}

function extensionShading(manifest: Manifest, mapping: Mapping): Shading {
  const { names, ofFile } = extensionsOf(manifest);
  const stepsOf = (metric: Metric, curve: Scale) => {
    const column = columnOf(manifest, metric);
    const scale = clampedScale(column, curve);
    return (file: number) => {
      const date = column.values[file];
      return Math.round(DATE_STEPS * (Number.isNaN(date) ? UNDATED : scale(date)));
    };
  };
  const newness = stepsOf(createdMetric, "linear");
  // The root of the age, since a month without a change means more this year than ten years ago.
  const recency = stepsOf(modifiedMetric, "sqrt");
  return {
    key: (file) => (ofFile[file] * (DATE_STEPS + 1) + newness(file)) * (DATE_STEPS + 1) + recency(file),
    tone: (file) => extensionTone(names[ofFile[file]], newness(file) / DATE_STEPS, recency(file) / DATE_STEPS, mapping),
  };
}

function metricShading(manifest: Manifest, mapping: Mapping, theme: Theme): Shading {
  const column = columnOf(manifest, metricById(mapping.colour.metric));
  const scale = clampedScale(column, mapping.colour.scale);
  const apart = setsZeroApart(mapping);
  const key = (file: number) => {
    const value = column.values[file];
    if (Number.isNaN(value)) return UNKNOWN_KEY;
    return apart && value === 0 ? NONE_KEY : Math.round(RAMP_STEPS * scale(value));
  };
  const tone = (file: number) => {
    if (key(file) === UNKNOWN_KEY) return unknownToneOf(mapping, theme);
    return key(file) === NONE_KEY ? CALM[theme] : rampTone(key(file) / RAMP_STEPS, mapping, theme);
  };
  return { key, tone };
}
