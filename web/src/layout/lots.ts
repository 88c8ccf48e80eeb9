/** One way to arrange a lot: the ground it takes along a row (`front`) and away from it (`reach`). */
export interface Shape {
  readonly reach: number;
  readonly front: number;
}

/** Forgives the rounding in sums of lengths. */
export const SLACK = 1e-7;
/** Left to itself, a lot reaches this many times the side of a square of its area. */
const NATURAL_STRETCH = 1.1;
/** Limits are tried on one fixed ladder, so that a small change seldom picks another arrangement. */
const RUNGS_PER_DOUBLING = 7;

/**
 * The things that a layout puts in rows. The first lots are the buildings, which have one shape each. The rest are
 * groups, which can trade reach for front.
 */
export class Lots<S extends Shape> {
  /** The least ground that each lot can take. */
  readonly area: Float64Array;
  readonly leastReach: Float64Array;
  readonly leastFront: Float64Array;
  readonly naturalReach: Float64Array;
  readonly buildings: number;
  private readonly groups: (readonly S[])[];

  constructor(widths: Float32Array, depths: Float32Array, gap: number, groups: number) {
    this.buildings = widths.length;
    this.groups = new Array(groups);
    this.area = new Float64Array(this.buildings + groups);
    this.leastReach = new Float64Array(this.area.length);
    this.leastFront = new Float64Array(this.area.length);
    for (let lot = 0; lot < this.buildings; lot++) {
      this.leastFront[lot] = widths[lot] + gap;
      this.leastReach[lot] = depths[lot] + gap;
      this.area[lot] = this.leastFront[lot] * this.leastReach[lot];
    }
    this.naturalReach = this.leastReach.slice();
  }

  isBuilding(lot: number): boolean {
    return lot < this.buildings;
  }

  /** `shapes` must be as `efficientShapes` leaves them. */
  define(lot: number, shapes: readonly S[]): void {
    this.groups[lot - this.buildings] = shapes;
    let area = Number.POSITIVE_INFINITY;
    for (const { reach, front } of shapes) area = Math.min(area, reach * front);
    this.area[lot] = area;
    this.leastReach[lot] = shapes[0].reach;
    this.leastFront[lot] = shapes[shapes.length - 1].front;
    this.naturalReach[lot] = this.shapeWithin(lot, NATURAL_STRETCH * Math.sqrt(area)).reach;
  }

  /** A group's narrowest shape that reaches no further than this, or else its shortest. */
  shapeWithin(lot: number, reach: number): S {
    const shapes = this.groups[lot - this.buildings];
    let low = 0;
    let high = shapes.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (shapes[middle].reach <= reach + SLACK) low = middle;
      else high = middle - 1;
    }
    return shapes[low];
  }

  frontWithin(lot: number, reach: number): number {
    return lot < this.buildings ? this.leastFront[lot] : this.shapeWithin(lot, reach).front;
  }

  reachWithin(lot: number, reach: number): number {
    return lot < this.buildings ? this.leastReach[lot] : this.shapeWithin(lot, reach).reach;
  }

  /** The least reach at which a lot is no wider than `front`, or infinity. */
  reachFor(lot: number, front: number): number {
    if (this.leastFront[lot] > front + SLACK) return Number.POSITIVE_INFINITY;
    if (lot < this.buildings) return this.leastReach[lot];
    return this.groups[lot - this.buildings].find((shape) => shape.front <= front + SLACK)?.reach ?? 0;
  }

  /** The shape that fits in the smallest square. */
  squarest(lot: number): S {
    const side = (shape: Shape) => Math.max(shape.reach, shape.front);
    return this.groups[lot - this.buildings].reduce((best, shape) => (side(shape) < side(best) ? shape : best));
  }
}

/** Sorts by reach, and drops every shape that another beats both ways. */
export function efficientShapes<S extends Shape>(shapes: S[]): S[] {
  if (shapes.length < 2) return shapes;
  shapes.sort((a, b) => a.reach - b.reach || a.front - b.front);
  let narrowest = Number.POSITIVE_INFINITY;
  return shapes.filter(({ front }) => {
    const better = front < narrowest - SLACK;
    if (better) narrowest = front;
    return better;
  });
}

export function rungAbove(length: number): number {
  return 2 ** ((Math.floor(Math.log2(length) * RUNGS_PER_DOUBLING + SLACK) + 1) / RUNGS_PER_DOUBLING);
}
