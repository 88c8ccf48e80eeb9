import type { Graph } from "../graph/graph";
import { type Flow, flowsBetween, leadingFlows } from "../graph/merge";
import { type Box, middleOf, type Vector } from "../layout/box-tree";
import { RECT } from "../layout/layout";
import { nameAmong } from "../manifest/paths";
import { freeArea, type Viewpoint } from "./camera/viewpoint";
import { buildingsBelow, type City, placeOf, type Site } from "./city";

/** The imports among the folders in view, merged into a few flows. */
export interface Overview {
  /** For each file of the manifest, the group that stands for it, or -1. */
  readonly groupOfFile: Int32Array;
  readonly anchors: readonly Vector[];
  readonly flows: readonly Flow[];
  /** The groups that the flows join, the busiest first. */
  readonly ends: readonly ArcEnd[];
}

export interface ArcEnd {
  readonly anchor: Vector;
  readonly name: string;
}

export const MOST_FLOWS = 12;
/** A small view has room for fewer arcs and names: one for so many pixels of its width. */
const PIXELS_A_FLOW = 85;
const MOST_FLOWS_AT_A_GROUP = 5;
const MOST_GROUPS = 240;
/** A folder opens once it is this wide on screen, as a share of the view's shorter side. */
const OPENING_SHARE = 0.3;
/** A subfolder narrower than this still counts with its parent, or a hundred small ones would each weigh nothing. */
const LEAST_FOLDER_PIXELS = 44;
/** Any folder opens, and its own files come apart, once a roof of the usual width is this many pixels wide. */
const OPENING_ROOF_PIXELS = 48;
const USUAL_ROOF = 9;
/** A shorter arc would be all arrowhead. */
const SHORTEST_PIXELS = 56;
/** A folder's name comes with its parent's if the two are no longer than this, since "src" alone says little. */
const LONGEST_PAIR = 18;

export function overviewOf(city: City, { uses, usedBy }: Graph, view: Viewpoint): Overview {
  const { files } = city.roster;
  const degrees = new Uint32Array(files.length);
  for (let building = 0; building < files.length; building++) {
    const file = files[building];
    degrees[building] = uses.starts[file + 1] - uses.starts[file] + usedBy.starts[file + 1] - usedBy.starts[file];
  }
  const { groups, sites } = groupsInView(city, degrees, view);
  const count = sites.length;
  const groupOfFile = new Int32Array(uses.starts.length - 1).fill(-1);
  for (let building = 0; building < files.length; building++) groupOfFile[files[building]] = groups[building];
  const anchors = centresOf(city, groups, count, degrees).map((centre) => middleOf(city.buildings.box(centre), 1));
  const points = anchors.map((anchor) => view.project(anchor));
  const { left, top, right, bottom } = freeArea(view.lens);
  const seen = points.map(({ x, y }) => x > left && x < right && y > top && y < bottom);
  const legible = flowsBetween(uses, groupOfFile, count).filter(({ from, to }) => {
    const length = Math.hypot(points[from].x - points[to].x, points[from].y - points[to].y);
    return seen[from] && seen[to] && length >= SHORTEST_PIXELS;
  });
  const most = Math.min(MOST_FLOWS, Math.ceil((right - left) / PIXELS_A_FLOW));
  const flows = leadingFlows(legible, most, MOST_FLOWS_AT_A_GROUP);
  const joined = [...new Set(flows.flatMap(({ from, to }) => [to, from]))];
  const names = namesOf(
    city,
    joined.map((group) => sites[group]),
  );
  return {
    groupOfFile,
    anchors,
    flows,
    ends: joined.map((group, at) => ({ anchor: anchors[group], name: names[at] })),
  };
}

function namesOf(city: City, sites: readonly Site[]): string[] {
  const paths = sites.map((site) => placeOf(city, site).path);
  return paths.map((path, at) => {
    if (sites[at].kind === "file") return nameAmong(path, paths);
    const pair = path.split("/").slice(-2).join("/");
    return `${(pair.length <= LONGEST_PAIR ? pair : nameAmong(path, paths)) || city.roster.tree.manifest.name}/`;
  });
}

/** For each group, its building nearest the middle of its imports. The middle itself may lie in another folder. */
function centresOf({ layout }: City, groups: Int32Array, count: number, degrees: Uint32Array): number[] {
  const plots = layout.buildings;
  const sums = Array.from({ length: count }, () => ({ x: 0, z: 0, weight: 0, centre: 0, off: Infinity }));
  const eachLinked = (visit: (sum: (typeof sums)[number], x: number, z: number, building: number) => void) => {
    for (let building = 0; building < groups.length; building++) {
      if (groups[building] < 0 || degrees[building] === 0) continue;
      visit(sums[groups[building]], plots[building * RECT], plots[building * RECT + 1], building);
    }
  };
  eachLinked((sum, x, z, building) => {
    sum.x += x * degrees[building];
    sum.z += z * degrees[building];
    sum.weight += degrees[building];
  });
  eachLinked((sum, x, z, building) => {
    const off = (x - sum.x / sum.weight) ** 2 + (z - sum.z / sum.weight) ** 2;
    if (off < sum.off) Object.assign(sum, { off, centre: building });
  });
  return sums.map(({ centre }) => centre);
}

/** Gives each building a group, or -1 out of view. The parts of an open folder leave its group while there is room. */
function groupsInView(city: City, degrees: Uint32Array, view: Viewpoint) {
  const { roster, blocks, buildings } = city;
  const area = freeArea(view.lens);
  const sees = view.sees(area);
  const opening = OPENING_SHARE * Math.min(area.right - area.left, area.bottom - area.top);
  const scaleOf = (box: Box) => view.scaleAt(middleOf(box, 0));
  const pixels = (box: Box) => Math.sqrt((box.x1 - box.x0) * (box.z1 - box.z0)) * scaleOf(box);
  const groups = new Int32Array(degrees.length);
  const sites: Site[] = [{ kind: "directory", index: 0 }];
  const part = (site: Site, box: Box, [first, end]: readonly [number, number], largeEnough: boolean) => {
    const seen = sees(box) !== "not";
    const apart = seen && largeEnough && sites.length < MOST_GROUPS && degrees.subarray(first, end).some(Boolean);
    if (apart || !seen) groups.fill(apart ? sites.push(site) - 1 : -1, first, end);
    return apart;
  };

  const waiting = [0];
  for (const directory of waiting) {
    const block = blocks.box(directory);
    const amongRoofs = USUAL_ROOF * scaleOf(block) >= OPENING_ROOF_PIXELS;
    if (directory > 0 && !amongRoofs && pixels(block) < opening) continue;
    for (const { index } of roster.directories[directory].directories) {
      const child = roster.numberOfDirectory[index];
      if (child < 0) continue;
      const box = blocks.box(child);
      // The outermost folders stand alone however small they are, since the root is nobody's place.
      const largeEnough = directory === 0 || amongRoofs || pixels(box) >= LEAST_FOLDER_PIXELS;
      if (part({ kind: "directory", index: child }, box, buildingsBelow(city, child), largeEnough)) waiting.push(child);
    }
    const [first, end] = roster.firstBuilding.subarray(directory);
    for (let own = first; amongRoofs && own < end; own++) {
      part({ kind: "file", index: own }, buildings.box(own), [own, own + 1], true);
    }
  }
  return { groups, sites };
}
