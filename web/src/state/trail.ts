/** A panel of source beside the one that it was opened from. */
export interface Panel {
  /** 0 for the selected file, and otherwise 1 more than the index of an earlier panel. */
  readonly parent: number;
  /** Whether it follows a link to its definition, or a definition back to a caller. */
  readonly way: "definition" | "caller";
  /** Where in the parent it was opened from. */
  readonly line: number;
  readonly column: number;
  /** Absent while the panel lists the candidates or the callers. */
  readonly shown?: { readonly path: string; readonly line: number };
}

/** The tree of panels that grows from the selected file. */
export type Trail = readonly Panel[];

export const NO_TRAIL: Trail = [];
export const MOST_PANELS = 24;

/** The number of the panel that was opened from a place, or 0. */
export function openedFrom(trail: Trail, { parent, line, column }: Pick<Panel, "parent" | "line" | "column">): number {
  return 1 + trail.findIndex((panel) => panel.parent === parent && panel.line === line && panel.column === column);
}

/** The numbers of a panel's children, in the order of its text. */
export function childrenOf(trail: Trail, parent: number): number[] {
  const numbers = trail.flatMap((panel, index) => (panel.parent === parent ? [index + 1] : []));
  return numbers.sort((a, b) => trail[a - 1].line - trail[b - 1].line || trail[a - 1].column - trail[b - 1].column);
}

/** Drops the panels that `goes` names, by their numbers, and all that were opened from them. */
export function pruned(trail: Trail, goes: (panel: Panel, number: number) => boolean): Trail {
  const kept: Panel[] = [];
  const renumbered = new Map([[0, 0]]);
  trail.forEach((panel, index) => {
    const parent = renumbered.get(panel.parent);
    if (parent !== undefined && !goes(panel, index + 1)) renumbered.set(index + 1, kept.push({ ...panel, parent }));
  });
  return kept;
}

/** Puts other content in a panel, which closes those that were opened from the old one. */
export function showing(trail: Trail, number: number, shown: Panel["shown"]): Trail {
  return pruned(trail.with(number - 1, { ...trail[number - 1], shown }), ({ parent }) => parent === number);
}

/** How many panels stand side by side, beside the selected file. */
export function depthOf(trail: Trail): number {
  const depths = [0];
  for (const { parent } of trail) depths.push(depths[parent] + 1);
  return Math.max(...depths);
}

/** The numbers along one branch, from the selected file through a panel to the newest that grew from it. */
export function branchThrough(trail: Trail, number: number): number[] {
  const wayTo = (last: number): number[] => (last === 0 ? [0] : [...wayTo(trail[last - 1].parent), last]);
  return trail.map((_, index) => wayTo(index + 1)).findLast((way) => way.includes(number)) ?? [0];
}

/** What tells a panel apart from all others, also after its number has changed. */
export function keyOf(trail: Trail, number: number): string {
  if (number === 0) return "panel";
  const { parent, line, column } = trail[number - 1];
  return `${keyOf(trail, parent)}-${line}-${column}`;
}
