import type { Manifest } from "../manifest/manifest";
import type { Tree } from "../manifest/tree";
import { glows, isMuted, painter, setsZeroApart, UNDATED, unknownToneOf } from "./colours";
import { CALM } from "./glows";
import { type Grouping, groupingById, UNGROUPED } from "./groupings";
import { extensionsOf } from "./hues";
import { type Binding, BY_EXTENSION, type Mapping, type Scale, type Theme } from "./mapping";
import { createdMetric, type Metric, metricById, modifiedMetric } from "./metrics";
import { cssColour, cssTone, extensionTone, mutedTone, rampTone, type Tone, unknownTone } from "./palette";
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
  /** Such as ".ts", ".rst .md" or "no extension". */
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
  | ({
      readonly kind: "metric";
      readonly scale: Scale;
      readonly unknownColour: string;
      /** Where zero has a colour of its own. */
      readonly zeroColour: string | undefined;
    } & GradientLegend)
  | GroupsLegend;

export interface GroupsLegend {
  readonly kind: "groups";
  readonly grouping: Grouping;
  /** Those that have files. */
  readonly groups: readonly { readonly label: string; readonly colour: string; readonly files: number }[];
  readonly weaker: string | undefined;
  readonly unknown: number;
  readonly unknownColour: string;
}

export interface Legend {
  readonly height: SizeLegend;
  readonly width: SizeLegend;
  readonly colour: ColourLegend;
  /** The look of generated and vendored files, if the city has any. */
  readonly muted: { readonly colour: string; readonly label: string } | undefined;
}

const GRADIENT_STOPS = 9;
const NAMES_TO_A_SWATCH = 1.5;
const MOST_NAMES_OF_A_SWATCH = 3;
/** A swatch shows a fairly new and fairly recent file. */
const SWATCH_NEWNESS = 0.85;
const SWATCH_RECENCY = 0.65;

interface LegendOptions {
  /** Of the swatches of extensions. */
  readonly most?: number;
  /** Generated and vendored files have no buildings. */
  readonly hideMuted?: boolean;
}

export function legendFor(
  tree: Tree,
  mapping: Mapping,
  theme: Theme,
  { most = 8, hideMuted = false }: LegendOptions = {},
): Legend {
  const { extensions, more } = commonestExtensions(tree, mapping, { most, hideMuted });
  const { mutedKinds } = censusOf(tree.manifest);
  const sample = extensions[0]?.extension ?? "";
  const unknown = unknownToneOf(mapping, theme);
  const muted = mutedTone(glows(mapping) ? CALM[theme] : extensionTone(sample, UNDATED, UNDATED, mapping), unknown);
  const colour: ColourLegend =
    mapping.colour.metric === BY_EXTENSION
      ? {
          kind: "extension",
          extensions,
          more,
          saturation: gradientLegend(tree, createdMetric, (at) => extensionTone(sample, at, SWATCH_RECENCY, mapping)),
          lightness: gradientLegend(tree, modifiedMetric, (at) => extensionTone(sample, SWATCH_NEWNESS, at, mapping)),
        }
      : (groupsLegend(tree, mapping, theme) ?? {
          kind: "metric",
          scale: mapping.colour.scale,
          unknownColour: cssTone(unknown),
          zeroColour: setsZeroApart(mapping) ? cssTone(CALM[theme]) : undefined,
          ...gradientLegend(
            tree,
            metricById(mapping.colour.metric),
            (at) => rampTone(at, mapping, theme),
            setsZeroApart(mapping),
          ),
        });
  return {
    height: sizeLegend(tree, mapping.height),
    width: sizeLegend(tree, mapping.width),
    colour,
    muted: mutedKinds.length > 0 && !hideMuted ? { colour: cssTone(muted), label: mutedKinds.join(", ") } : undefined,
  };
}

/** The legend is made anew for each move of a slider, so what takes a pass over the files is kept. */
const censuses = new WeakMap<Manifest, { unmuted: number[]; mutedKinds: string[] }>();

