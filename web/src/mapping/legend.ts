import type { Tree } from "../manifest/tree";
import { isMuted, painter, UNDATED } from "./colours";
import { extensionsOf } from "./hues";
import { type Binding, BY_EXTENSION, type Mapping, type Scale, type Theme } from "./mapping";
import { createdMetric, type Metric, metricById, modifiedMetric } from "./metrics";
import { cssColour, extensionTone, mutedTone, packTone, rampTone, type Tone, unknownTone } from "./palette";
import { columnOf } from "./scale";

export { extensionOf } from "./hues";
export { extensionHue } from "./palette";

export interface MetricLegend {
  readonly metric: Metric;
  /** Formatted. Undefined when no file has a value. */
  readonly ends: { readonly low: string; readonly high: string } | undefined;
  /** How many files have no value. */
  readonly unknown: number;
}

export interface SizeLegend extends MetricLegend {
  readonly scale: Scale;
}

export interface GradientLegend extends MetricLegend {
  /** A CSS image, from the low end on the left to the high end. */
  readonly gradient: string;
}

export interface ExtensionSwatch {
  readonly extension: string;
  /** Such as ".ts" or "no extension". */
  readonly label: string;
  readonly files: number;
  readonly colour: string;
}

export type ColourLegend =
  | {
      readonly kind: "extension";
      /** Commonest first. */
      readonly extensions: readonly ExtensionSwatch[];
      /** How many more extensions the tree has. */
      readonly more: number;
      readonly saturation: GradientLegend;
      readonly lightness: GradientLegend;
    }
  | ({ readonly kind: "metric"; readonly scale: Scale; readonly unknownColour: string } & GradientLegend);

export interface Legend {
  readonly height: SizeLegend;
  readonly width: SizeLegend;
  readonly colour: ColourLegend;
  /** The look of generated and vendored files, if the tree has any. */
  readonly mutedColour: string | undefined;
}

const GRADIENT_STOPS = 9;
/** A swatch shows a fairly new and fairly recent file. */
const SWATCH_NEWNESS = 0.85;
const SWATCH_RECENCY = 0.65;

export function legendFor(tree: Tree, mapping: Mapping, theme: Theme, mostExtensions = 8): Legend {
  const extensions = commonestExtensions(tree, mapping, mostExtensions);
  const sample = extensions[0]?.extension ?? "";
  const muted = mutedTone(extensionTone(sample, UNDATED, UNDATED, mapping), theme);
  const colour: ColourLegend =
    mapping.colour.metric === BY_EXTENSION
      ? {
          kind: "extension",
          extensions,
          more: extensionsOf(tree.manifest).names.length - extensions.length,
          saturation: gradientLegend(tree, createdMetric, (at) => extensionTone(sample, at, SWATCH_RECENCY, mapping)),
          lightness: gradientLegend(tree, modifiedMetric, (at) => extensionTone(sample, SWATCH_NEWNESS, at, mapping)),
        }
      : {
          kind: "metric",
          scale: mapping.colour.scale,
          unknownColour: css(unknownTone(theme)),
          ...gradientLegend(tree, metricById(mapping.colour.metric), (at) => rampTone(at, mapping)),
        };
  return {
    height: sizeLegend(tree, mapping.height),
    width: sizeLegend(tree, mapping.width),
    colour,
    mutedColour: tree.manifest.files.some(isMuted) ? css(muted) : undefined,
  };
}

export function commonestExtensions(tree: Tree, mapping: Mapping, most: number): ExtensionSwatch[] {
  const { names, counts, ranked } = extensionsOf(tree.manifest);
  return ranked.slice(0, most).map((index) => ({
    extension: names[index],
    label: names[index] === "" ? "no extension" : `.${names[index]}`,
    files: counts[index],
    colour: extensionColour(names[index], mapping),
  }));
}

export function extensionColour(extension: string, mapping: Mapping): string {
  return css(extensionTone(extension, SWATCH_NEWNESS, SWATCH_RECENCY, mapping));
}

/** Gives the CSS colour of a file's building, by the file's index. Keep the function while its arguments last. */
export function fileColours(tree: Tree, mapping: Mapping, theme: Theme): (file: number) => string {
  const paint = painter(tree.manifest, mapping, theme);
  return (file) => cssColour(paint(file));
}

/** Gives a language the CSS colour of its commonest extension. Keep the function while its arguments last. */
export function languageColours(tree: Tree, mapping: Mapping, theme: Theme): (language: string | undefined) => string {
  const { names, counts, ofFile } = extensionsOf(tree.manifest);
  const commonest = new Map<string | undefined, number>();
  tree.manifest.files.forEach(({ language }, file) => {
    const best = commonest.get(language);
    if (language && (best === undefined || counts[ofFile[file]] > counts[best])) commonest.set(language, ofFile[file]);
  });
  return (language) => {
    const extension = commonest.get(language);
    return extension === undefined ? css(unknownTone(theme)) : extensionColour(names[extension], mapping);
  };
}

function sizeLegend({ manifest }: Tree, binding: Binding): SizeLegend {
  const { metric, known, min, max, low, high } = columnOf(manifest, metricById(binding.metric));
  const [first, last] = metric.kind === "date" ? [low, high] : [min, max];
  const ends = known > 0 ? { low: metric.format(first), high: metric.format(last) } : undefined;
  return { metric, ends, unknown: manifest.files.length - known, scale: binding.scale };
}

function gradientLegend({ manifest }: Tree, metric: Metric, toneAt: (share: number) => Tone): GradientLegend {
  const { known, max, low, high } = columnOf(manifest, metric);
  const beyond = metric.kind === "amount" && max > high ? "+" : "";
  const stops = Array.from({ length: GRADIENT_STOPS }, (_, stop) => css(toneAt(stop / (GRADIENT_STOPS - 1))));
  return {
    metric,
    ends: known > 0 ? { low: metric.format(low), high: metric.format(high) + beyond } : undefined,
    unknown: manifest.files.length - known,
    gradient: `linear-gradient(to right, ${stops.join(", ")})`,
  };
}

function css(tone: Tone): string {
  return cssColour(packTone(tone));
}
