import type { Manifest } from "../manifest/manifest";
import {
  type Binding,
  type ColourBinding,
  defaultMapping,
  fieldsOf,
  type Mapping,
  readBinding,
  readChoice,
} from "../mapping/mapping";
import { isMetricId, metricById } from "../mapping/metrics";
import { columnOf } from "../mapping/scale";

/** Rankings that are more than the order of one metric. */
export const listIds = [
  "territory",
  "islands",
  "abandoned",
  "folders",
  "pairs",
  "hiddenPairs",
  "cycles",
  "orphans",
] as const;
export type ListId = (typeof listIds)[number];

export interface Ranking {
  /** The id of a metric or of a list. */
  readonly by: string;
  /** Absent where the highest comes first. */
  readonly order?: "lowest";
}

export const arcChoices = ["none", "imports", "coupling", "cycles"] as const;
export type Arcs = (typeof arcChoices)[number];

/** What a lens shows. It is plain JSON, and what it leaves out stays as it is beneath. */
export interface Look {
  readonly mapping?: {
    readonly height?: Partial<Binding>;
    readonly width?: Partial<Binding>;
    readonly colour?: Partial<ColourBinding>;
  };
  readonly ranking?: Ranking;
  readonly arcs?: Arcs;
}

/** One value of a lens's parameter, such as a window of time. */
export interface LensOption extends Look {
  readonly id: string;
  readonly label: string;
}

/** A lens as it is stored, under its name. */
export interface LensData extends Look {
  readonly question?: string;
  readonly options?: readonly LensOption[];
  /** The id of the option to start with, if that is not the first. */
  readonly option?: string;
  /** Whose territory to start with, where colour is by owner. */
  readonly person?: string;
}

export interface Lens extends LensData {
  /** As in the address. For a lens that is not built in, its name. */
  readonly id: string;
  readonly name: string;
}

/** A look with nothing left open. */
export interface Sight extends Required<Look> {
  readonly person: string | undefined;
}

export const LONGEST_LENS_NAME = 40;
const LONGEST_TEXT = 200;
export const MOST_LENSES = 100;
const MOST_OPTIONS = 6;

/** The valid parts of anything. */
export function readLook(data: unknown): Look {
  const stored = fieldsOf(data);
  const bindings = (["height", "width", "colour"] as const)
    .map((property) => [property, readBinding(fieldsOf(stored.mapping)[property], property)] as const)
    .filter(([, binding]) => Object.keys(binding).length > 0);
  const { by, order } = fieldsOf(stored.ranking);
  const ranks = typeof by === "string" && (isMetricId(by) || listIds.some((id) => id === by));
  const arcs = readChoice(stored.arcs, undefined, arcChoices);
  return {
    ...(bindings.length > 0 && { mapping: Object.fromEntries(bindings) }),
    ...(ranks && { ranking: order === "lowest" ? { by, order } : { by } }),
    ...(arcs && { arcs }),
  };
}

/** Reads `{ "<name>": lens }` from a file that anyone may have written. A lens with nothing valid is passed over. */
export function readLenses(data: unknown): Readonly<Record<string, LensData>> {
  const lenses = Object.entries(fieldsOf(data))
    .filter(([name]) => name !== "" && name === readText(name, LONGEST_LENS_NAME))
    .map(([name, lens]) => [name, readLens(lens)] as const)
    .filter(([, lens]) => lens.mapping || lens.ranking || lens.arcs || lens.options);
  return Object.fromEntries(lenses.slice(0, MOST_LENSES));
}

function readLens(data: unknown): LensData {
  const stored = fieldsOf(data);
  const [question, option, person] = [stored.question, stored.option, stored.person].map((text) => readText(text));
  const listed = Array.isArray(stored.options) ? stored.options.slice(0, MOST_OPTIONS) : [];
  const options = listed
    .map((item): LensOption => {
      const id = readText(fieldsOf(item).id, LONGEST_LENS_NAME);
      return { id, label: readText(fieldsOf(item).label, LONGEST_LENS_NAME) || id, ...readLook(item) };
    })
    .filter(({ id }, at, all) => id !== "" && all.findIndex((other) => other.id === id) === at);
  return {
    ...(question && { question }),
    ...readLook(stored),
    ...(options.length > 0 && { options }),
    ...(options.some(({ id }) => id === option) && { option }),
    ...(person && { person }),
  };
}

export function readText(data: unknown, longest = LONGEST_TEXT): string {
  return typeof data === "string"
    ? data
        .slice(0, longest)
        .replace(/\p{Cc}/gu, " ")
        .trim()
    : "";
}

/** Lays one look over another. */
export function overlay(under: Look, over: Look | undefined): Look {
  const bindings = (["height", "width", "colour"] as const)
    .filter((property) => under.mapping?.[property] || over?.mapping?.[property])
    .map((property) => [property, { ...under.mapping?.[property], ...over?.mapping?.[property] }]);
  const { ranking = under.ranking, arcs = under.arcs } = over ?? {};
  return {
    ...(bindings.length > 0 && { mapping: Object.fromEntries(bindings) }),
    ...(ranking && { ranking }),
    ...(arcs && { arcs }),
  };
}

export function optionOf({ options, option }: Lens, by: string | undefined): LensOption | undefined {
  return options?.find(({ id }) => id === by) ?? options?.find(({ id }) => id === option) ?? options?.[0];
}

export function sightOf(lens: Lens, { by, person, adjust }: { by?: string; person?: string; adjust?: Look }): Sight {
  const { mapping = {}, ranking, arcs = "none" } = overlay(overlay(lens, optionOf(lens, by)), adjust);
  const coloured = mapping.colour?.metric ?? "";
  return {
    mapping,
    ranking: ranking ?? { by: isMetricId(coloured) ? coloured : "lines" },
    arcs,
    person: (person ?? lens.person) || undefined,
  };
}

/**
 * The user's mapping as seen through a lens. Footprints stay unless the lens binds the width. Given a manifest, a height
 * that no file has a value for stays too, so that a lens without its data does not flatten the city.
 */
export function seenThrough(base: Mapping, { mapping, person }: Sight, manifest?: Manifest): Mapping {
  const { height, width, colour } = mapping;
  if (!height && !width && !colour && !person) return base;
  const flattens = manifest && height?.metric && columnOf(manifest, metricById(height.metric)).known === 0;
  return {
    ...base,
    ...(height && !flattens && { height: { ...base.height, ...height }, depthFrom: base.height }),
    width: { ...base.width, ...width },
    colour: { ...(colour?.metric ? defaultMapping.colour : base.colour), ...colour, ...(person && { person }) },
  };
}
