import type { Edges } from "./graph";

/** All the imports between two groups of files. It leads the way that most of them do. */
export interface Flow {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  /** How many of them lead the other way. */
  readonly back: number;
}

/** Counts the edges between each pair of groups, heaviest first. A file of group -1 takes no part. */
export function flowsBetween({ starts, files }: Edges, groupOfFile: Int32Array, groups: number): Flow[] {
  const weights = new Uint32Array(groups * groups);
  for (let file = 0; file < groupOfFile.length; file++) {
    const from = groupOfFile[file];
    if (from < 0) continue;
    for (let edge = starts[file]; edge < starts[file + 1]; edge++) {
      const to = groupOfFile[files[edge]];
      if (to >= 0 && to !== from) weights[from * groups + to]++;
    }
  }
  const flows: Flow[] = [];
  for (let a = 0; a < groups; a++) {
    for (let b = a + 1; b < groups; b++) {
      const [there, back] = [weights[a * groups + b], weights[b * groups + a]];
      if (back > there) flows.push({ from: b, to: a, weight: there + back, back: there });
      else if (there > 0) flows.push({ from: a, to: b, weight: there + back, back });
    }
  }
  return flows.sort((a, b) => b.weight - a.weight);
}

/** The heaviest flows, without letting one hub take them all. */
export function leadingFlows(flows: readonly Flow[], most: number, mostAtOneGroup: number): Flow[] {
  const taken = new Map<number, number>();
  const leading: Flow[] = [];
  for (const flow of flows) {
    const ends = [flow.from, flow.to];
    if (ends.some((group) => taken.get(group) === mostAtOneGroup)) continue;
    for (const group of ends) taken.set(group, (taken.get(group) ?? 0) + 1);
    if (leading.push(flow) === most) break;
  }
  return leading;
}
