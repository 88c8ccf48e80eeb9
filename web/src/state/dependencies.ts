import { computed, signal } from "@preact/signals";
import { crossings, graphOf, rangeOf } from "../graph/graph";
import { reachOf, shortestPath } from "../graph/reach";
import type { Tree } from "../manifest/tree";
import { arcColours, distanceColours } from "../mapping/arc-colours";
import {
  type Calls,
  type Leg,
  type Tracing,
  traceLegs,
  traceNeighbours,
  tracePointed,
  traceReach,
  withCallers,
} from "../mapping/tracing";
import type { City } from "./city";
import type { Mark } from "./code-hash";
import type { Lenses } from "./lenses";
import type { Navigation } from "./navigation";
import type { Settings } from "./settings";
import type { Shell } from "./shell";
import type { Panel } from "./trail";

/** A path or a cycle. */
export interface Chain {
  readonly files: readonly number[];
  /** From each file to the next. Empty if no imports connect the files. */
  readonly legs: readonly (Leg & { readonly line: number })[];
}

type Position = Pick<Panel, "line" | "column">;

const calleeKey = (path: string, { line, column }: Position) => `${line} ${column} ${path}`;

export type Dependencies = ReturnType<typeof createDependencies>;

/** Answers the address's question from the manifest's imports. Each answer is worked out when it is first read. */
export function createDependencies(
  city: City,
  settings: Settings,
  navigation: Navigation,
  shell: Shell,
  lenses: Lenses,
) {
  const { inquiry, selection, trail } = navigation;
  /** The tree, once it has code. */
  const parsed = computed(() =>
    city.tree.value?.manifest.files.some((file) => file.imports) ? city.tree.value : undefined,
  );
  /** The tree, once it has arcs to draw: imports, or the edges of an imported map. */
  const linked = computed(() => (city.tree.value?.manifest.edges?.length ? city.tree.value : parsed.value));
  const graph = computed(() => linked.value && graphOf(linked.value, navigation.without.value));
  const palette = computed(() => settings.drawnMapping.value.palette);
  const colours = computed(() => arcColours(palette.value, shell.theme.value));
  const selectedPath = computed(() => selection.value?.path);
  const range = computed(() =>
    linked.value && selectedPath.value !== undefined ? rangeOf(linked.value, selectedPath.value) : undefined,
  );

  const neighbours = computed(() => {
    if (!graph.value || !range.value) return undefined;
    return { uses: crossings(graph.value.uses, range.value), usedBy: crossings(graph.value.usedBy, range.value) };
  });

  const impact = computed(() => (inquiry.value?.kind === "impact" && range.value ? inquiry.value : undefined));
  // Apart from the depth, so that its slider walks the graph no second time.
  const followed = computed(() => impact.value && graph.value?.[impact.value.upstream ? "uses" : "usedBy"]);
  const reach = computed(() => followed.value && range.value && reachOf(followed.value, range.value));

  const tints = computed(() => distanceColours(palette.value, shell.theme.value, (reach.value?.ends.length ?? 1) - 1));

  const chain = computed((): Chain | undefined => {
    const [tree, asked, uses] = [parsed.value, inquiry.value, graph.value?.uses];
    if (!tree || !uses || (asked?.kind !== "path" && asked?.kind !== "cycle")) return undefined;
    const paths = asked.kind === "path" ? [asked.from, asked.to] : asked.paths;
    const files = paths.flatMap((path) => tree.fileByPath.get(path) ?? []);
    if (files.length < paths.length) return { files, legs: [] };
    if (asked.kind === "cycle") return { files, legs: legsAlong(tree, [...files, files[0]], colours.value.plain) };
    const way = shortestPath(uses, files[0], files[1]) ?? shortestPath(uses, files[1], files[0]);
    return { files: way ?? files, legs: legsAlong(tree, way ?? [], colours.value.plain) };
  });

  const marked = computed(() => {
    const found: Record<Mark, number[]> = { orphan: [], entry: [], inCycle: [] };
    parsed.value?.manifest.files.forEach(({ orphan, entry, inCycle }, file) => {
      if (orphan) found.orphan.push(file);
      if (entry) found.entry.push(file);
      if (inCycle) found.inCycle.push(file);
    });
    return found;
  });

  /** The files that the address points at, in its order. They need no code. */
  const pointed = computed(() => {
    const [tree, asked] = [city.tree.value, inquiry.value];
    if (!tree || asked?.kind !== "point") return undefined;
    const ranges = asked.paths.map((path) => rangeOf(tree, path) ?? [0, 0]);
    return [...new Set(ranges.flatMap(([first, end]) => Array.from({ length: end - first }, (_, at) => first + at)))];
  });

  const cycles = computed(() => parsed.value?.manifest.findings?.filter(({ kind }) => kind === "cycle") ?? []);
  const shownCycle = computed(() => {
    const shown = inquiry.value?.kind === "cycle" ? inquiry.value.paths.join("\0") : undefined;
    return shown ? cycles.value.findIndex(({ paths }) => paths.join("\0") === shown) : -1;
  });

  /** The path of each call, for the lists of callers that have arrived, by `calleeKey`. */
  const callers = signal<ReadonlyMap<string, readonly string[]>>(new Map());
  const callees = computed(() =>
    trail.value.flatMap(({ parent, way, line, column, shown }) => {
      const path = parent === 0 ? selectedPath.value : trail.value[parent - 1].shown?.path;
      return way === "caller" && !shown && path ? [{ path, key: calleeKey(path, { line, column }) }] : [];
    }),
  );

  /** Gives true if the city did not show this list yet. Those that have been closed are forgotten. */
  function takeCallers(path: string, callee: Position, paths: readonly string[]): boolean {
    const key = calleeKey(path, callee);
    const open = [...callers.value].filter(([other]) => callees.value.some((listed) => listed.key === other));
    const fresh = !callers.value.has(key);
    callers.value = new Map([...open, [key, paths]]);
    return fresh;
  }

  function traceTrail(tree: Tree): Tracing {
    const paths = [selectedPath.value, ...trail.value.map(({ shown }) => shown?.path)];
    const files = paths.map((path) => tree.fileByPath.get(path ?? ""));
    const legs = trail.value.flatMap(({ parent, way }, index): Leg[] => {
      const [near, far] = [files[parent], files[index + 1]];
      if (near === undefined || far === undefined) return [];
      const { uses, usedBy } = colours.value;
      if (way === "definition") return [{ from: near, to: far, kind: "value", colour: uses }];
      return [{ from: far, to: near, kind: "value", colour: usedBy }];
    });
    const present = files.filter((file) => file !== undefined);
    const lists = callees.value.flatMap(({ path, key }): Calls[] => {
      const [callee, paths] = [tree.fileByPath.get(path), callers.value.get(key)];
      if (callee === undefined || !paths) return [];
      return [{ callee, callers: paths.flatMap((caller) => tree.fileByPath.get(caller) ?? []) }];
    });
    return withCallers(tree, traceLegs(tree, present, legs), lists, colours.value.usedBy);
  }

  const tracing = computed((): Tracing | undefined => {
    const [tree, asked] = [linked.value, inquiry.value];
    if (city.tree.value && pointed.value?.length && trail.value.length === 0) {
      return tracePointed(city.tree.value, pointed.value);
    }
    if (!tree) return undefined;
    if (trail.value.length > 0) return traceTrail(tree);
    if (chain.value) return traceLegs(tree, chain.value.files, chain.value.legs);
    if (asked?.kind === "mark") return traceLegs(tree, marked.value[asked.mark], []);
    if (impact.value && reach.value) {
      return traceReach(reach.value, impact.value.depth ?? Infinity, impact.value.upstream, tints.value);
    }
    // Under a lens that is about something else, imports wait until the sidebar lists them.
    if (!lenses.showsImports.value && !(shell.rightOpen.value && shell.detailsTab.value === "dependencies"))
      return undefined;
    if (!range.value || !neighbours.value) return undefined;
    const street = tree.directoryByPath.get(selectedPath.value ?? "");
    return traceNeighbours(tree, range.value, street, neighbours.value, colours.value);
  });

  return {
    parsed,
    linked,
    /** Without code, whether it may still arrive. */
    coming: computed(() => !city.settled.value && !city.error.value && !city.gone.value),
    graph,
    colours,
    range,
    neighbours,
    impact,
    reach,
    tints,
    chain,
    marked,
    pointed,
    cycles,
    /** An index into `cycles`, or -1. */
    shownCycle,
    tracing,
    takeCallers,
    /** The imports to merge into arcs between folders, while nothing else is shown. */
    overview: computed(() => {
      const wanted = settings.overview.value && lenses.arcs.value === "imports" && !selection.value && !tracing.value;
      return wanted && graph.value?.uses.starts.at(-1) ? graph.value : undefined;
    }),
    /** The start of a path, while its other end is being picked. */
    pickingFrom: signal<string>(),
  };
}

/** Empty unless each file imports the next, as in a link from before the code changed. */
function legsAlong({ manifest }: Tree, files: readonly number[], colour: string): Chain["legs"] {
  const legs = files.slice(1).flatMap((to, at) => {
    const made = manifest.files[files[at]].imports?.find(({ path }) => path === manifest.files[to].path);
    return made ? [{ from: files[at], to, kind: made.kind, line: made.line, colour }] : [];
  });
  return legs.length === files.length - 1 ? legs : [];
}
