import type { Manifest, ManifestFile } from "../manifest/manifest";
import { extensionsOf } from "./hues";
import { BY_EXTENSION, type Mapping, type Scale, type Theme } from "./mapping";
import { createdMetric, type Metric, metricById, modifiedMetric } from "./metrics";
import { extensionTone, mutedTone, packTone, rampTone, type Tone, unknownTone } from "./palette";
import { clampedScale, columnOf } from "./scale";

/** Shares are rounded to steps finer than the eye tells apart, so that many files share one conversion. */
const DATE_STEPS = 24;
const RAMP_STEPS = 128;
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
  const byExtension = mapping.colour.metric === BY_EXTENSION;
  const shading = byExtension ? extensionShading(manifest, mapping) : metricShading(manifest, mapping, theme);
  const colours = new Map<number, number>();
  return (file) => {
    const muted = isMuted(manifest.files[file]);
    const key = shading.key(file) * 2 + Number(muted);
    let colour = colours.get(key);
    if (colour === undefined) {
      colour = packTone(muted ? mutedTone(shading.tone(file), theme) : shading.tone(file));
      colours.set(key, colour);
    }
    return colour;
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
  const key = (file: number) =>
    Number.isNaN(column.values[file]) ? -1 : Math.round(RAMP_STEPS * scale(column.values[file]));
  return { key, tone: (file) => (key(file) < 0 ? unknownTone(theme) : rampTone(key(file) / RAMP_STEPS, mapping)) };
}
