import { BoxTree } from "../layout/box-tree";
import { HEADING_X, HEADING_Z, type Layout, RECT } from "../layout/layout";
import { heightScale } from "../mapping/height-scale";
import type { Mapping } from "../mapping/mapping";
import { ABSENT, type Staging } from "../mapping/staging";
import type { City } from "./city";

/** What a staging makes of a city, by the numbers of its layout. */
export interface Works {
  /** The height of what stands, which is 0 on a vacant plot and under the ghost of a whole building. */
  readonly standing: Float32Array;
  readonly before: Float32Array | undefined;
  /** For each road, the share of its length that leads to nothing. */
  readonly unbuilt: Float32Array;
  /** For each directory, 1 if it holds nothing. */
  readonly vacant: Float32Array;
  readonly count: number;
}

/** A road goes on this far past its last building. */
const TURNING_ROOM = 1.5;

/** The city's indices leave out what does not exist, so it is neither named nor hit by the pointer. */
export function stagedCity(plan: City, staging: Staging, mapping: Mapping): City {
  const { roster, layout } = plan;
  const scale = heightScale(roster.tree.manifest, mapping);
  const heightsFrom = (lines: Int32Array) => {
    const heights = new Float32Array(roster.files.length);
    for (let building = 0; building < heights.length; building++) {
      const count = lines[roster.files[building]];
      if (count !== ABSENT) heights[building] = scale(count);
    }
    return heights;
  };
  const standing = heightsFrom(staging.lines);
  const before = staging.linesBefore && heightsFrom(staging.linesBefore);
  const heights = before ? standing.map((height, building) => Math.max(height, before[building])) : standing;

  const vacant = new Float32Array(roster.parents.length).fill(1);
  let count = 0;
  for (let directory = vacant.length - 1; directory >= 0; directory--) {
    for (let own = roster.firstBuilding[directory]; own < roster.firstBuilding[directory + 1]; own++) {
      if (heights[own] === 0) continue;
      vacant[directory] = 0;
      count++;
    }
    if (directory > 0 && !vacant[directory]) vacant[roster.parents[directory]] = 0;
  }
  const unbuilt = unbuiltShares(layout, heights);
  return {
    roster,
    layout,
    heights,
    buildings: new BoxTree(layout.buildings, heights, (building) => heights[building] > 0),
    blocks: new BoxTree(layout.blocks, undefined, (directory) => !vacant[directory]),
    roads: new BoxTree(layout.roads, undefined, (road) => unbuilt[road] < 1),
    works: { standing, before, unbuilt, vacant, count },
  };
}

function unbuiltShares(layout: Layout, heights: Float32Array): Float32Array {
  const { roads, roadHeading, roadParent, buildings, buildingRoad } = layout;
  const shares = new Float32Array(roadHeading.length).fill(1);
  const reach = (road: number, rects: Float32Array, item: number) => {
    const sign = HEADING_X[roadHeading[road]] + HEADING_Z[roadHeading[road]];
    const axis = roadHeading[road] % 2;
    const farSide = axis + (sign > 0 ? 2 : 0);
    const length = roads[road * RECT + axis + 2] - roads[road * RECT + axis];
    const left = sign * (roads[road * RECT + farSide] - rects[item * RECT + farSide]) - TURNING_ROOM;
    const wasUnbuilt = shares[road] === 1;
    shares[road] = Math.min(shares[road], Math.max(0, Math.min(0.99, left / length)));
    if (wasUnbuilt && roadParent[road] >= 0) reach(roadParent[road], roads, road);
  };
  for (let building = 0; building < heights.length; building++) {
    if (heights[building] > 0) reach(buildingRoad[building], buildings, building);
  }
  return shares;
}