function censusOf(manifest: Manifest) {
  const known = censuses.get(manifest);
  if (known) return known;
  const { counts, ofFile } = extensionsOf(manifest);
  const unmuted = [...counts];
  manifest.files.forEach((file, index) => {
    if (isMuted(file)) unmuted[ofFile[index]]--;
  });
  const mutedKinds = (["generated", "vendored"] as const).filter((kind) => manifest.files.some((file) => file[kind]));
  censuses.set(manifest, { unmuted, mutedKinds });
  return { unmuted, mutedKinds };
}

/** Extensions of one colour share a swatch, since the city cannot tell them apart either. */
function commonestExtensions(tree: Tree, mapping: Mapping, { most, hideMuted }: Required<LegendOptions>) {
  const { names, counts: all } = extensionsOf(tree.manifest);
  const counts = hideMuted ? censusOf(tree.manifest).unmuted : all;
  const ranked = [...counts.keys()].filter((index) => counts[index] > 0).sort((a, b) => counts[b] - counts[a]);
  const byColour = new Map<string, number[]>();
  for (const index of ranked.slice(0, most * NAMES_TO_A_SWATCH)) {
    const colour = extensionColour(names[index], mapping);
    byColour.set(colour, [...(byColour.get(colour) ?? []), index].slice(0, MOST_NAMES_OF_A_SWATCH));
  }
  const groups = [...byColour].slice(0, most);
  const extensions = groups.map(
    ([colour, group]): ExtensionSwatch => ({
      extension: names[group[0]],
      label: group.map((index) => (names[index] === "" ? "no extension" : `.${names[index]}`)).join(" "),
      files: group.reduce((sum, index) => sum + counts[index], 0),
      colour,
    }),
  );
  return { extensions, more: ranked.length - groups.flatMap(([, group]) => group).length };
}

export function extensionColour(extension: string, mapping: Mapping): string {
  return cssTone(extensionTone(extension, SWATCH_NEWNESS, SWATCH_RECENCY, mapping));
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
    return extension === undefined ? cssTone(unknownTone(theme)) : extensionColour(names[extension], mapping);
  };
}

function groupsLegend({ manifest }: Tree, mapping: Mapping, theme: Theme): GroupsLegend | undefined {
  const grouping = groupingById(mapping.colour.metric);
  if (!grouping) return undefined;
  const { groups, groupOf, weaker } = grouping.of(manifest, mapping, theme);
  const counts = groups.map(() => 0);
  let unknown = 0;
  for (const file of manifest.files) {
    if (isMuted(file)) continue;
    const group = groupOf(file);
    if (group === UNGROUPED) unknown++;
    else counts[group]++;
  }
  const keys = groups.map(({ label, tone }, group) => ({ label, colour: cssTone(tone), files: counts[group] }));
  const unknownColour = cssTone(unknownToneOf(mapping, theme));
  return { kind: "groups", grouping, groups: keys.filter(({ files }) => files > 0), weaker, unknown, unknownColour };
}

function sizeLegend({ manifest }: Tree, binding: Binding): SizeLegend {
  const { metric, known, min, max, low, high } = columnOf(manifest, metricById(binding.metric));
  const [first, last] = metric.kind === "date" ? [low, high] : [min, max];
  const ends = known > 0 ? { low: metric.format(first), high: metric.format(last) } : undefined;
  return { metric, ends, unknown: manifest.files.length - known, scale: binding.scale };
}

function gradientLegend(
  { manifest }: Tree,
  metric: Metric,
  toneAt: (share: number) => Tone,
  aboveZero = false,
): GradientLegend {
  const { known, max, low, high } = columnOf(manifest, metric);
  const beyond = metric.kind === "amount" && max > high ? "+" : "";
  const end = (value: number) => metric.format(value).replace(/\.0$/, "");
  const stops = Array.from({ length: GRADIENT_STOPS }, (_, stop) => cssTone(toneAt(stop / (GRADIENT_STOPS - 1))));
  return {
    metric,
    ends: known > 0 ? { low: aboveZero && low === 0 ? "some" : end(low), high: end(high) + beyond } : undefined,
    unknown: manifest.files.length - known,
    gradient: `linear-gradient(to right, ${stops.join(", ")})`,
  };
}
