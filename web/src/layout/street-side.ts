import { efficientShapes, type Lots, rungAbove, type Shape } from "./lots";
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

/** Up to this many files simply line the side. */
const MOST_WITHOUT_LANES = 5;
/** A lane of files needs this many in its first row. */
const SHORTEST_LANE = 3;
/** Sides are tried from this much shallower than a square of their area to this much deeper. */
const SHALLOWEST = 1 / 4;
const DEEPEST = 4;

/** Each lot either fronts the street or joins a side lane, whichever wastes less ground. */
export function arrangeSide(
  lots: Lots<Shape>,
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
    const fewest = lots.isBuilding(sequence[Math.max(next, near.end - 1)]) ? SHORTEST_LANE : 2;
    if (near.end - next >= fewest && worthALane(near)) {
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

export function sideShapes(lots: Lots<Shape>, sequence: readonly number[], laneWidth: number): SideShape[] {
  let area = 0;
  let least = 0;
  for (const lot of sequence) {
    area += lots.area[lot];
    least = Math.max(least, lots.leastReach[lot]);
  }
  const shapes = [arrangeSide(lots, sequence, least, laneWidth)];
  if (sequence.length <= MOST_WITHOUT_LANES && sequence.every((lot) => lots.isBuilding(lot))) return shapes;
  const side = Math.sqrt(area);
  for (let limit = rungAbove(Math.max(least, side * SHALLOWEST)); limit < side * DEEPEST; limit = rungAbove(limit)) {
    shapes.push(arrangeSide(lots, sequence, limit, laneWidth));
  }
  return efficientShapes(shapes);
}
