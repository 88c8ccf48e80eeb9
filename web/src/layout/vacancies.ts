import { HEADING_X, type Layout, type LayoutRequest, RECT } from "./layout";

type Rect = readonly [x0: number, z0: number, x1: number, z1: number];

/** A new building may be this much of its size, before the whole city is moved to make room for it. */
const SQUEEZES = [1, 0.8, 0.6];
/** Where along each axis a new rectangle is lined up with an old one. */
const ANCHORS = [0.5, 0, 1].flatMap((x) => [0.5, 0, 1].map((z) => [x, z]));
/** Among streets, a building stands no further than this from its road. */
const FURTHEST_FROM_ROAD = 8;
const MOST_NEIGHBOURS = 200;
const ROUNDING = 0.01;

export function rectAt(rects: Float32Array, index: number): Rect {
  return [rects[index * RECT], rects[index * RECT + 1], rects[index * RECT + 2], rects[index * RECT + 3]];
}

/** Finds free ground in a finished layout, and writes buildings into it. One that has no place yet is all NaN. */
export class Vacancies {
  parks: Float32Array;
  private readonly margin: number;

  /** @param vacated The plots of buildings that are gone. They are tried first, so a renamed file stays put. */
  constructor(
    private readonly layout: Layout,
    private readonly request: LayoutRequest,
    private readonly vacated: readonly Rect[],
  ) {
    this.parks = layout.parks;
    this.margin = Math.max(0, request.buildingGap / 2 - ROUNDING);
  }

  /** Leaves a building as it is if its neighbours are in the way. */
  resize(building: number): void {
    const road = this.layout.buildingRoad[building];
    const isFree = this.freeGround(building);
    const plot = around(rectAt(this.layout.buildings, building), this.sizeOn(road, building, 1)).find(isFree);
    if (plot) this.build(building, plot, road);
  }

  place(building: number): boolean {
    const { layout } = this;
    const directory = this.directoryOf(building);
    // A directory that held nothing but one subdirectory has no ground of its own.
    if (layout.roadDirectory[layout.directoryRoad[directory]] !== directory) return false;
    const roads = [...layout.roadDirectory.keys()].filter((road) => layout.roadDirectory[road] === directory);
    const block = rectAt(layout.blocks, directory);
    const vacated = this.vacated.filter((plot) => overlap(plot, block, 0)).slice(0, MOST_NEIGHBOURS);
    const siblings = this.siblingsOf(building, directory);
    const isFree = this.freeGround(building);
    for (const squeeze of SQUEEZES) {
      const offers = [...vacated.map((plot) => ({ plot, lay: around })), ...siblings, ...this.kerbsOf(roads)];
      for (const { plot, lay } of offers) {
        const road = roads.reduce((a, b) => (this.distanceTo(b, plot) < this.distanceTo(a, plot) ? b : a));
        const near = (rect: Rect) => layout.kind !== "streets" || this.distanceTo(road, rect) <= FURTHEST_FROM_ROAD;
        const found = lay(plot, this.sizeOn(road, building, squeeze), this.request.buildingGap)
          .filter(near)
          .find(isFree);
        if (found) {
          this.build(building, found, road);
          return true;
        }
      }
    }
    return false;
  }

  /** Nearest in the order of paths first. */
  private siblingsOf(building: number, directory: number) {
    const [first, end] = this.request.firstBuilding.subarray(directory, directory + 2);
    return Array.from({ length: end - first }, (_, at) => first + at)
      .sort((a, b) => Math.abs(a - building) - Math.abs(b - building))
      .slice(0, MOST_NEIGHBOURS)
      .map((sibling) => ({ plot: rectAt(this.layout.buildings, sibling), lay: beside }))
      .filter(({ plot }) => !Number.isNaN(plot[0]));
  }

  private kerbsOf(roads: readonly number[]) {
    return roads.slice(0, MOST_NEIGHBOURS).map((road) => ({ plot: rectAt(this.layout.roads, road), lay: beside }));
  }

  private distanceTo(road: number, [x0, z0, x1, z1]: Rect): number {
    const other = rectAt(this.layout.roads, road);
    return Math.max(0, other[0] - x1, x0 - other[2]) + Math.max(0, other[1] - z1, z0 - other[3]);
  }

  /** On a street, the width is along it. */
  private sizeOn(road: number, building: number, squeeze: number): Size {
    const [width, depth] = [squeeze * this.request.widths[building], squeeze * this.request.depths[building]];
    const turned = this.layout.kind === "streets" && HEADING_X[this.layout.roadHeading[road]] === 0;
    return turned ? [depth, width] : [width, depth];
  }

  private directoryOf(building: number): number {
    return this.request.firstBuilding.findIndex((first) => first > building) - 1;
  }

  private freeGround(building: number): (plot: Rect) => boolean {
    const { buildings, blocks, roads } = this.layout;
    const directory = this.directoryOf(building);
    const block = rectAt(blocks, directory);
    const [first, end] = this.request.firstBuilding.subarray(directory, directory + 2);
    const taken: Rect[] = [];
    for (let other = first; other < end; other++) if (other !== building) taken.push(rectAt(buildings, other));
    this.request.parents.forEach((parent, child) => {
      if (parent === directory) taken.push(rectAt(blocks, child));
    });
    this.layout.roadDirectory.forEach((owner, road) => {
      if (owner === directory) taken.push(rectAt(roads, road));
    });
    return (plot) => within(plot, block, this.margin) && !taken.some((other) => overlap(plot, other, this.margin));
  }

  private build(building: number, plot: Rect, road: number): void {
    this.layout.buildings.set(plot, building * RECT);
    this.layout.buildingRoad[building] = road;
    for (let park = this.parks.length / RECT - 1; park >= 0; park--) {
      if (!overlap(plot, rectAt(this.parks, park), -ROUNDING)) continue;
      this.parks = this.parks.filter((_, at) => Math.floor(at / RECT) !== park);
    }
  }
}

type Size = readonly [x: number, z: number];

function around([x0, z0, x1, z1]: Rect, size: Size): Rect[] {
  return ANCHORS.map(([x, z]) => sized(x0 + x * (x1 - x0 - size[0]), z0 + z * (z1 - z0 - size[1]), size));
}

/** On each of its four sides, flush with either end. */
function beside([x0, z0, x1, z1]: Rect, size: Size, gap: number): Rect[] {
  return [
    ...[x1 + gap, x0 - gap - size[0]].flatMap((x) => [z0, z1 - size[1]].map((z) => sized(x, z, size))),
    ...[z1 + gap, z0 - gap - size[1]].flatMap((z) => [x0, x1 - size[0]].map((x) => sized(x, z, size))),
  ];
}

function sized(x: number, z: number, size: Size): Rect {
  return [x, z, x + size[0], z + size[1]];
}

function overlap(a: Rect, b: Rect, margin: number): boolean {
  return a[0] < b[2] + margin && b[0] < a[2] + margin && a[1] < b[3] + margin && b[1] < a[3] + margin;
}

function within(plot: Rect, block: Rect, margin: number): boolean {
  const [x0, z0, x1, z1] = block;
  return plot[0] >= x0 + margin && plot[1] >= z0 + margin && plot[2] <= x1 - margin && plot[3] <= z1 - margin;
}
