import type { Graph } from "../graph/graph";
import { type Flow, flowsBetween, leadingFlows } from "../graph/merge";
import { type Box, middleOf, type Vector } from "../layout/box-tree";
import { freeArea, type Viewpoint } from "./camera/viewpoint";
import type { City } from "./city";

/** The imports among the folders in view, merged into a few flows. */
export interface Overview {
  /** For each file of the manifest, the group that stands for it, or -1. */
  readonly groupOfFile: Int32Array;
  readonly anchors: readonly Vector[];
  readonly flows: readonly Flow[];
}

export const MOST_FLOWS = 14;
const MOST_FLOWS_AT_A_GROUP = 6;
const MOST_GROUPS = 240;
/** A folder opens into its subfolders once it is this wide on screen, as a share of the view's shorter side. */
const OPENING_SHARE = 0.3;
/** Any folder opens, and its own files come apart, once a roof of the usual width is this many pixels wide. */
const OPENING_ROOF_PIXELS = 30;
const USUAL_ROOF = 9;
/** A shorter arc would be all arrowhead. */
const SHORTEST_PIXELS = 44;

export function overviewOf(city: City, graph: Graph, view: Viewpoint): Overview {
  const { groupOfFile, count } = groupsInView(city, graph, view);
  const sums = Array.from({ length: count }, () => ({ x: 0, y: 0, z: 0, files: 0 }));
  city.roster.files.forEach((file, building) => {
    if (groupOfFile[file] < 0) return;
    const [sum, roof] = [sums[groupOfFile[file]], middleOf(city.buildings.box(building), 1)];
    sum.x += roof.x;
    sum.y += roof.y;
    sum.z += roof.z;
    sum.files++;
  });
  const anchors = sums.map(({ x, y, z, files }) => ({ x: x / files, y: y / files, z: z / files }));
  const points = anchors.map((anchor) => view.project(anchor));
  const { left, top, right, bottom } = freeArea(view.lens);
  const seen = points.map(({ x, y }) => x > left && x < right && y > top && y < bottom);
  const legible = flowsBetween(graph.uses, groupOfFile, count).filter(({ from, to }) => {
    const length = Math.hypot(points[from].x - points[to].x, points[from].y - points[to].y);
    return seen[from] && seen[to] && length >= SHORTEST_PIXELS;
  });
  return { groupOfFile, anchors, flows: leadingFlows(legible, MOST_FLOWS, MOST_FLOWS_AT_A_GROUP) };
}

/** Opens folders, the widest first, while there is room for their parts. Files without an import are left out. */
function groupsInView({ roster, blocks, buildings }: City, { uses, usedBy }: Graph, view: Viewpoint) {
  const { files, firstBuilding, directories, numberOfDirectory, parents } = roster;
  const area = freeArea(view.lens);
  const sees = view.sees(area);
  const opening = OPENING_SHARE * Math.min(area.right - area.left, area.bottom - area.top);
  const pixels = (box: Box) => Math.sqrt((box.x1 - box.x0) * (box.z1 - box.z0)) * view.scaleAt(middleOf(box, 0));
  const linked = (building: number) =>
    [uses, usedBy].some(({ starts }) => starts[files[building] + 1] > starts[files[building]]);
  const ownOf = (directory: number) => {
    const first = firstBuilding[directory];
    return Array.from({ length: firstBuilding[directory + 1] - first }, (_, at) => first + at).filter(linked);
  };
  const holdsLinked = new Uint8Array(directories.length);
  for (let directory = directories.length - 1; directory > 0; directory--) {
    if (holdsLinked[directory] || ownOf(directory).length > 0)
      holdsLinked[directory] = holdsLinked[parents[directory]] = 1;
  }

  // Each group is a directory with all below it, or some buildings of one that is open.
  const closed: number[] = [];
  const loose: number[][] = [];
  const waiting = [0];
  for (let directory = waiting.pop(); directory !== undefined; directory = waiting.pop()) {
    const block = blocks.box(directory);
    const amongRoofs = USUAL_ROOF * view.scaleAt(middleOf(block, 0)) >= OPENING_ROOF_PIXELS;
    if (directory > 0 && !amongRoofs && pixels(block) < opening) {
      closed.push(directory);
      continue;
    }
    const room = MOST_GROUPS - closed.length - loose.length - waiting.length;
    const children = directories[directory].directories
      .map(({ index }) => numberOfDirectory[index])
      .filter((child) => child > 0 && holdsLinked[child] && sees(blocks.box(child)) !== "not");
    if (children.length >= room) {
      closed.push(directory);
      continue;
    }
    const own = ownOf(directory);
    const near = own.filter((building) => sees(buildings.box(building)) !== "not");
    const apart = amongRoofs && near.length + children.length <= room;
    if (apart) loose.push(...near.map((building) => [building]));
    else loose.push(own);
    waiting.push(...children);
    waiting.sort((a, b) => pixels(blocks.box(a)) - pixels(blocks.box(b)));
  }

  const groupOfFile = new Int32Array(uses.starts.length - 1).fill(-1);
  const groupOfDirectory = new Int32Array(directories.length).fill(-1);
  closed.forEach((directory, group) => {
    groupOfDirectory[directory] = group;
  });
  for (let directory = 0; directory < directories.length; directory++) {
    if (directory > 0 && groupOfDirectory[directory] < 0)
      groupOfDirectory[directory] = groupOfDirectory[parents[directory]];
    if (groupOfDirectory[directory] < 0) continue;
    for (const building of ownOf(directory)) groupOfFile[files[building]] = groupOfDirectory[directory];
  }
  loose.forEach((group, at) => {
    for (const building of group) groupOfFile[files[building]] = closed.length + at;
  });
  return { groupOfFile, count: closed.length + loose.length };
}
