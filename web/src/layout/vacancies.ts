import { HEADING_X, type Layout, type LayoutRequest, RECT } from "./layout";
import { around, beside, overlap, type Rect, rectAt, rectsOf, type Size, within } from "./rect";

/** A new building may be this much of its size, before the whole city is moved to make room for it. */
export const SQUEEZES = [1, 0.8, 0.6];
/** Among streets, a building stands no further than this from its road. */
const FURTHEST_FROM_ROAD = 8;
const MOST_NEIGHBOURS = 200;
const ROUNDING = 0.01;

/** Finds free ground in a finished layout, and writes buildings into it. One that has no place yet is all NaN. */
export class Vacancies {
  parks: Float32Array;

  /** @param vacated The plots of buildings that are gone. They are tried first, so a renamed file stays put. */
  constructor(
    private readonly layout: Layout,
    private readonly request: LayoutRequest,
    private readonly vacated: readonly Rect[],
  ) {
    this.parks = layout.parks;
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
    const roads = roadsOf(layout, directory);
    if (roads.length === 0) return false;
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
    return freeGround(this.layout, this.request, this.directoryOf(building), building);
  }

  private build(building: number, plot: Rect, road: number): void {
    this.layout.buildings.set(plot, building * RECT);
    this.layout.buildingRoad[building] = road;
    this.parks = parksClearOf(this.parks, plot);
  }
}

/** A directory that held nothing but one subdirectory has none, and no ground of its own. */
export function roadsOf({ roadDirectory }: Layout, directory: number): number[] {
  return [...roadDirectory.keys()].filter((road) => roadDirectory[road] === directory);
}

/** A directory's buildings but one, its roads and the blocks of its subdirectories. */
export function takenGround(layout: Layout, request: LayoutRequest, directory: number, except = -1): Rect[] {
  const [first, end] = request.firstBuilding.subarray(directory, directory + 2);
  const taken = roadsOf(layout, directory).map((road) => rectAt(layout.roads, road));
  for (let other = first; other < end; other++) if (other !== except) taken.push(rectAt(layout.buildings, other));
  request.parents.forEach((parent, child) => {
    if (parent === directory) taken.push(rectAt(layout.blocks, child));
  });
  return taken;
}

export function freeGround(layout: Layout, request: LayoutRequest, directory: number, except?: number) {
  const margin = Math.max(0, request.buildingGap / 2 - ROUNDING);
  const [block, taken] = [rectAt(layout.blocks, directory), takenGround(layout, request, directory, except)];
  return (plot: Rect) => within(plot, block, margin) && !taken.some((other) => overlap(plot, other, margin));
}

export function parksClearOf(parks: Float32Array, plot: Rect): Float32Array {
  return Float32Array.from(
    rectsOf(parks)
      .filter((park) => !overlap(plot, park, -ROUNDING))
      .flat(),
  );
}
