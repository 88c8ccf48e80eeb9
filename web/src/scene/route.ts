import { cornersOf, middleOf } from "../layout/box-tree";
import { pointAlong, roadAt, roadsTo, routeTo, type Stretch } from "../layout/route";
import type { City, Site } from "./city";

/** The way from the root to a building's door, or to the end of a directory's street. */
export function litRoute(city: City, site: Site): Stretch[] {
  const { layout, buildings } = city;
  if (layout.kind === "districts") return bordersAround(city, site);
  if (site.kind === "directory") {
    const street = roadAt(layout, layout.directoryRoad[site.index]);
    return routeTo(layout, layout.directoryRoad[site.index], pointAlong(street, street.length - street.width / 2));
  }
  const door = middleOf(buildings.box(site.index), 0);
  const route = routeTo(layout, layout.buildingRoad[site.index], door);
  const { to, width } = route[route.length - 1];
  return [...route, { from: to, to: door, width }];
}

/** A border is lit as a road would be that had this share of the width of the district's name strip. */
const BORDER_SHARE = 0.8;

/** Districts have no roads, so the way is the border of each one that is entered. */
function bordersAround({ layout, blocks }: City, site: Site): Stretch[] {
  const last = (site.kind === "file" ? layout.buildingRoad : layout.directoryRoad)[site.index];
  return roadsTo(layout, last)
    .slice(1)
    .flatMap((strip) => {
      const corners = cornersOf(blocks.box(layout.roadDirectory[strip]));
      const width = BORDER_SHARE * roadAt(layout, strip).width;
      return corners.slice(0, 4).map((from, side) => ({ from, to: corners[side + 1], width }));
    });
}
