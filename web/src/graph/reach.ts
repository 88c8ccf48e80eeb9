import type { Edges, FileRange } from "./graph";

/** All that edges lead to from a range of files. */
export interface Reach {
  /** The files of the range, and then those that are reached, nearest first. */
  readonly order: Uint32Array;
  /** The files at a distance of at most `d` are `order` up to `ends[d]`. The range itself is at 0. */
  readonly ends: readonly number[];
  /** For each file, the fewest edges that lead to it, or -1. */
  readonly distances: Int32Array;
  /** For each file that is reached, the one before it on a shortest way. */
  readonly via: Uint32Array;
  /** And the kind of the edge between the two, as an index into `EDGE_KINDS`. */
  readonly kinds: Uint8Array;
}

export function reachOf({ starts, files, kinds: edgeKinds }: Edges, [first, end]: FileRange): Reach {
  const fileCount = starts.length - 1;
  const order = new Uint32Array(fileCount);
  const distances = new Int32Array(fileCount).fill(-1).fill(0, first, end);
  const via = new Uint32Array(fileCount);
  const kinds = new Uint8Array(fileCount);
  const ends: number[] = [];
  let count = 0;
  for (let file = first; file < end; file++) order[count++] = file;
  for (let at = 0; at < count; at++) {
    const file = order[at];
    ends[distances[file]] = at + 1;
    for (let edge = starts[file]; edge < starts[file + 1]; edge++) {
      const next = files[edge];
      if (distances[next] >= 0) continue;
      distances[next] = distances[file] + 1;
      via[next] = file;
      kinds[next] = edgeKinds[edge];
      order[count++] = next;
    }
  }
  return { order: order.subarray(0, count), ends, distances, via, kinds };
}

/** The files within a distance, nearest first, without the range itself. */
export function reachedWithin({ order, ends }: Reach, depth: number): Uint32Array {
  return order.subarray(ends[0], ends[Math.min(depth, ends.length - 1)]);
}

/** The files along a shortest way, with both of its ends. */
export function shortestPath(edges: Edges, from: number, to: number): number[] | undefined {
  const { distances, via } = reachOf(edges, [from, from + 1]);
  if (distances[to] < 0) return undefined;
  const path = [to];
  for (let file = to; file !== from; file = via[file]) path.push(via[file]);
  return path.reverse();
}
