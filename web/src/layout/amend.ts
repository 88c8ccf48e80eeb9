import { annex } from "./annex";
import { carryOver, earlierNumbers, inverse } from "./carry-over";
import type { Layout, LayoutRequest } from "./layout";
import { rectAt } from "./rect";
import type { Roster } from "./roster";
import { Vacancies } from "./vacancies";

/** Finding room looks at every plot, so it is done for a few buildings only. */
const MOST_PLACED = 32;
/** A plan that would keep less than this share of its buildings is mostly gaps. */
const LEAST_KEPT = 0.5;

export interface Plan {
  readonly roster: Roster;
  readonly request: LayoutRequest;
}

/**
 * Fits a city whose files were edited into its old ground plan, so that no other building moves. A changed building
 * takes its new footprint if there is room, what is deleted leaves a gap, and a new building or directory takes free
 * ground in its parent's block. Undefined if there is no room.
 */
export function amendLayout(layout: Layout, before: Plan, after: Plan): Layout | undefined {
  if (before.roster.directories[0].path !== after.roster.directories[0].path) return undefined;
  const earlier = earlierNumbers(before.roster, after.roster);
  const { widths, depths, parents } = after.request;
  const [added, resized]: number[][] = [[], []];
  earlier.buildings.forEach((old, building) => {
    if (old < 0) added.push(building);
    else if (widths[building] !== before.request.widths[old] || depths[building] !== before.request.depths[old])
      resized.push(building);
  });
  const gone = indicesOfNone(inverse(earlier.buildings, layout.buildingRoad.length));
  const isDeserted = gone.length > Math.max(MOST_PLACED, (1 - LEAST_KEPT) * layout.buildingRoad.length);
  if (added.length > MOST_PLACED || isDeserted) return undefined;

  let amended = carryOver(layout, earlier);
  for (const directory of indicesOfNone(earlier.directories)) {
    if (amended && earlier.directories[parents[directory]] >= 0) amended = annex(amended, after.request, directory);
  }
  if (!amended) return undefined;

  const { buildings } = amended;
  const vacated = gone.map((old) => rectAt(layout.buildings, old));
  const vacancies = new Vacancies(amended, after.request, vacated);
  const homeless = added.filter((building) => Number.isNaN(rectAt(buildings, building)[0]));
  if (!homeless.every((building) => vacancies.place(building))) return undefined;
  // One file can tip a scale over and resize them all. That waits for the next layout.
  if (resized.length <= MOST_PLACED) for (const building of resized) vacancies.resize(building);
  return { ...amended, parks: vacancies.parks };
}

function indicesOfNone(numbers: Int32Array): number[] {
  const indices = [];
  for (let at = numbers.indexOf(-1); at >= 0; at = numbers.indexOf(-1, at + 1)) indices.push(at);
  return indices;
}
