import { efficientShapes, type Lots, rungBelow, type Shape } from "./lots";
import { type Row, takeRow } from "./rows";

/** One side of a street, arranged to reach no further than `limit` from the kerb. */
export interface SideShape extends Shape {
  readonly limit: number;
}

/** Hears what lines a side, in order, and how far along the street each thing starts. */
export interface SideVisitor {
  lot(lot: number, along: number): void;
  lane(near: Row, far: Row | undefined, along: number): void;
}

/** Sides are tried from this much shallower than a square of their area to this much deeper. */
const SHALLOWEST = 1 / 3;
const DEEPEST = 5;

/** Each lot either fronts the street or joins a side lane, whichever wastes less ground. */
export function arrangeSide(
  lots: Lots,
  sequence: readonly number[],
  limit: number,
  laneWidth: number,
  visitor?: SideVisitor,
): SideShape {
  const worthALane = (row: Row) => {
    const lot = sequence[row.from];
    const direct = lots.area[lot] / lots.frontWithin(lot, limit);
    return row.end > row.from && row.area / (row.thickness + laneWidth / 2) > direct;
  };
  let front = 0;
  let reach = 0;
  let next = 0;
  while (next < sequence.length) {
    const near = takeRow(lots, sequence, next, limit);
    if (near.end - next > 1 && worthALane(near)) {
      const second = near.end < sequence.length ? takeRow(lots, sequence, near.end, limit) : undefined;
      const far = second && (second.end - second.from > 1 || worthALane(second)) ? second : undefined;
      visitor?.lane(near, far, front);
      front += near.thickness + laneWidth + (far?.thickness ?? 0);
      reach = Math.max(reach, near.length, far?.length ?? 0);
      next = (far ?? near).end;
    } else {
      const lot = sequence[next++];
      visitor?.lot(lot, front);
      front += lots.frontWithin(lot, limit);
      reach = Math.max(reach, lots.reachWithin(lot, limit));
    }
  }
  return { reach, front, limit };
}

/** Without `folds`, the only shape is the shallowest. */
export function sideShapes(lots: Lots, sequence: readonly number[], laneWidth: number, folds: boolean): SideShape[] {
  let area = 0;
  let least = 0;
  for (const lot of sequence) {
    area += lots.area[lot];
    least = Math.max(least, lots.leastReach[lot]);
  }
  const shapes = [arrangeSide(lots, sequence, least, laneWidth)];
  if (!folds || sequence.length === 0) return shapes;
  const side = Math.sqrt(area);
  // Each limit is below the reach that the last one used, so no arrangement is worked out twice.
  for (let limit = rungBelow(side * DEEPEST); limit > Math.max(least, side * SHALLOWEST); ) {
    const shape = arrangeSide(lots, sequence, limit, laneWidth);
    shapes.push(shape);
    limit = rungBelow(Math.min(limit, shape.reach));
  }
  return efficientShapes(shapes);
}
