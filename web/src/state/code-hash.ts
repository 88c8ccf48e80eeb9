import { EDGE_KINDS, type EdgeKind } from "../graph/graph";
import { MOST_PANELS, NO_TRAIL, openedFrom, type Panel, type Trail } from "./trail";

export const MARKS = ["orphan", "entry", "inCycle"] as const;
export type Mark = (typeof MARKS)[number];

/** A question about the code that the city is answering. */
export type Inquiry =
  | { readonly kind: "impact"; readonly upstream: boolean; readonly depth?: number }
  | { readonly kind: "path"; readonly from: string; readonly to: string }
  | { readonly kind: "cycle"; readonly paths: readonly string[] }
  | { readonly kind: "mark"; readonly mark: Mark }
  | { readonly kind: "point"; readonly paths: readonly string[] };

/** Whether it only lights files up, and so needs no selection. */
export function lightsUp(inquiry: Inquiry | undefined): boolean {
  return inquiry?.kind === "mark" || inquiry?.kind === "point";
}

/** The part of an address that is about dependencies. */
export interface CodeAddress {
  readonly inquiry: Inquiry | undefined;
  /** The kinds of import that are switched off. */
  readonly without: readonly EdgeKind[];
  readonly trail: Trail;
}

type Values = (key: string) => string[];

const MARK_NAMES: Readonly<Record<Mark, string>> = { orphan: "orphans", entry: "entries", inCycle: "cycles" };
const PANEL = /^(\d{1,2}),(definition|caller),(\d{1,9}),(\d{1,9})(?:,(\d{1,9}),(.+))?$/s;

/** `all` gives the decoded values of a key. */
export function readCodeAddress(all: Values): CodeAddress {
  const off = all("without").at(-1)?.split(",") ?? [];
  return {
    inquiry: readInquiry(all),
    without: EDGE_KINDS.filter((kind) => off.includes(kind)),
    trail: readTrail(all("panel")),
  };
}

function readInquiry(all: Values): Inquiry | undefined {
  const keys = ["impact", "depth", "from", "reach", "show"];
  const [impact, depthText, from, to, show] = keys.map((key) => all(key).at(-1));
  const depth = Number(depthText);
  const paths = all("cycle").filter(Boolean);
  const mark = MARKS.find((candidate) => MARK_NAMES[candidate] === show);
  if (impact === "downstream" || impact === "upstream") {
    const limited = Number.isSafeInteger(depth) && depth > 0;
    return { kind: "impact", upstream: impact === "upstream", depth: limited ? depth : undefined };
  }
  if (from && to) return { kind: "path", from, to };
  if (paths.length > 1) return { kind: "cycle", paths };
  if (mark) return { kind: "mark", mark };
  const pointed = all("point").map((path) => path.replace(/\/$/, ""));
  return pointed.length > 0 ? { kind: "point", paths: pointed } : undefined;
}

/** Panels refer to each other by number, so the first that cannot be read ends the trail. */
function readTrail(texts: readonly string[]): Trail {
  const trail: Panel[] = [];
  for (const text of texts.slice(0, MOST_PANELS)) {
    const [, parent, way, line, column, shownLine, path] = PANEL.exec(text) ?? [];
    const origin = { parent: Number(parent), line: Number(line), column: Number(column) };
    if (!way || (origin.parent > 0 && !trail[origin.parent - 1]?.shown) || openedFrom(trail, origin) > 0) break;
    trail.push({
      ...origin,
      way: way === "caller" ? way : "definition",
      shown: path ? { path, line: Math.max(1, Number(shownLine)) } : undefined,
    });
  }
  return trail.length > 0 ? trail : NO_TRAIL;
}

export function writeCodeAddress({ inquiry, without, trail }: CodeAddress, encode: (path: string) => string): string[] {
  const pairs: string[] = [];
  if (inquiry?.kind === "impact") pairs.push(`impact=${inquiry.upstream ? "upstream" : "downstream"}`);
  if (inquiry?.kind === "impact" && inquiry.depth) pairs.push(`depth=${inquiry.depth}`);
  if (inquiry?.kind === "path") pairs.push(`from=${encode(inquiry.from)}`, `reach=${encode(inquiry.to)}`);
  if (inquiry?.kind === "cycle") for (const path of inquiry.paths) pairs.push(`cycle=${encode(path)}`);
  if (inquiry?.kind === "mark") pairs.push(`show=${MARK_NAMES[inquiry.mark]}`);
  if (inquiry?.kind === "point") for (const path of inquiry.paths) pairs.push(`point=${encode(path)}`);
  if (without.length > 0) pairs.push(`without=${without.join(",")}`);
  for (const { parent, way, line, column, shown } of trail) {
    pairs.push(`panel=${[parent, way, line, column, ...(shown ? [shown.line, encode(shown.path)] : [])].join(",")}`);
  }
  return pairs;
}
