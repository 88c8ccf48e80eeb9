import type { Vector } from "./box-tree";
import { HEADING_X, HEADING_Z, type Layout, RECT } from "./layout";

export interface Road {
  /** The middle of its entrance. */
  readonly start: Vector;
  readonly direction: Vector;
  readonly length: number;
  readonly width: number;
}

export function roadWidth({ roads, roadHeading }: Layout, road: number): number {
  const across = road * RECT + (HEADING_X[roadHeading[road]] === 0 ? 0 : 1);
  return roads[across + 2] - roads[across];
}

export function roadAt(layout: Layout, road: number): Road {
  const { roads, roadHeading } = layout;
  const at = road * RECT;
  const sizeX = roads[at + 2] - roads[at];
  const sizeZ = roads[at + 3] - roads[at + 1];
  const direction = { x: HEADING_X[roadHeading[road]], y: 0, z: HEADING_Z[roadHeading[road]] };
  const start = {
    x: roads[at] + (sizeX * (1 - direction.x)) / 2,
    y: 0,
    z: roads[at + 1] + (sizeZ * (1 - direction.z)) / 2,
  };
  return { start, direction, length: direction.x === 0 ? sizeZ : sizeX, width: roadWidth(layout, road) };
}

export function pointAlong({ start, direction }: Road, distance: number): Vector {
  return { x: start.x + direction.x * distance, y: 0, z: start.z + direction.z * distance };
}

/** The roads from the root's to this one. */
export function roadsTo(layout: Layout, road: number): number[] {
  const roads: number[] = [];
  for (let step = road; step >= 0; step = layout.roadParent[step]) roads.push(step);
  return roads.reverse();
}

export interface Stretch {
  readonly from: Vector;
  readonly to: Vector;
  /** Of the road that it follows. */
  readonly width: number;
}

/** The way along the middle of the roads, from the city's entrance to the point of a road that is nearest a goal. */
export function routeTo(layout: Layout, road: number, goal: Vector): Stretch[] {
  const roads = roadsTo(layout, road).map((step) => roadAt(layout, step));
  const turns = roads.map((current, step) => {
    const next = roads[step + 1]?.start ?? goal;
    const { start, direction } = current;
    return pointAlong(current, (next.x - start.x) * direction.x + (next.z - start.z) * direction.z);
  });
  return roads.map(({ start, width }, step) => ({ from: turns[step - 1] ?? start, to: turns[step], width }));
}
