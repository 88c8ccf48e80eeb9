import type { Corners } from "./draft";
import { HEADING_X, HEADING_Z } from "./layout";

/** The middle of a road's entrance, and the way the road runs. */
export interface Frame {
  readonly x: number;
  readonly z: number;
  readonly heading: number;
}

export interface PlacedRoad {
  readonly index: number;
  readonly directory: number;
  readonly frame: Frame;
  readonly halfWidth: number;
  readonly length: number;
}

/** One side of a road, and the ground behind it. */
export interface Kerb {
  readonly road: PlacedRoad;
  /** -1 on the left and 1 on the right. */
  readonly side: number;
  /** How far the ground reaches back from the kerb, and the least that would have done. */
  readonly reach: number;
  readonly tightest: number;
}

/** The frame of a road that turns off here. */
export function branch({ road: { frame, halfWidth }, side }: Kerb, along: number): Frame {
  const [x, z] = corners(frame, along, side * halfWidth, 0, 0);
  return { x, z, heading: (frame.heading + side + HEADING_X.length) % HEADING_X.length };
}

/** From distances along a road and to its right. */
export function corners(frame: Frame, along0: number, right0: number, along1: number, right1: number): Corners {
  const { x, z } = frame;
  const dx = HEADING_X[frame.heading];
  const dz = HEADING_Z[frame.heading];
  return [
    x + dx * along0 - dz * right0,
    z + dz * along0 + dx * right0,
    x + dx * along1 - dz * right1,
    z + dz * along1 + dx * right1,
  ];
}
