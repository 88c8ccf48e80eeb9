import { RECT } from "./layout";

export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface Ray {
  readonly origin: Vector;
  readonly direction: Vector;
}

/** A rectangle on the ground, raised to a height. */
export interface Box {
  x0: number;
  z0: number;
  x1: number;
  z1: number;
  height: number;
}

/** Decides whether to look inside the box around the items from `first` up to `end`. The box is only on loan. */
export type Enter = (box: Readonly<Box>, first: number, end: number) => boolean;

const LEAF = 8;
const NODE = 5;
const NO_PADDING: Vector = { x: 0, y: 0, z: 0 };

/** A bounding-volume hierarchy over boxes in layout order. Neighbours there are near on the ground, so none is sorted. */
export class BoxTree {
  readonly count: number;
  private readonly leaves: number;
  private readonly nodes: Float32Array;

  constructor(
    private readonly rects: Float32Array,
    private readonly heights?: Float32Array,
    /** Searches pass over the items that do not exist. */
    private readonly exists?: (item: number) => boolean,
  ) {
    this.count = rects.length / RECT;
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(1, this.count / LEAF)));
    this.nodes = new Float32Array(2 * this.leaves * NODE);
    for (let at = 0; at < this.nodes.length; at += NODE) {
      this.nodes[at] = this.nodes[at + 1] = Number.POSITIVE_INFINITY;
      this.nodes[at + 2] = this.nodes[at + 3] = Number.NEGATIVE_INFINITY;
    }
    for (let item = 0; item < this.count; item++) {
      this.grow(this.leaves + Math.floor(item / LEAF), rects, item * RECT, heights?.[item] ?? 0);
    }
    for (let node = 2 * this.leaves - 1; node > 1; node--) {
      this.grow(node >> 1, this.nodes, node * NODE, this.nodes[node * NODE + RECT]);
    }
  }

  get tallest(): number {
    return this.nodes[NODE + RECT];
  }

  box(item: number): Box {
    return readBox(this.rects, item * RECT, this.heights?.[item] ?? 0, emptyBox());
  }

  /** Groups hold a power of two of items. Of two groups, the one further along `toward` comes first. */
  search(enter: Enter, found?: (box: Readonly<Box>, item: number) => void, toward: Vector = NO_PADDING): void {
    const { nodes, leaves, count, rects, heights } = this;
    const box = emptyBox();
    const lead = (node: number) => nodes[node * NODE] * toward.x + nodes[node * NODE + 1] * toward.z;
    const visit = (node: number, first: number, size: number) => {
      const end = Math.min(count, first + size);
      if (first >= end || !enter(readBox(nodes, node * NODE, nodes[node * NODE + RECT], box), first, end)) return;
      if (node >= leaves) {
        for (let item = first; item < end; item++) {
          if (this.exists?.(item) !== false) found?.(readBox(rects, item * RECT, heights?.[item] ?? 0, box), item);
        }
        return;
      }
      const half = size / 2;
      const sooner = lead(2 * node + 1) > lead(2 * node) ? 1 : 0;
      visit(2 * node + sooner, first + sooner * half, half);
      visit(2 * node + 1 - sooner, first + (1 - sooner) * half, half);
    };
    visit(1, 0, leaves * LEAF);
  }

  /** The first box that the ray enters, or -1. A box around the ray's origin does not count. */
  firstHit(ray: Ray, accept?: (box: Readonly<Box>, item: number) => boolean): number {
    let nearest = Number.POSITIVE_INFINITY;
    let hit = -1;
    this.search(
      (box) => entry(ray, box) < nearest,
      (box, item) => {
        const distance = entry(ray, box);
        if (distance < 0 || distance >= nearest || accept?.(box, item) === false) return;
        nearest = distance;
        hit = item;
      },
      { x: -ray.direction.x, y: 0, z: -ray.direction.z },
    );
    return hit;
  }

  /** The last item whose rectangle holds the point, or -1. */
  lastAt(x: number, z: number): number {
    const holds = (box: Box) => box.x0 <= x && x <= box.x1 && box.z0 <= z && z <= box.z1;
    let last = -1;
    this.search(holds, (box, item) => {
      if (holds(box)) last = Math.max(last, item);
    });
    return last;
  }

  private grow(node: number, rects: Float32Array, from: number, height: number): void {
    const { nodes } = this;
    const at = node * NODE;
    nodes[at] = Math.min(nodes[at], rects[from]);
    nodes[at + 1] = Math.min(nodes[at + 1], rects[from + 1]);
    nodes[at + 2] = Math.max(nodes[at + 2], rects[from + 2]);
    nodes[at + 3] = Math.max(nodes[at + 3], rects[from + 3]);
    nodes[at + 4] = Math.max(nodes[at + 4], height);
  }
}

/** How far along the ray it enters the padded box: negative from inside, and infinity if it misses. */
export function entry({ origin, direction }: Ray, box: Readonly<Box>, padding = NO_PADDING): number {
  const perX = 1 / (direction.x || Number.EPSILON);
  const perY = 1 / (direction.y || Number.EPSILON);
  const perZ = 1 / (direction.z || Number.EPSILON);
  const x0 = (box.x0 - padding.x - origin.x) * perX;
  const x1 = (box.x1 + padding.x - origin.x) * perX;
  const y0 = (-padding.y - origin.y) * perY;
  const y1 = (box.height + padding.y - origin.y) * perY;
  const z0 = (box.z0 - padding.z - origin.z) * perZ;
  const z1 = (box.z1 + padding.z - origin.z) * perZ;
  const enters = Math.max(Math.min(x0, x1), Math.min(y0, y1), Math.min(z0, z1));
  const leaves = Math.min(Math.max(x0, x1), Math.max(y0, y1), Math.max(z0, z1));
  return enters <= leaves && leaves >= 0 ? enters : Number.POSITIVE_INFINITY;
}

export function cornersOf({ x0, z0, x1, z1, height }: Readonly<Box>): Vector[] {
  return [0, height].flatMap((y) => [
    { x: x0, y, z: z0 },
    { x: x1, y, z: z0 },
    { x: x1, y, z: z1 },
    { x: x0, y, z: z1 },
  ]);
}

/** The point above the middle of a box, at a share of its height. */
export function middleOf(box: Readonly<Box>, share: number): Vector {
  return { x: (box.x0 + box.x1) / 2, y: box.height * share, z: (box.z0 + box.z1) / 2 };
}

function emptyBox(): Box {
  return { x0: 0, z0: 0, x1: 0, z1: 0, height: 0 };
}

function readBox(rects: Float32Array, at: number, height: number, box: Box): Box {
  box.x0 = rects[at];
  box.z0 = rects[at + 1];
  box.x1 = rects[at + 2];
  box.z1 = rects[at + 3];
  box.height = height;
  return box;
}
