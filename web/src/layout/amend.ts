import { type Layout, type LayoutRequest, RECT } from "./layout";
import type { Roster } from "./roster";
import { rectAt, Vacancies } from "./vacancies";

/** Finding room looks at every plot, so it is done for a few buildings only. */
const MOST_PLACED = 32;

export interface Plan {
  readonly roster: Roster;
  readonly request: LayoutRequest;
}

/**
 * Fits a city whose files were edited into its old ground plan, so that no other building moves. A changed building
 * takes its new footprint if there is room, a deleted one leaves a gap, and a new one takes free ground in its own
 * block. Undefined if that cannot be done: there is a new directory or one less, or no room.
 */
export function amendLayout(layout: Layout, before: Plan, after: Plan): Layout | undefined {
  const [was, now] = [before.roster.directories, after.roster.directories];
  if (was.length !== now.length || now.some(({ path }, directory) => path !== was[directory].path)) return undefined;

  const earlier = earlierNumbers(before.roster, after.roster);
  const buildings = new Float32Array(earlier.length * RECT).fill(Number.NaN);
  const buildingRoad = new Uint32Array(earlier.length);
  const [added, resized]: number[][] = [[], []];
  const { widths, depths } = after.request;
  for (let building = 0; building < earlier.length; building++) {
    const old = earlier[building];
    if (old < 0) {
      added.push(building);
      continue;
    }
    for (let side = 0; side < RECT; side++) buildings[building * RECT + side] = layout.buildings[old * RECT + side];
    buildingRoad[building] = layout.buildingRoad[old];
    const same = widths[building] === before.request.widths[old] && depths[building] === before.request.depths[old];
    if (!same) resized.push(building);
  }
  if (added.length > MOST_PLACED) return undefined;

  const amended = { ...layout, buildings, buildingRoad };
  const vacancies = new Vacancies(amended, after.request, vacated(layout, earlier));
  if (!added.every((building) => vacancies.place(building))) return undefined;
  // One file can tip a scale over and resize them all. That waits for the next layout.
  if (resized.length <= MOST_PLACED) for (const building of resized) vacancies.resize(building);
  return { ...amended, parks: vacancies.parks };
}

/** For each building, its number in the earlier roster, or -1. */
function earlierNumbers(before: Roster, after: Roster): Int32Array {
  const { fileByPath, manifest } = after.tree;
  const samePaths = fileByPath === before.tree.fileByPath;
  const numbers = new Int32Array(after.files.length);
  after.files.forEach((file, building) => {
    const old = samePaths ? file : before.tree.fileByPath.get(manifest.files[file].path);
    numbers[building] = old === undefined ? -1 : before.buildingOfFile[old];
  });
  return numbers;
}

function vacated(layout: Layout, earlier: Int32Array) {
  const stays = new Uint8Array(layout.buildingRoad.length);
  for (const old of earlier) if (old >= 0) stays[old] = 1;
  const plots = [];
  for (let old = stays.indexOf(0); old >= 0; old = stays.indexOf(0, old + 1)) plots.push(rectAt(layout.buildings, old));
  return plots;
}
