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
const RUNGS_PER_DOUBLING = 12;
const RUNG = Math.LN2 / RUNGS_PER_DOUBLING;

/**
 * The things that a layout puts in rows. The first lots are the buildings, which have one shape each. The rest are
 * groups, which can trade reach for front.
 */
export class Lots {
  /** The least ground that each lot can take. */
  readonly area: Float64Array;
  readonly leastReach: Float64Array;
  readonly leastFront: Float64Array;
  readonly naturalReach: Float64Array;
  readonly buildings: number;
  /** Every lot's shapes, end to end. As objects, they would spend most of a layout's time in the garbage collector. */
  private reaches: Float64Array;
  private fronts: Float64Array;
  private readonly firstShape: Uint32Array;
  private readonly lastShape: Uint32Array;
  private shapeCount: number;

  constructor(widths: Float32Array, depths: Float32Array, gap: number, groups: number) {
    this.buildings = widths.length;
    this.area = new Float64Array(this.buildings + groups);
    this.leastReach = new Float64Array(this.area.length);
    this.leastFront = new Float64Array(this.area.length);
    for (let lot = 0; lot < this.buildings; lot++) {
      this.leastFront[lot] = widths[lot] + gap;
      this.leastReach[lot] = depths[lot] + gap;
      this.area[lot] = this.leastFront[lot] * this.leastReach[lot];
    }
    this.naturalReach = this.leastReach.slice();
    this.reaches = this.leastReach.slice();
    this.fronts = this.leastFront.slice();
    this.firstShape = new Uint32Array(this.area.length);
    for (let lot = 0; lot < this.buildings; lot++) this.firstShape[lot] = lot;
    this.lastShape = this.firstShape.slice();
    this.shapeCount = this.buildings;
  }

  isBuilding(lot: number): boolean {
    return lot < this.buildings;
  }

  /** `shapes` must be as `efficientShapes` leaves them. The shapes of all groups are numbered on from 0. */
  define(lot: number, shapes: readonly Shape[]): void {
    if (this.shapeCount + shapes.length > this.reaches.length) {
      this.reaches = grown(this.reaches, shapes.length);
      this.fronts = grown(this.fronts, shapes.length);
    }
    let area = Number.POSITIVE_INFINITY;
    this.firstShape[lot] = this.shapeCount;
    for (const { reach, front } of shapes) {
      area = Math.min(area, reach * front);
      this.reaches[this.shapeCount] = reach;
      this.fronts[this.shapeCount++] = front;
    }
    this.lastShape[lot] = this.shapeCount - 1;
    this.area[lot] = area;
    this.leastReach[lot] = shapes[0].reach;
    this.leastFront[lot] = shapes[shapes.length - 1].front;
    this.naturalReach[lot] = this.reachWithin(lot, NATURAL_STRETCH * Math.sqrt(area));
  }

  frontWithin(lot: number, reach: number): number {
    return this.fronts[this.shapeWithin(lot, reach)];
  }

  reachWithin(lot: number, reach: number): number {
    return this.reaches[this.shapeWithin(lot, reach)];
  }

  /** The least reach at which a lot is no wider than `front`, or infinity. */
  reachFor(lot: number, front: number): number {
    for (let shape = this.firstShape[lot]; shape <= this.lastShape[lot]; shape++) {
      if (this.fronts[shape] <= front + SLACK) return this.reaches[shape];
    }
    return Number.POSITIVE_INFINITY;
  }

  /** The number of the shape of a group that fits a cell best. */
  numberFilling(lot: number, cell: Shape): number {
    let best = this.firstShape[lot];
    const room = (shape: number) => roomIn(cell, this.reaches[shape], this.fronts[shape]);
    for (let shape = best + 1; shape <= this.lastShape[lot]; shape++) if (room(shape) > room(best)) best = shape;
    return best - this.buildings;
  }

  numbered(shape: number): Shape {
    return { reach: this.reaches[this.buildings + shape], front: this.fronts[this.buildings + shape] };
  }

  /** A lot's narrowest shape that reaches no further than this, or else its shortest. */
  private shapeWithin(lot: number, reach: number): number {
    let low = this.firstShape[lot];
    let high = this.lastShape[lot];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.reaches[middle] <= reach + SLACK) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function grown(numbers: Float64Array, more: number): Float64Array {
  const larger = new Float64Array(2 * numbers.length + more);
  larger.set(numbers);
  return larger;
}

export const SQUARE: Shape = { reach: 1, front: 1 };

/** How many times a shape could grow, both ways at once, and still fit a cell. */
function roomIn(cell: Shape, reach: number, front: number): number {
  return Math.min(cell.reach / reach, cell.front / front);
}

export function shapeFilling<S extends Shape>(shapes: readonly S[], cell: Shape): S {
  const room = (shape: Shape) => roomIn(cell, shape.reach, shape.front);
  return shapes.reduce((best, shape) => (room(shape) > room(best) ? shape : best));
}

/** Sorts by reach, and drops every shape that another beats both ways. */
export function efficientShapes<S extends Shape>(shapes: S[]): S[] {
  if (shapes.length < 2) return shapes;
  // The lists are short and many, and an insertion sort is spared the calls of a comparison.
  for (let next = 1; next < shapes.length; next++) {
    const shape = shapes[next];
    let at = next;
    for (; at > 0 && (shapes[at - 1].reach - shape.reach || shapes[at - 1].front - shape.front) > 0; at--) {
      shapes[at] = shapes[at - 1];
    }
    shapes[at] = shape;
  }
  let narrowest = Number.POSITIVE_INFINITY;
  return shapes.filter(({ front }) => {
    const better = front < narrowest - SLACK;
    if (better) narrowest = front;
    return better;
  });
}

/** The highest rung of the ladder that is less than this length. */
export function rungBelow(length: number): number {
  return Math.exp((Math.ceil(Math.log(length) / RUNG - SLACK) - 1) * RUNG);
}
