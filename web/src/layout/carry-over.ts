import { baseName, type Directory } from "../manifest/tree";
import { type Layout, RECT } from "./layout";
import type { Roster } from "./roster";

/** For each directory and each building of a roster, its number in an earlier one, or -1. */
export interface Earlier {
  readonly directories: Int32Array;
  readonly buildings: Int32Array;
}

/** A new folder beside a vanished one of as many files is taken to be that one, renamed. */
export function earlierNumbers(before: Roster, after: Roster): Earlier {
  const size = ({ firstFile, endFile }: Directory) => endFile - firstFile;
  const taken = new Set<Directory>();
  const directories = new Int32Array(after.directories.length).fill(-1);
  const buildings = new Int32Array(after.files.length).fill(-1);
  const samePaths = after.tree.fileByPath === before.tree.fileByPath;
  after.directories.forEach((directory, number) => {
    const parent: Directory | undefined = before.directories[directories[after.parents[number]]];
    const isRenamed = (old: Directory) =>
      size(old) === size(directory) && !taken.has(old) && !after.tree.directoryByPath.has(old.path);
    const old =
      number === 0
        ? before.directories[0]
        : parent &&
          (before.tree.directoryByPath.get(inside(parent, directory.name)) ?? parent.directories.find(isRenamed));
    if (!old || taken.has(old)) return;
    taken.add(old);
    directories[number] = before.numberOfDirectory[old.index];
    for (let building = after.firstBuilding[number]; building < after.firstBuilding[number + 1]; building++) {
      const file = after.files[building];
      const { path } = after.tree.manifest.files[file];
      const oldFile = samePaths
        ? file
        : before.tree.fileByPath.get(old.path === directory.path ? path : inside(old, baseName(path)));
      if (oldFile !== undefined) buildings[building] = before.buildingOfFile[oldFile];
    }
  });
  return { directories, buildings };
}

function inside({ path }: Directory, name: string): string {
  return path === "" ? name : `${path}/${name}`;
}

/**
 * The old ground plan under the new numbers, without the roads of folders that are gone. What is new has NaN for its
 * place. Undefined if a folder is left without a road, having shared that of its only subfolder.
 */
export function carryOver(layout: Layout, { directories, buildings }: Earlier): Layout | undefined {
  const laterDirectory = inverse(directories, layout.directoryRoad.length);
  const roads = Int32Array.from(layout.roadDirectory.keys()).filter(
    (road) => laterDirectory[layout.roadDirectory[road]] >= 0,
  );
  const laterRoad = inverse(roads, layout.roadDirectory.length);
  if (directories.some((old) => old >= 0 && laterRoad[layout.directoryRoad[old]] < 0)) return undefined;
  return {
    ...layout,
    buildings: rectsAt(layout.buildings, buildings),
    blocks: rectsAt(layout.blocks, directories),
    roads: rectsAt(layout.roads, roads),
    roadHeading: Uint8Array.from(roads, (road) => layout.roadHeading[road]),
    roadParent: roads.map((road) => laterRoad[layout.roadParent[road]] ?? -1),
    roadDirectory: Uint32Array.from(roads, (road) => laterDirectory[layout.roadDirectory[road]]),
    directoryRoad: new Uint32Array(directories.map((old) => (old < 0 ? 0 : laterRoad[layout.directoryRoad[old]]))),
    buildingRoad: new Uint32Array(buildings.map((old) => (old < 0 ? 0 : laterRoad[layout.buildingRoad[old]]))),
  };
}

/** For each of `count` earlier numbers, the later one, or -1. */
export function inverse(earlier: Int32Array, count: number): Int32Array {
  const later = new Int32Array(count).fill(-1);
  earlier.forEach((old, number) => {
    if (old >= 0) later[old] = number;
  });
  return later;
}

function rectsAt(rects: Float32Array, numbers: Int32Array): Float32Array {
  const picked = new Float32Array(numbers.length * RECT).fill(Number.NaN);
  numbers.forEach((old, number) => {
    if (old >= 0) for (let side = 0; side < RECT; side++) picked[number * RECT + side] = rects[old * RECT + side];
  });
  return picked;
}
