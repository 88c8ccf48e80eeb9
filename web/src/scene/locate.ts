import { type Box, middleOf, type Vector } from "../layout/box-tree";
import { frameSite } from "./camera/framing";
import { clamp, DEGREE } from "./camera/pose";
import { freeArea, freeMiddle, type Viewpoint } from "./camera/viewpoint";
import type { City } from "./city";
import type { Point } from "./view";

export interface Sighting {
  readonly view: Viewpoint;
  readonly point: Point;
}

/** A click may land this many pixels off, as it does when its coordinates are rounded. */
const CLEARANCE = 2;
const OFFSETS = [-CLEARANCE, 0, CLEARANCE];
/** Where to aim on a roof, as shares of its width and depth. */
const SPOTS = [0.5, 0.25, 0.75];
const STEEP_TILT = 25 * DEGREE;
const QUARTER_TURNS = [0, 90, 180, 270].map((degrees) => degrees * DEGREE);
/** From above, the building's narrower side takes at least this many pixels. */
const LEAST_PIXELS = 24;
const EDGE_MARGIN = 40;

/**
 * Finds a view in which a click hits a building: from the present angle if its roof shows, else from other sides,
 * else from straight above, where nothing can hide it. `hitTest` says what a click would hit in a view.
 */
export function sightOf(
  city: City,
  building: number,
  start: Viewpoint,
  hitTest: (view: Viewpoint) => (point: Point) => boolean,
): Sighting | undefined {
  const box = city.buildings.box(building);
  for (const view of viewsOf(city, building, start)) {
    const hits = hitTest(view);
    for (const spot of roofSpots(box)) {
      const { x, y } = view.project(spot);
      const point = { x: Math.round(x), y: Math.round(y) };
      const clear = OFFSETS.every((dx) => OFFSETS.every((dy) => hits({ x: point.x + dx, y: point.y + dy })));
      if (clear) return { view, point };
    }
  }
  return undefined;
}

function* viewsOf(city: City, building: number, start: Viewpoint): Generator<Viewpoint> {
  const { lens, pose } = start;
  const box = city.buildings.box(building);
  const roof = middleOf(box, 1);
  for (const tilt of [pose.tilt, Math.min(pose.tilt, STEEP_TILT)]) {
    for (const turn of QUARTER_TURNS) {
      const turned = start.with({ tilt, azimuth: pose.azimuth + turn });
      yield frameSite(turned, city, { kind: "file", index: building }).holding(roof, freeMiddle(lens));
    }
  }
  // In perspective only the middle of the canvas looks straight down.
  const { left, top, right, bottom } = freeArea(lens);
  const plumb = {
    x: clamp(lens.width / 2, left + EDGE_MARGIN, right - EDGE_MARGIN),
    y: clamp(lens.height / 2, top + EDGE_MARGIN, bottom - EDGE_MARGIN),
  };
  const closeSpan = (lens.height * Math.min(box.x1 - box.x0, box.z1 - box.z0)) / LEAST_PIXELS;
  for (const span of [closeSpan, closeSpan / 4]) {
    for (const azimuth of QUARTER_TURNS) {
      const aboveRoof = start.convergence > 0 ? Math.max(span, box.height) : span;
      yield start.with({ tilt: 0, azimuth, span: aboveRoof }).holding(roof, plumb);
    }
  }
}

function roofSpots({ x0, z0, x1, z1, height }: Box): Vector[] {
  return SPOTS.flatMap((u) => SPOTS.map((v) => ({ x: x0 + (x1 - x0) * u, y: height, z: z0 + (z1 - z0) * v })));
}
