import { layOut } from "./lay-out";
import { HEADING_X, HEADING_Z, type Layout, type LayoutRequest, RECT } from "./layout";
import { beside, type Rect, rectAt, rectsOf } from "./rect";
import { pointAlong, roadAt } from "./route";
import { freeGround, parksClearOf, roadsOf, SQUEEZES, takenGround } from "./vacancies";

/** Turns about the origin by quarters, and then shifts. */
interface Move {
  readonly turns: number;
  readonly x: number;
  readonly z: number;
  /** The road that the annex then branches off. */
  readonly road: number;
}

const QUARTERS = HEADING_X.length;
/** Between the points of a kerb that are tried. */
const STEP = 1;

/**
 * Lays a new directory out by itself, with all that it holds, and sets it on free ground in its parent's block. The
 * root's block grows if it must. Undefined if there is no room. It may write into `layout`.
 */
export function annex(layout: Layout, request: LayoutRequest, directory: number): Layout | undefined {
  const parent = request.parents[directory];
  if (roadsOf(layout, parent).length === 0) return undefined;
  const plans = SQUEEZES.map((squeeze) => layOut(requestBelow(request, directory, squeeze)));
  const settle = (ground: Layout) => {
    const isFree = freeGround(ground, request, parent);
    for (const plan of plans) {
      const [x0, z0, x1, z1] = rectAt(plan.blocks, 0);
      // A street's entrance touches the road that it leaves, so that edge keeps no distance.
      const claim: Rect = [x0, z0, x1, plan.kind === "streets" ? z1 - request.buildingGap / 2 : z1];
      const moves = plan.kind === "streets" ? turnings(ground, plan, parent) : gaps(ground, request, claim, parent);
      const move = moves.find((one) => isFree(moved(claim, one)));
      if (move) return joined(ground, plan, move, directory, request.firstBuilding[directory]);
    }
    return undefined;
  };
  return settle(layout) ?? (parent === 0 ? settle(enlarged(layout, plans[0], request)) : undefined);
}

function requestBelow(request: LayoutRequest, directory: number, squeeze: number): LayoutRequest {
  let end = directory + 1;
  while (request.parents[end] >= directory) end++;
  const [first, last] = [request.firstBuilding[directory], request.firstBuilding[end]];
  return {
    ...request,
    parents: request.parents.slice(directory, end).map((parent) => Math.max(-1, parent - directory)),
    firstBuilding: request.firstBuilding.slice(directory, end + 1).map((building) => building - first),
    widths: request.widths.slice(first, last).map((width) => squeeze * width),
    depths: request.depths.slice(first, last).map((depth) => squeeze * depth),
  };
}

/** Every way for the plan's street to leave a road of the parent: to either side, or straight on from its end. */
function turnings(layout: Layout, plan: Layout, parent: number): Move[] {
  const entrance = roadAt(plan, 0);
  const moves: Move[] = [];
  for (const road of roadsOf(layout, parent)) {
    const course = roadAt(layout, road);
    const leave = (along: number, side: number) => {
      const heading = (layout.roadHeading[road] + side + QUARTERS) % QUARTERS;
      const turns = (heading - plan.roadHeading[0] + QUARTERS) % QUARTERS;
      const [middle, out] = [pointAlong(course, along), (Math.abs(side) * course.width) / 2];
      const [x, z] = turned(entrance.start.x, entrance.start.z, turns);
      moves.push({
        turns,
        road,
        x: middle.x + out * HEADING_X[heading] - x,
        z: middle.z + out * HEADING_Z[heading] - z,
      });
    };
    for (let along = course.length - entrance.width / 2; along >= entrance.width / 2; along -= STEP) {
      leave(along, -1);
      leave(along, 1);
    }
    leave(course.length, 0);
  }
  return moves;
}

/** Every way for a district to lie beside something else in its parent's. */
function gaps(layout: Layout, request: LayoutRequest, [x0, z0, x1, z1]: Rect, parent: number): Move[] {
  return takenGround(layout, request, parent)
    .flatMap((neighbour) => beside(neighbour, [x1 - x0, z1 - z0], request.buildingGap))
    .map(([x, z]) => ({ turns: 0, x: x - x0, z: z - z0, road: layout.directoryRoad[parent] }));
}

/** With room for the plan at the edge that faces the usual camera. The root's street grows to reach it. */
function enlarged(layout: Layout, plan: Layout, { buildingGap }: LayoutRequest): Layout {
  const more = Math.max(plan.width, plan.depth) + 2 * buildingGap;
  layout.blocks[RECT - 1] += more;
  if (layout.kind === "streets") layout.roads[layout.directoryRoad[0] * RECT + RECT - 1] += more;
  return { ...layout, depth: layout.depth + 2 * more };
}

function joined(layout: Layout, plan: Layout, move: Move, directory: number, firstBuilding: number): Layout {
  const rects = (all: Float32Array) => rectsOf(all).flatMap((rect) => moved(rect, move));
  const road = (own: number) => (own < 0 ? move.road : layout.roadHeading.length + own);
  layout.buildings.set(rects(plan.buildings), firstBuilding * RECT);
  layout.buildingRoad.set(plan.buildingRoad.map(road), firstBuilding);
  layout.blocks.set(rects(plan.blocks), directory * RECT);
  layout.directoryRoad.set(plan.directoryRoad.map(road), directory);
  return {
    ...layout,
    parks: parksClearOf(layout.parks, rectAt(layout.blocks, directory)),
    roads: Float32Array.from([...layout.roads, ...rects(plan.roads)]),
    roadHeading: Uint8Array.from([
      ...layout.roadHeading,
      ...plan.roadHeading.map((to) => (to + move.turns) % QUARTERS),
    ]),
    roadParent: Int32Array.from([...layout.roadParent, ...plan.roadParent.map(road)]),
    roadDirectory: Uint32Array.from([...layout.roadDirectory, ...plan.roadDirectory.map((own) => directory + own)]),
  };
}

function turned(x: number, z: number, turns: number): [number, number] {
  return [x * HEADING_X[turns] - z * HEADING_Z[turns], x * HEADING_Z[turns] + z * HEADING_X[turns]];
}

function moved(rect: Rect, { turns, x, z }: Move): Rect {
  const [[x0, z0], [x1, z1]] = [turned(rect[0], rect[1], turns), turned(rect[2], rect[3], turns)];
  return [x + Math.min(x0, x1), z + Math.min(z0, z1), x + Math.max(x0, x1), z + Math.max(z0, z1)];
}
