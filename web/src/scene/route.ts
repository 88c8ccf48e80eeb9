import { middleOf } from "../layout/box-tree";
import { pointAlong, roadAt, routeTo, type Stretch } from "../layout/route";
import type { City, Site } from "./city";

/** The way from the root to a building's door, or to the end of a directory's street. Districts have no roads. */
export function litRoute({ layout, buildings }: City, site: Site): Stretch[] {
  if (layout.kind !== "streets") return [];
  if (site.kind === "directory") {
    const street = roadAt(layout, layout.directoryRoad[site.index]);
    return routeTo(layout, layout.directoryRoad[site.index], pointAlong(street, street.length - street.width / 2));
  }
  const door = middleOf(buildings.box(site.index), 0);
  const route = routeTo(layout, layout.buildingRoad[site.index], door);
  const { to, width } = route[route.length - 1];
  return [...route, { from: to, to: door, width }];
}
